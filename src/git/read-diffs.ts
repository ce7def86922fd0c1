import { readFile, readlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { classify, lfsSize, parsePatch, wholeFile, type DiffBody, type DiffLine } from "../model/diff.js";
import type { Bytes } from "../model/encoding.js";
import { Failure } from "../model/failure.js";
import { isUtf8Path, pathBytes, pathText, type RepoPath } from "../model/path.js";
import { isSubmodule, shortOid, SYMLINK_MODE, type Change, type Edit } from "../model/snapshot.js";
import { readConverted } from "./converted-text.js";
import { readDiffSettings, type DiffSettings } from "./diff-settings.js";
import { onDisk, statAt } from "./disk.js";
import { narrowedTo, withTemporaryFolder } from "./pathspecs.js";
import type { Repo } from "./repo.js";
import { objectBlamedBy, orFail, query, readLine, read } from "./run.js";
import { PLAIN_LOG } from "./log-format.js";

/** A version larger than this is not compared, so that moving over it costs nothing. */
export const LARGEST_DIFF = 2 << 20;

/** Whatever the user's diff settings, these give the file's own bytes, all of them. */
const WHOLE_PATCH = [
  "-p",
  "--text",
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "--no-renames",
  `-U${LARGEST_DIFF}`,
];
/** An LFS pointer is three short lines, one of them a SHA-256. */
const POINTER_SIZES = { least: 120, most: 200 };
const SUBMODULE_COMMITS = 20;

export async function readDiskBytes(repo: Repo, path: RepoPath): Promise<Bytes> {
  const file = onDisk(repo.top, path);
  const stats = statAt(repo.top, path);
  if (stats?.isSymbolicLink()) return readlink(file, "latin1");
  return stats?.isFile() ? readFile(file, "latin1") : "";
}

export const readBlob = async (repo: Repo, oid: string, signal?: AbortSignal): Promise<Bytes> =>
  (await read(repo, ["cat-file", "blob", oid], { signal })).toString("latin1");

async function blobSizes(repo: Repo, oids: (string | undefined)[]): Promise<number[]> {
  const input = oids.map((oid) => (oid ? `${oid}\n` : "")).join("");
  const result = await query(repo, ["cat-file", "--batch-check=%(objectsize)"], { input });
  const missing = objectBlamedBy(result) ?? /^(\w+) missing$/m.exec(result.stdout.toString())?.[1];
  if (missing) throw new Failure((text) => text.cli.missingObject(missing));
  const sizes = orFail(result).toString().split("\n").values();
  return oids.map((oid) => (oid ? Number(sizes.next().value) || 0 : 0));
}

async function submoduleDiff(repo: Repo, { path, before, after }: Edit): Promise<DiffBody> {
  const inside = async (...args: string[]): Promise<string | undefined> =>
    statAt(repo.top, `${path}/.git`) &&
    readLine(
      {
        top: join(repo.top, pathText(path)),
        env: { ...repo.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined },
      },
      args,
    );
  const [from, to] = [before?.oid, after && (after.oid ?? (await inside("rev-parse", "HEAD")))];
  const log =
    from &&
    to &&
    (await inside(
      ...PLAIN_LOG,
      `-${SUBMODULE_COMMITS}`,
      "--left-right",
      "--format=%m %h %s",
      `${from}...${to}`,
      "--",
    ));
  return {
    kind: "submodule",
    commits: [from && shortOid(from), to && shortOid(to)],
    log: log ? log.split("\n") : [],
  };
}

/** The paths in the output of `--raw -z`. A rename or a copy has two, and counts under its new one. */
function pathsListed(raw: Bytes): RepoPath[] {
  const fields = raw.split("\0").values();
  const paths: RepoPath[] = [];
  for (const summary of fields) {
    if (/ [RC]\d+$/.test(summary)) fields.next();
    paths.push(fields.next().value ?? "");
  }
  return paths;
}

/** The pathspec for a name that is not UTF-8 can match its neighbours too; `--raw` says which patch is whose. */
function patchFor(path: RepoPath, output: Bytes): Bytes {
  const listEnd = output.indexOf("\0\0");
  const listed = pathsListed(output.slice(0, listEnd));
  const patches = output
    .slice(listEnd + 2)
    .split(/^(?<![\r\u2028\u2029])(?=diff --git )/m)
    .filter((patch) => patch.startsWith("diff "));
  return (patches.length === 1 ? patches[0] : patches[[...new Set(listed)].indexOf(path)]) ?? "";
}

async function compareWithDisk(
  repo: Repo,
  edit: Edit | Change,
  flags: string[],
  signal?: AbortSignal,
): Promise<DiffLine[]> {
  const ours = "place" in edit && edit.place === "conflicted" ? ["-2"] : [];
  // A name from `git add -N` has no content in the index, so git must pair it with its source as status did.
  const paths =
    edit.from === undefined
      ? narrowedTo([edit.path])
      : ["--find-copies", ...narrowedTo([edit.from, edit.path])];
  const args = ["diff-files", ...ours, "--raw", "-z", ...WHOLE_PATCH, ...flags, ...paths];
  return parsePatch(patchFor(edit.path, (await read(repo, args, { signal })).toString("latin1")));
}

async function compareStored(
  repo: Repo,
  edit: Edit | Change,
  toDisk: boolean,
  settings: Promise<DiffSettings>,
  signal?: AbortSignal,
): Promise<DiffBody> {
  const [oldOid, newOid] = [edit.before?.oid, toDisk ? undefined : edit.after?.oid];
  const stats = toDisk ? statAt(repo.top, edit.path) : undefined;
  const file = stats?.isDirectory() ? undefined : stats;
  const [oldSize = 0, storedSize = 0] = await blobSizes(repo, [oldOid, newOid]);
  const newSize = file?.size ?? storedSize;
  const old =
    file && oldOid && oldSize >= POINTER_SIZES.least && oldSize <= POINTER_SIZES.most
      ? await readBlob(repo, oldOid, signal)
      : undefined;
  // Comparing would send the whole file through the LFS filter.
  if (file && old && lfsSize(old) !== undefined) return { kind: "lfs", sizes: [lfsSize(old), newSize] };
  const size = Math.max(oldSize, newSize);
  if (size > LARGEST_DIFF) return { kind: "too-large", size };

  const { flags } = await settings;
  const changedType = "kind" in edit && edit.kind === "type-changed";
  if (oldOid && file && !changedType) return classify(await compareWithDisk(repo, edit, flags, signal));
  if (oldOid && newOid)
    return classify(
      parsePatch(
        (await read(repo, ["diff", ...WHOLE_PATCH, ...flags, oldOid, newOid], { signal })).toString("latin1"),
      ),
    );
  const before = old ?? (oldOid ? await readBlob(repo, oldOid, signal) : "");
  const after = newOid
    ? await readBlob(repo, newOid, signal)
    : file
      ? await readDiskBytes(repo, edit.path)
      : "";
  return classify([...wholeFile(before, "removed"), ...wholeFile(after, "added")]);
}

/** Undefined where the converter's output is not text either. */
async function compareConverted(
  repo: Repo,
  { path, from, before, after }: Edit,
  toDisk: boolean,
  { flags, converter }: Required<DiffSettings>,
  signal?: AbortSignal,
): Promise<DiffBody | undefined> {
  const hasNewSide = toDisk ? statAt(repo.top, path)?.isFile() : after !== undefined;
  const newOid = toDisk ? undefined : after?.oid;
  const [old, current] = await Promise.all([
    before?.oid ? readConverted(repo, converter, { path: from ?? path, oid: before.oid }, signal) : "",
    hasNewSide ? readConverted(repo, converter, { path, oid: newOid }, signal) : "",
  ]);
  const size = Math.max(old.length, current.length);
  if (size > LARGEST_DIFF) return { kind: "too-large", size };
  const patch = await withTemporaryFolder(async (folder) => {
    const files = [join(folder, "old"), join(folder, "new")] as const;
    await Promise.all([writeFile(files[0], pathBytes(old)), writeFile(files[1], pathBytes(current))]);
    const args = [
      "-c",
      "core.autocrlf=false",
      "diff",
      "--no-index",
      ...WHOLE_PATCH,
      ...flags,
      "--",
      ...files,
    ];
    const result = await query(repo, args, { signal });
    return result.code === 1 ? result.stdout : orFail(result);
  });
  const body = classify(parsePatch(patch.toString("latin1")));
  return body.kind === "text" ? { ...body, converter } : undefined;
}

/**
 * Compares the two sides of an edit. With `toDisk` the new side is the file, as git would store it. A file that
 * has a `textconv` command is compared by what that prints.
 */
export async function readDiff(
  repo: Repo,
  edit: Edit | Change,
  toDisk: boolean,
  signal?: AbortSignal,
): Promise<DiffBody> {
  if (isSubmodule(edit)) return submoduleDiff(repo, edit);
  const settings = readDiffSettings(repo, edit.path);
  const [stored, { flags, converter }] = await Promise.all([
    compareStored(repo, edit, toDisk, settings, signal),
    settings,
  ]);
  const isLink =
    [edit.before?.mode, edit.after?.mode].includes(SYMLINK_MODE) ||
    (toDisk && statAt(repo.top, edit.path)?.isSymbolicLink());
  // Converting an LFS file could download it, and a name that is not UTF-8 cannot be given as an argument.
  const canConvert = ["text", "binary"].includes(stored.kind) && !isLink && isUtf8Path(edit.path);
  if (converter === undefined || !canConvert) return stored;
  const converted = await compareConverted(repo, edit, toDisk, { flags, converter }, signal);
  return converted?.kind === "text" && stored.kind === "text"
    ? { ...converted, unconverted: stored }
    : (converted ?? stored);
}

/** The file's own lines, whatever converter it has. Only these can be staged or blamed. */
export const readUnconvertedDiff = (repo: Repo, edit: Edit | Change, toDisk: boolean): Promise<DiffBody> =>
  isSubmodule(edit)
    ? submoduleDiff(repo, edit)
    : compareStored(repo, edit, toDisk, readDiffSettings(repo, edit.path));

/** Git compared what it would store, so a file with filters or converted line ends reads differently on disk. */
export const readAsCheckedOut = async (repo: Repo, path: RepoPath, oid: string): Promise<Bytes> =>
  (await read(repo, ["cat-file", "--filters", `--path=${pathText(path)}`, oid])).toString("latin1");

/** Stores content as a blob. Given a path, it first goes through that path's filters, as in `git add`. */
export function writeBlob(repo: Repo, content: Bytes, filteredAs?: RepoPath): Promise<string> {
  return withTemporaryFolder(async (folder) => {
    const file = join(folder, "blob");
    await writeFile(file, pathBytes(content));
    const filters = filteredAs === undefined ? "--no-filters" : `--path=${pathText(filteredAs)}`;
    return (await read(repo, ["hash-object", "-w", filters, file])).toString().trim();
  });
}
