import { readFile, readlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { classify, lfsSize, parsePatch, wholeFile, type DiffBody, type DiffLine } from "../model/diff.js";
import type { Bytes } from "../model/encoding.js";
import { Failure } from "../model/failure.js";
import { pathBytes, pathText, type RepoPath } from "../model/path.js";
import { isSubmodule, shortOid, type Change, type Edit } from "../model/snapshot.js";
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

/** The pathspec for a name that is not UTF-8 can match its neighbours too; `--raw` says which patch is whose. */
function patchFor(path: RepoPath, output: Bytes): Bytes {
  const listEnd = output.indexOf("\0\0");
  const listed = output
    .slice(0, listEnd)
    .split("\0")
    .filter((_, at) => at % 2 === 1);
  const patches = output
    .slice(listEnd + 2)
    .split(/^(?<![\r\u2028\u2029])(?=diff --git )/m)
    .filter((patch) => patch.startsWith("diff "));
  return (patches.length === 1 ? patches[0] : patches[[...new Set(listed)].indexOf(path)]) ?? "";
}

async function compareWithDisk(repo: Repo, edit: Edit | Change, signal?: AbortSignal): Promise<DiffLine[]> {
  const ours = "place" in edit && edit.place === "conflicted" ? ["-2"] : [];
  const args = ["diff-files", ...ours, "--raw", "-z", ...WHOLE_PATCH, ...narrowedTo([edit.path])];
  return parsePatch(patchFor(edit.path, (await read(repo, args, { signal })).toString("latin1")));
}

/** Compares the two sides of an edit. With `toDisk` the new side is the file, as git would store it. */
export async function readDiff(
  repo: Repo,
  edit: Edit | Change,
  toDisk: boolean,
  signal?: AbortSignal,
): Promise<DiffBody> {
  if (isSubmodule(edit)) return submoduleDiff(repo, edit);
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

  const changedType = "kind" in edit && (edit.kind === "type-changed" || (toDisk && edit.from !== undefined));
  if (oldOid && file && !changedType) return classify(await compareWithDisk(repo, edit, signal));
  if (oldOid && newOid)
    return classify(
      parsePatch((await read(repo, ["diff", ...WHOLE_PATCH, oldOid, newOid], { signal })).toString("latin1")),
    );
  const before = old ?? (oldOid ? await readBlob(repo, oldOid, signal) : "");
  const after = newOid
    ? await readBlob(repo, newOid, signal)
    : file
      ? await readDiskBytes(repo, edit.path)
      : "";
  return classify([...wholeFile(before, "removed"), ...wholeFile(after, "added")]);
}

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
