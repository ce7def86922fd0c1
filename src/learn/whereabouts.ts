import type { Repo } from "../git/repo.js";
import { query, readLine } from "../git/run.js";
import type { Snapshot } from "../model/snapshot.js";

/** A "stranded" line is only in commits that no branch has, which the reflog still lists. */
export type Whereabouts = "kept" | "stranded" | "lost";

/** Searches the whole of a practice repository, which is small, for a line of the learner's work. */
export async function whereaboutsOf(repo: Repo, snapshot: Snapshot, line: string): Promise<Whereabouts> {
  const isIn = async (places: readonly string[]): Promise<boolean> =>
    places.length > 0 && (await query(repo, ["grep", "-qF", "-e", line, ...places, "--"])).code === 0;
  const isInCommits = async (tips: readonly string[]): Promise<boolean> =>
    isIn((await readLine(repo, ["rev-list", ...tips, "--"]))?.match(/\w+/g) ?? []);
  const setAside = [
    ...snapshot.stashes.map(({ oid }) => oid),
    ...snapshot.state.operations.flatMap(({ autostash }) => autostash ?? []),
  ];
  const isKept =
    (await isIn(["--untracked", "--no-exclude-standard"])) ||
    (await isIn(["--cached"])) ||
    (await isInCommits(["--all", ...setAside]));
  return isKept ? "kept" : (await isInCommits(["--reflog"])) ? "stranded" : "lost";
}
