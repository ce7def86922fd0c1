import { isDeepStrictEqual } from "node:util";
import { parseGitCommand } from "../commands/parse.js";
import type { Plan } from "../commands/plan.js";
import { someOf } from "../commands/report.js";
import { assessCommand } from "../commands/typed-scope.js";
import { unambiguousName, type ListedBranch } from "../git/branches.js";
import { withRefChanges } from "../git/read-ref-changes.js";
import { emptyTree, type Repo } from "../git/repo.js";
import { gitMessage, write, type GitResult } from "../git/run.js";
import { diffTrees, readStashes } from "../git/stashes.js";
import { Failure } from "../model/failure.js";
import { baseName, unique, type RepoPath } from "../model/path.js";
import { changesIn, isSubmodule, pathsOf, type Change, type Snapshot } from "../model/snapshot.js";
import { overlapping } from "../undo/scope.js";
import { withUnlisted } from "../git/unlisted.js";
import { listsUntracked } from "../model/untracked-listing.js";
import { displayPath } from "../view/display-text.js";
import type { Context } from "./action.js";
import { planGit } from "./git-plans.js";
import { countOrName, hasAny, untrackedFiles } from "./targets.js";
import { indexOption } from "./unstash.js";

const localChanges = ({ changes }: Snapshot): Change[] =>
  changesIn(changes, "untracked", "unstaged", "staged", "conflicted");

const namesOf = (paths: readonly RepoPath[]): string[] => unique(paths).map(displayPath);

/** Each file by its name alone, unless another has the same. */
function shortNames(paths: readonly RepoPath[]): string[] {
  const counts = new Map<RepoPath, number>();
  for (const name of paths.map(baseName)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return paths.map((path) => displayPath(counts.get(baseName(path)) === 1 ? baseName(path) : path));
}

/** The changes that git would refuse to switch with, since the branch has those files otherwise than HEAD. */
async function inTheWayOf(
  { repo, snapshot }: Context,
  { ref }: ListedBranch,
): Promise<{ tracked: Change[]; untracked: RepoPath[] }> {
  const changes = localChanges(snapshot);
  const mayHaveChanges = changes.length > 0 || !listsUntracked(snapshot);
  const edits = mayHaveChanges ? await diffTrees(repo, snapshot.branch.oid ?? emptyTree(repo), ref) : [];
  if (edits.length === 0) return { tracked: [], untracked: [] };
  // Git leaves a file alone if it is staged just as the branch has it.
  const staged = new Map(changesIn(changes, "staged").map(({ path, after }) => [path, after]));
  const written = edits.filter(
    ({ path, after }) => !staged.has(path) || !isDeepStrictEqual(staged.get(path), after),
  );
  const arriving = written.flatMap(({ path, after }) => (after ? path : []));
  const withUntracked = await withUnlisted(repo, snapshot, arriving);
  const isWritten = overlapping(written.map(({ path }) => path));
  return {
    tracked: changes.filter(
      (change) => change.place !== "untracked" && !isSubmodule(change) && pathsOf(change).some(isWritten),
    ),
    untracked: (await untrackedFiles(repo, withUntracked.changes)).files.filter(overlapping(arriving)),
  };
}

/** Which changes would be on the other branch too. Empty if there are none. */
export function describeComingAlong({ text, snapshot }: Context): string {
  const paths = unique(localChanges(snapshot).map(({ path }) => path));
  return paths.length > 0 ? text.branches.comeAlong(paths.length, someOf(text, shortNames(paths))) : "";
}

export async function describeSwitch(context: Context, branch: ListedBranch): Promise<string> {
  const { text } = context;
  const { tracked, untracked } = await inTheWayOf(context, branch);
  const names = shortNames(unique([...untracked, ...tracked.map(({ path }) => path)]));
  return names.length > 0 ? text.branches.inTheWay(someOf(text, names)) : describeComingAlong(context);
}

/** `words` are the options and operands of `git switch`. */
export function planSwitchWith(context: Context, ...words: string[]): Plan {
  return {
    ...planGit(context, "switch", ...words),
    movedRefs: undefined,
    explain: (_usual, { after }) =>
      context.text.branches.switched(
        after.branch.name ?? "HEAD",
        unique(localChanges(after).map(({ path }) => path)).length,
      ),
  };
}

/** If the switch fails, the changes come back where they were. */
async function stashAround(
  repo: Repo,
  pop: string[],
  doSwitch: () => Promise<GitResult>,
): Promise<GitResult> {
  const newest = async (): Promise<string | undefined> => (await readStashes(repo))[0]?.oid;
  const before = await newest();
  const stashed = await write(repo, ["stash", "push", "--quiet"]);
  if (stashed.code !== 0) return stashed;
  const ours = await newest();
  const switched = await doSwitch();
  // Nothing was stashed, or a hook has stashed since, so the newest entry is not the one to pop.
  if (ours === before || ours !== (await newest())) return switched;
  const popped = await write(repo, switched.code === 0 ? pop : ["stash", "pop", "--index"]);
  return switched.code === 0
    ? popped
    : { ...switched, stderr: [gitMessage(switched), popped.stderr].join("\n") };
}

function planStashAndSwitch(context: Context, plan: Plan, branch: ListedBranch, blocking: Change[]): Plan {
  const { text } = context;
  // With --index, git gives up if a staged change does not apply as it is.
  const keepsStaged = hasAny(context.snapshot.changes, "staged") && !hasAny(blocking, "staged");
  const pop = ["stash", "pop", ...indexOption(context.config, keepsStaged)];
  const run: Plan["run"] = (repo, work) => stashAround(repo, pop, () => plan.run(repo, work));
  return {
    command: `git stash && ${plan.command} && git ${pop.join(" ")}`,
    async assess(snapshot) {
      const [stashing, switching] = await Promise.all([
        assessCommand(context, parseGitCommand(["stash"]), snapshot),
        plan.assess?.(snapshot),
      ]);
      const question = {
        warning: stashing.question?.warning,
        title: text.branches.stashQuestion(branch.name),
        items: namesOf(blocking.map(({ path }) => path)),
        yes: text.branches.yesStash,
      };
      return { ...switching, scope: { ...switching?.scope, addsStash: true }, question };
    },
    run,
    rehearse: (scratch, work) => withRefChanges(scratch, () => run(scratch, work)),
    explain: (...outcome) => plan.explain?.(...outcome) ?? "",
    explainFailure(said, { after }) {
      const conflicts = changesIn(after.changes, "conflicted").map(({ path }) => path);
      return conflicts.length > 0 ? text.actions.stash.conflicted(countOrName(text, conflicts)) : said;
    },
  };
}

export async function planSwitch(context: Context, branch: ListedBranch): Promise<Plan> {
  const { text, snapshot } = context;
  const { name, isRemote } = branch;
  if (!isRemote && name === snapshot.branch.name) throw new Failure(text.branches.alreadyOn(name));
  if (snapshot.state.subState) throw new Failure(text.history.notDuringOperation);
  const target = isRemote
    ? ["--track", await unambiguousName(context.repo, branch.ref)]
    : [...(name.startsWith("-") ? ["--"] : []), name];
  const plan = planSwitchWith(context, ...target);
  const { tracked, untracked } = await inTheWayOf(context, branch);
  // A stash would not help: git could not put these back over the branch's own files.
  if (untracked.length > 0)
    throw new Failure(text.branches.untrackedInTheWay(name, someOf(text, namesOf(untracked))));
  return tracked.length > 0 ? planStashAndSwitch(context, plan, branch, tracked) : plan;
}
