import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { foldersAbove, joinNul, splitNul, type RepoPath } from "../model/path.js";
import { SYMLINK_MODE } from "../model/snapshot.js";
import { onDisk } from "./disk.js";
import { narrowedTo, withTemporaryFolder, writeOnPaths } from "./pathspecs.js";
import { emptyObject, emptyTree, noId, type Repo } from "./repo.js";
import { inSequence, read, SUCCESS, write, type GitResult } from "./run.js";

export interface IndexEntry {
  mode: string;
  oid: string;
  /** 0, or 1 to 3 for the sides of a conflict. */
  stage: number;
  intentToAdd?: true;
  assumeUnchanged?: true;
  skipWorktree?: true;
}

/** `ls-files` shows an intent-to-add entry as an empty file; only a diff tells them apart. */
async function markIntentToAdd(repo: Repo, entries: Map<RepoPath, IndexEntry[]>): Promise<void> {
  const emptyBlob = emptyObject(repo, "blob");
  const empty = [...entries].filter(([, [first]]) => first?.stage === 0 && first.oid === emptyBlob);
  if (empty.length === 0) return;
  const args = ["diff-index", "--cached", "--ita-invisible-in-index", "--name-only", "-z", emptyTree(repo)];
  const real = new Set(splitNul(await read(repo, [...args, ...narrowedTo(empty.map(([path]) => path))])));
  for (const [path, [entry]] of empty) if (entry && !real.has(path)) entry.intentToAdd = true;
}

/** The entries of each of these paths; an empty list for one that is not in the index. */
export async function readIndexEntries(
  repo: Repo,
  paths: readonly RepoPath[],
): Promise<Map<RepoPath, IndexEntry[]>> {
  const entries = new Map(paths.map((path): [RepoPath, IndexEntry[]] => [path, []]));
  if (paths.length === 0) return entries;
  for (const record of splitNul(
    await read(repo, ["ls-files", "-z", "--stage", "-v", ...narrowedTo(paths)]),
  )) {
    const tab = record.indexOf("\t");
    const list = entries.get(record.slice(tab + 1));
    if (!list) continue;
    const [tag = "", mode = "", oid = "", stage] = record.slice(0, tab).split(" ");
    const entry: IndexEntry = { mode, oid, stage: Number(stage) };
    if (tag === tag.toLowerCase()) entry.assumeUnchanged = true;
    if (tag.toUpperCase() === "S") entry.skipWorktree = true;
    list.push(entry);
  }
  await markIntentToAdd(repo, entries);
  return entries;
}

/** `git add -N` is the only way to make such an entry, and it wants a file, so it is shown a stand-in. */
function addIntents(repo: Repo, intents: (readonly [RepoPath, IndexEntry])[]): Promise<GitResult> {
  if (intents.length === 0) return Promise.resolve(SUCCESS);
  return withTemporaryFolder((top) => {
    for (const [path, { mode }] of intents) {
      mkdirSync(onDisk(top, foldersAbove(path).at(-1) ?? ""), { recursive: true });
      if (mode === SYMLINK_MODE) symlinkSync("nowhere", onDisk(top, path));
      else writeFileSync(onDisk(top, path), "", { mode: mode === "100755" ? 0o755 : 0o644 });
    }
    const standIn = { ...repo, top, env: { ...repo.env, GIT_DIR: resolve(repo.gitDir), GIT_WORK_TREE: top } };
    const args = ["-c", "core.fsmonitor=false", "add", "--intent-to-add", "--force", "--sparse"];
    return writeOnPaths(
      standIn,
      args,
      intents.map(([path]) => path),
    );
  });
}

/** Makes the index hold exactly these entries for these paths, in time that grows with their number. */
export async function writeIndexEntries(
  repo: Repo,
  entries: ReadonlyMap<RepoPath, readonly IndexEntry[]>,
): Promise<GitResult> {
  const flat = [...entries].flatMap(([path, list]) => list.map((entry) => [path, entry] as const));
  const noObject = noId(repo);
  const records = [
    ...[...entries.keys()].map((path) => `0 ${noObject}\t${path}`),
    ...flat.flatMap(([path, { mode, oid, stage, intentToAdd }]) =>
      intentToAdd ? [] : `${mode} ${oid} ${stage}\t${path}`,
    ),
  ];
  const setFlag = (flag: string, field: "assumeUnchanged" | "skipWorktree") => (): Promise<GitResult> => {
    const paths = flat.flatMap(([path, entry]) => (entry[field] ? path : []));
    return write(repo, ["update-index", flag, "-z", "--stdin"], { input: joinNul(paths) });
  };
  return inSequence(
    () => write(repo, ["update-index", "-z", "--index-info"], { input: joinNul(records) }),
    () =>
      addIntents(
        repo,
        flat.filter(([, entry]) => entry.intentToAdd),
      ),
    setFlag("--assume-unchanged", "assumeUnchanged"),
    setFlag("--skip-worktree", "skipWorktree"),
  );
}
