// What folding and rewording share: git makes a commit, with the user's hooks, and that is squashed into an older one.
import { parseGitCommand } from "../commands/parse.js";
import type { Plan } from "../commands/plan.js";
import { assessCommand } from "../commands/typed-scope.js";
import { showCommit } from "../git/commit-contents.js";
import { commitRunsPrograms, hasIdentity, remoteWith } from "../git/commits.js";
import { foldChanges, type Misfit } from "../git/fold-changes.js";
import { withRefChanges } from "../git/read-ref-changes.js";
import { readConfig, type Repo } from "../git/repo.js";
import { commitsFrom, copyCommit, signsCommits } from "../git/rewrite-commits.js";
import { git, orFail, readLine, write, type GitResult } from "../git/run.js";
import { gitOnTerminal } from "../git/spawn.js";
import { diffTrees } from "../git/stashes.js";
import { Failure } from "../model/failure.js";
import type { Commit } from "../model/history.js";
import type { LongWork } from "../model/long-work.js";
import { shortOid } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Context, SelectionContext } from "./action.js";

export const whyNoRewrite = ({ text, snapshot }: SelectionContext): string | undefined =>
  snapshot.state.operations.length > 0 || snapshot.state.subState
    ? text.history.notDuringOperation
    : undefined;

/** Undefined unless a remote has the commit. */
export async function pushedWarning({ repo, text }: Context, { oid }: Commit): Promise<string | undefined> {
  const remote = await remoteWith(repo, [oid]);
  return remote && text.history.pushed(shortOid(oid), remote);
}

export const misfitFailure = (target: string, { commit, path }: Misfit): Failure =>
  new Failure((text) => text.history.wouldConflict(shortOid(target), displayPath(path), shortOid(commit)));

interface Squash {
  target: Commit;
  /** The options of `git commit` that give the new content or message, to the newest commit and to an older one. */
  amend: string[];
  onTop: string[];
  /** The same two as a person would type them. */
  shown: { amend: string; onTop: string };
  takesMessage?: boolean;
  explain(newId: string, replayed: number): string;
}

/** Replaces the target and the commits after it, and gives the target's new id. */
async function squashNewest(
  repo: Repo,
  { target, takesMessage }: Squash,
  commits: string[],
  work: LongWork,
): Promise<string> {
  const [head = "", made] = [commits.at(-1), await showCommit(repo, "HEAD", "%H")];
  const moveTo = async (oid: string, reason: string): Promise<void> =>
    void orFail(await git(repo, ["update-ref", "-m", reason, "HEAD", oid, made]));
  // Someone else has committed meanwhile, and the copies would leave that commit out.
  if ((await showCommit(repo, made, "%P")) !== head) throw new Failure((text) => text.history.movedMeanwhile);
  const copies = new Map<string, string>();
  try {
    // A hook may have changed what was staged, so the commit itself is read.
    const folded = await foldChanges(repo, await diffTrees(repo, head, made), commits, head);
    if (!(folded instanceof Map)) throw misfitFailure(target.oid, folded);
    const [sign, message] = [
      await signsCommits(repo),
      takesMessage ? await showCommit(repo, made, "%B") : undefined,
    ];
    for (const commit of commits) {
      await work.advance(copies.size, commits.length);
      const changes = {
        files: folded.get(commit),
        message: commit === target.oid ? message : undefined,
        copies,
        sign,
      };
      copies.set(commit, await copyCommit(repo, commit, changes));
    }
  } catch (error) {
    await moveTo(head, `reset: moving to ${head}`);
    throw error;
  }
  await moveTo(copies.get(head) ?? head, `rebase (finish): squashed into ${target.oid}`);
  await git(repo, ["notes", "copy", "--for-rewrite=rebase"], {
    input: [...copies].map((pair) => `${pair.join(" ")}\n`).join(""),
  });
  return copies.get(target.oid) ?? "";
}

export async function planSquash(
  context: Context,
  squash: Squash,
): Promise<Plan & Required<Pick<Plan, "assess">>> {
  const { repo, text } = context;
  const { target, shown } = squash;
  if (!(await hasIdentity(repo))) throw new Failure(text.commit.noIdentity);
  const planned = await commitsFrom(repo, target.oid);
  const onTerminal = await commitRunsPrograms(repo, await readConfig(repo));
  const hasMerges = Boolean(
    await readLine(repo, [
      "rev-list",
      "--merges",
      "-1",
      "HEAD",
      "--not",
      ...target.parents.slice(0, 1),
      "--",
    ]),
  );
  const rebase = [
    "git rebase -i --autosquash --autostash",
    ...(hasMerges ? ["--rebase-merges"] : []),
    target.parents.length > 0 ? `${shortOid(target.oid)}~` : "--root",
  ];
  let newId = "";

  async function run(where: Repo, work: LongWork, runGit: typeof write): Promise<GitResult> {
    const commits = await commitsFrom(where, target.oid);
    if (commits.length !== planned.length) throw new Failure(text.actions.changedWhileAsking);
    const options = commits.length === 1 ? ["--amend", ...squash.amend] : ["--no-gpg-sign", ...squash.onTop];
    const result = await runGit(where, ["commit", "--quiet", ...options]);
    if (result.code !== 0) return result;
    newId = await (commits.length === 1
      ? showCommit(where, "HEAD", "%H")
      : squashNewest(where, squash, commits, work));
    return result;
  }

  return {
    command:
      planned.length === 1
        ? `git commit --amend ${shown.amend}`
        : `git commit ${shown.onTop} && ${rebase.join(" ")}`,
    onTerminal,
    runsHooks: true,
    async assess(snapshot) {
      const { scope } = await assessCommand(context, parseGitCommand(["commit"]), snapshot);
      return { scope: { ...scope, commits: planned.length === 1 } };
    },
    run: (where, work) => run(where, work, onTerminal ? gitOnTerminal : write),
    rehearse: (scratch, work) => withRefChanges(scratch, () => run(scratch, work, write)),
    receivedBy: () => newId,
    explain: () => squash.explain(shortOid(newId), planned.length - 1),
  };
}
