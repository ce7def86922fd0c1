import { hasOption, mayHaveOption, type GitArguments } from "../model/git-command.js";
import { splitNul } from "../model/path.js";
import type { Fates, RefChange } from "../model/ref-changes.js";
import { statAt } from "./disk.js";
import { PLAIN_LOG } from "./log-format.js";
import type { Repo } from "./repo.js";
import { read, readLine } from "./run.js";
import { diffTrees } from "./stashes.js";

/** What moved a branch: a command that was run here, or undo and redo. For any other, the traces must tell. */
export type Cause = GitArguments | "journal";

/** Each costs a run of git. */
const MOST_CHECKED_FOR_FOLDS = 100;

/** The reflog does not say which mode a reset had. A soft or mixed one leaves the commits' files as changes. */
async function leftFilesAlone(repo: Repo, { old, new: fresh }: RefChange): Promise<boolean> {
  const [edits, differing] = await Promise.all([
    diffTrees(repo, fresh, old),
    read(repo, ["diff-index", "--name-only", "-z", "--no-renames", fresh, "--"]).then(
      (names) => new Set(splitNul(names)),
    ),
  ]);
  return edits.every(
    ({ path, before }) => differing.has(path) || (!before && statAt(repo.top, path) !== undefined),
  );
}

async function howItMoved(
  repo: Repo,
  change: RefChange,
  command?: GitArguments,
): Promise<"takenBack" | "amended" | "pointed" | "rebuilt"> {
  const logged = command
    ? ""
    : ((await readLine(repo, [...PLAIN_LOG, "-g", "-1", "--format=%gs", change.ref, "--"])) ?? "");
  const name = command?.name ?? /^\w*/.exec(logged)?.[0] ?? "";
  if (command ? name === "commit" && hasOption(command, "amend") : logged.startsWith("commit (amend)"))
    return "amended";
  if (name !== "reset") return /^(branch|checkout|switch|fetch)$/.test(name) ? "pointed" : "rebuilt";
  const keepsFiles = command
    ? !["hard", "merge", "keep"].some((mode) => mayHaveOption(command, mode))
    : await leftFilesAlone(repo, change);
  return keepsFiles ? "takenBack" : "pointed";
}

/** A commit that was squashed into another has no new version, but every file that it changed is as it was. */
async function foldedAmong(repo: Repo, oids: readonly string[], change: RefChange): Promise<string[]> {
  if (oids.length === 0 || oids.length > MOST_CHECKED_FOR_FOLDS) return [];
  const differing = new Set((await diffTrees(repo, change.new, change.old)).map(({ path }) => path));
  const folded: string[] = [];
  for (const oid of oids) {
    const paths = splitNul(
      await read(repo, ["diff-tree", "-r", "-z", "--name-only", "--no-commit-id", oid, "--"]),
    );
    if (paths.length > 0 && !paths.some((path) => differing.has(path))) folded.push(oid);
  }
  return folded;
}

/** What became of the commits that a branch had before it moved, and has no longer. */
export async function readFates(repo: Repo, change: RefChange, cause?: Cause): Promise<Fates> {
  const { old, new: fresh } = change;
  const lines = async (args: string[]): Promise<string[]> =>
    ((await readLine(repo, [...args, "--"])) ?? "").split("\n").filter(Boolean);
  const [listed, onNoRef] = await Promise.all([
    lines([...PLAIN_LOG, "--left-right", "--format=%m%x00%H%x00%at %ae%x00%T%x00%s", `${old}...${fresh}`]),
    lines(["rev-list", old, "--not", fresh, "--branches", "--tags", "--remotes"]).then(
      (oids) => new Set(oids),
    ),
  ]);
  // A new version keeps the author and the time of writing, and either the subject or, if it was reworded, the files.
  const commits = listed.map((line) => {
    const [side, oid = "", written, tree, subject] = line.split("\0");
    return { isOld: side === "<", oid, signs: [`${written} ${tree}`, `${written}\0${subject}`] };
  });
  const gone = commits.filter(({ isOld }) => isOld);
  const fates = { replayed: 0, amended: 0, folded: 0, takenBack: 0, removed: 0, elsewhere: 0, lost: 0 };
  const how = cause === "journal" ? "removed" : await howItMoved(repo, change, cause);
  if (how !== "pointed" && how !== "rebuilt") return { ...fates, [how]: gone.length };
  const makesCommits = how === "rebuilt";
  const newSigns = new Set(commits.flatMap(({ isOld, signs }) => (isOld || !makesCommits ? [] : signs)));
  // A rebase leaves out a commit whose change the new base already has.
  const marked = makesCommits
    ? await lines(["rev-list", "--cherry-mark", "--left-only", `${old}...${fresh}`])
    : [];
  const alreadyThere = new Set(marked.flatMap((line) => (line.startsWith("=") ? line.slice(1) : [])));
  const missing = gone.flatMap(({ oid, signs }) =>
    alreadyThere.has(oid) || signs.some((sign) => newSigns.has(sign)) ? [] : oid,
  );
  const folded = makesCommits ? await foldedAmong(repo, missing, change) : [];
  fates.replayed = gone.length - missing.length;
  for (const oid of missing)
    fates[folded.includes(oid) ? "folded" : onNoRef.has(oid) ? "lost" : "elsewhere"]++;
  return fates;
}
