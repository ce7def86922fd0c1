import { isUtf8 } from "node:buffer";
import { posix } from "node:path";

/**
 * A path from the top level, held as one character per byte. Git's paths need not be UTF-8, and this
 * form loses nothing, works as a map key and sorts as git does. A folder ends in "/".
 */
export type RepoPath = string;

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

export const pathBytes = (path: RepoPath): Buffer => Buffer.from(path, "latin1");
export const pathFromText = (text: string): RepoPath => Buffer.from(text).toString("latin1");
export const pathText = (path: RepoPath): string => (isAscii(path) ? path : pathBytes(path).toString());
export const isUtf8Path = (path: RepoPath): boolean => isAscii(path) || isUtf8(pathBytes(path));

/** With each accent joined to its letter. */
export const precomposed = (path: RepoPath): RepoPath =>
  isAscii(path) || !isUtf8Path(path) ? path : pathFromText(pathText(path).normalize());

/** The same for any two paths that a file system could take for one, by ignoring case or how accents are written. */
export function foldedPath(path: RepoPath): RepoPath {
  if (isAscii(path) || !isUtf8Path(path)) return path.toLowerCase();
  // Going through capitals also unites the small letters that share one, such as the two forms of sigma.
  return pathFromText(pathText(path).normalize("NFD").toUpperCase().toLowerCase());
}

export const isFolder = (path: RepoPath): boolean => path.endsWith("/");
export const withoutSlash = (path: RepoPath): RepoPath => (isFolder(path) ? path.slice(0, -1) : path);
/** The last part of a path, with its slash if it is a folder. */
export const baseName = (path: RepoPath): RepoPath => path.slice(path.lastIndexOf("/", path.length - 2) + 1);
export const isInside = (path: RepoPath, folder: RepoPath): boolean =>
  isFolder(folder) && path !== folder && path.startsWith(folder);
export const comparePaths = (a: RepoPath, b: RepoPath): number => (a < b ? -1 : a > b ? 1 : 0);

/** The folders above a path, outermost first: "a/b/c" gives "a/" and "a/b/". */
export function foldersAbove(path: RepoPath): RepoPath[] {
  const folders: RepoPath[] = [];
  for (let end = path.indexOf("/"); end !== -1 && end < path.length - 1; end = path.indexOf("/", end + 1)) {
    folders.push(path.slice(0, end + 1));
  }
  return folders;
}

export function relativeTo(folder: RepoPath, path: RepoPath): RepoPath {
  if (folder === "") return path;
  return (posix.relative(`/${folder}`, `/${path}`) || ".") + (isFolder(path) ? "/" : "");
}

export const splitNul = (output: Buffer): RepoPath[] => output.toString("latin1").split("\0").slice(0, -1);
export const joinNul = (records: readonly string[]): Buffer =>
  pathBytes(records.map((record) => `${record}\0`).join(""));

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** The folder that a path is in; "" at the top level. */
export const parentOf = (path: RepoPath): RepoPath =>
  path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);

/** Every folder that is above any of these paths. */
export function foldersHolding(paths: Iterable<RepoPath>): Set<RepoPath> {
  const folders = new Set<RepoPath>();
  for (const path of paths)
    if (!folders.has(parentOf(path))) for (const folder of foldersAbove(path)) folders.add(folder);
  return folders;
}
