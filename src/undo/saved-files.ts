import * as fs from "node:fs";
import { join } from "node:path";
import { onDisk, statAt } from "../git/disk.js";
import { errorCode, Failure } from "../model/failure.js";
import type { LongWork } from "../model/long-work.js";
import { foldersAbove, pathText, type RepoPath } from "../model/path.js";
import type { Location } from "./content-batch.js";
import { CHUNK_BYTES, hashOf, readInChunks, uniqueName, type ContentStore } from "./content-store.js";
import { DiskView, type OnDisk } from "./disk-view.js";
import type { FileValue, FolderValue, Slots } from "./record.js";
import { keepOneNameEach, type Found } from "./survey.js";

export type FileSlots = Slots<FileValue | FolderValue>;
type Content = Pick<FileValue, "sha256" | "size">;

export async function find(root: string, paths: readonly RepoPath[], work?: LongWork): Promise<Found> {
  const disk = new DiskView(root);
  const found: Found = new Map();
  for (const path of paths) {
    found.set(path, disk.slot(path));
    await work?.advance(found.size, paths.length);
  }
  return keepOneNameEach(root, found);
}

async function readLargeFile(
  file: Buffer,
  size: number,
  store?: ContentStore,
  signal?: AbortSignal,
): Promise<Content> {
  const whole = { file, offset: 0, size };
  if (!store) return { size, sha256: await readInChunks(whole, undefined, signal) };
  const copy = store.temporaryFile();
  const descriptor = fs.openSync(copy, "wx", 0o600);
  try {
    const sha256 = await readInChunks(whole, (chunk) => fs.writeFileSync(descriptor, chunk), signal);
    fs.fsyncSync(descriptor);
    store.moveIn(copy, sha256);
    return { sha256, size: fs.fstatSync(descriptor).size };
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Describes files as they are on disk. Given a store, it also saves their bytes there. */
export function readFiles(
  root: string,
  found: Found,
  store?: ContentStore,
  work?: LongWork,
): Promise<FileSlots> {
  const readAll = async (addSmall?: (sha256: string, bytes: Buffer) => void): Promise<FileSlots> => {
    const contentOf = (file: Buffer, { kind, size }: OnDisk): Content | Promise<Content> => {
      if (size > CHUNK_BYTES) return readLargeFile(file, size, store, work?.signal);
      const bytes = kind === "symlink" ? fs.readlinkSync(file, "buffer") : fs.readFileSync(file);
      const sha256 = hashOf(bytes);
      addSmall?.(sha256, bytes);
      return { sha256, size: bytes.length };
    };
    const valueOf = async (path: RepoPath, there: OnDisk): Promise<FileSlots[number][1]> => {
      const { kind, mode } = there;
      if (kind === "folder") return { folder: true, mode };
      try {
        const { size, sha256 } = await contentOf(onDisk(root, path), there);
        return { symlink: kind === "symlink" || undefined, mode, size, sha256, saved: store && true };
      } catch (error) {
        // A build can delete its own files while they are being saved.
        if (errorCode(error) === "ENOENT" && !statAt(root, path)) return null;
        throw error;
      }
    };
    const slots: FileSlots = [];
    for (const [path, there] of found) {
      slots.push([path, there ? await valueOf(path, there) : null]);
      await work?.advance(slots.length, found.size);
    }
    return slots;
  };
  return store ? store.addSmall(found.size, readAll) : readAll();
}

/** Makes a checked copy of a saved file inside `folder`, and returns its path. */
export async function unpackFile(
  folder: string,
  path: RepoPath,
  value: FileValue,
  location: Location | undefined,
): Promise<string> {
  const copy = join(folder, uniqueName("tmp"));
  const descriptor = fs.openSync(copy, "wx", 0o600);
  try {
    const sha256 = location && (await readInChunks(location, (chunk) => fs.writeFileSync(descriptor, chunk)));
    if (sha256 !== value.sha256) throw new Failure((text) => text.undo.copyDamaged(pathText(path)), 1);
    if (!value.symlink) fs.fchmodSync(descriptor, value.mode);
  } finally {
    fs.closeSync(descriptor);
  }
  if (!value.symlink) return copy;
  fs.symlinkSync(fs.readFileSync(copy), `${copy}.link`);
  return `${copy}.link`;
}

function removeEmptyFolders(root: string, folder: RepoPath): void {
  for (const name of fs.readdirSync(onDisk(root, folder), "latin1"))
    removeEmptyFolders(root, `${folder}/${name}`);
  fs.rmdirSync(onDisk(root, folder));
}

/** Makes those of these folders that are missing, and returns them. */
export function makeFolders(root: string, folders: readonly RepoPath[]): RepoPath[] {
  return folders.toSorted().filter((folder) => {
    if (statAt(root, folder)) return false;
    fs.mkdirSync(onDisk(root, folder));
    return true;
  });
}

/** Moves an unpacked copy to its place in one step, so that the file is never seen half written. */
export function placeFile(copy: string, root: string, path: RepoPath): void {
  if (statAt(root, path)?.isDirectory()) removeEmptyFolders(root, path);
  try {
    fs.renameSync(copy, onDisk(root, path));
  } catch (error) {
    // The git folder may be on another file system than the work tree.
    if (errorCode(error) !== "EXDEV") throw error;
    const beside = onDisk(root, `${foldersAbove(path).at(-1) ?? ""}.${uniqueName("tmp")}`);
    if (fs.lstatSync(copy).isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(copy, "buffer"), beside);
    else fs.copyFileSync(copy, beside);
    fs.renameSync(beside, onDisk(root, path));
  }
}
