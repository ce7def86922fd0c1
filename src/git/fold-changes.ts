// Works out what a change that was made on top of HEAD would be in each of some earlier commits.
import { foldersAbove, type RepoPath } from "../model/path.js";
import type { Edit, Version } from "../model/snapshot.js";
import { mergeFiles } from "./merge-files.js";
import { readBlob, writeBlob } from "./read-diffs.js";
import type { Repo } from "./repo.js";
import { diffTrees } from "./stashes.js";

/** The files to put into a commit. One without a version is to be removed. */
export type Replacements = Map<RepoPath, Version | undefined>;

/** A file that the change does not fit, as one commit has it. */
export interface Misfit {
  commit: string;
  path: RepoPath;
}

const isRegular = (version: Version | undefined): version is Required<Version> =>
  version?.mode.startsWith("100") === true;

/** Undefined if the edit conflicts with the earlier version. */
async function appliedTo(
  repo: Repo,
  earlier: Version | undefined,
  { before, after }: Edit,
): Promise<Version | undefined> {
  if (!isRegular(earlier) || !isRegular(before) || !isRegular(after)) return undefined;
  const mode = after.mode === before.mode ? earlier.mode : after.mode;
  if (earlier.oid === before.oid) return { mode, oid: after.oid };
  if (after.oid === before.oid) return { mode, oid: earlier.oid };
  const [ours = "", base = "", theirs = ""] = await Promise.all(
    [earlier, before, after].map(({ oid }) => readBlob(repo, oid)),
  );
  const { clean, merged } = await mergeFiles(repo, { ours, base, theirs });
  return clean ? { mode, oid: await writeBlob(repo, merged) } : undefined;
}

/**
 * Each commit gets the edits by a three-way merge with `head` as the base, so that `head` itself ends up with
 * exactly the edited files. `commits` runs from the oldest, which is the one that is meant to receive them.
 */
export async function foldChanges(
  repo: Repo,
  edits: readonly Edit[],
  commits: readonly string[],
  head: string,
): Promise<Map<string, Replacements> | Misfit> {
  const folded = new Map<string, Replacements>();
  const merged = new Map<string, Version | undefined>();
  for (const commit of edits.length > 0 ? commits : []) {
    const since = new Map((await diffTrees(repo, commit, head)).map((edit) => [edit.path, edit]));
    const removedSince = new Set([...since.values()].flatMap(({ path, after }) => (after ? [] : path)));
    const wereFolders = new Set([...removedSince].flatMap(foldersAbove));
    const replacements: Replacements = new Map();
    for (const edit of edits) {
      const { path } = edit;
      // A tree cannot hold both "a" and "a/b".
      const clashes =
        wereFolders.has(`${path}/`) ||
        foldersAbove(path).some((folder) => removedSince.has(folder.slice(0, -1)));
      if (clashes) return { commit, path };
      if (!since.has(path)) {
        replacements.set(path, edit.after);
        continue;
      }
      const earlier = since.get(path)?.before;
      const key = `${earlier?.mode} ${earlier?.oid} ${path}`;
      if (!merged.has(key)) merged.set(key, await appliedTo(repo, earlier, edit));
      const version = merged.get(key);
      // An edit that only takes back a later commit's work would change that commit, and not the one that was meant.
      const missesIt =
        commit === commits[0] && version?.oid === earlier?.oid && version?.mode === earlier?.mode;
      if (!version || missesIt) return { commit, path };
      replacements.set(path, version);
    }
    folded.set(commit, replacements);
  }
  return folded;
}
