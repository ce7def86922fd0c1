import { parseGitCommand } from "../commands/parse.js";
import type { Plan } from "../commands/plan.js";
import { planGitCommand } from "../commands/typed-plan.js";
import { readCommitFiles } from "../git/commit-contents.js";
import { copyCommit, signsCommits } from "../git/rewrite-commits.js";
import { inSequence } from "../git/run.js";
import { gitOnTerminal } from "../git/spawn.js";
import { Failure } from "../model/failure.js";
import type { Commit, CommitFile } from "../model/history.js";
import { shortOid } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";
import { pushedWarning, whyNoRewrite } from "./squash.js";

const SIGN_AGAIN = ["commit", "--quiet", "--amend", "--only", "--no-edit", "--no-verify"];

const softResetTo = (context: Context, revision: string): Plan =>
  planGitCommand(context, parseGitCommand(["reset", "--soft", revision]), "captured");

/** The branch moves to a copy of the commit that lacks the change. The index still has it, so it shows as staged. */
async function planWithout(context: Context, commit: Commit, { path, before }: CommitFile): Promise<Plan> {
  const { repo, text } = context;
  const copy = await copyCommit(repo, commit.oid, { files: new Map([[path, before]]) });
  const plan: Plan = {
    ...softResetTo(context, copy),
    command: `git reset --soft ${shortOid(copy)}`,
    movedRefs: undefined,
    explain: (_usual, { after }) =>
      text.history.tookFileBack(displayPath(path), shortOid(commit.oid), shortOid(after.branch.oid ?? "")),
  };
  if (!(await signsCommits(repo))) return plan;
  // Signing may ask for a passphrase, so it waits until git has the terminal.
  return {
    ...plan,
    command: `${plan.command} && git commit --amend --only --no-edit`,
    onTerminal: true,
    run: (where, work) =>
      inSequence(
        () => plan.run(where, work),
        () => gitOnTerminal(where, SIGN_AGAIN),
      ),
  };
}

/** Takes the newest commit, or one file of it, back to the staging area. */
export const takeBack: Action = {
  refusal(context) {
    const { text, snapshot, selection } = context;
    const { commit, file } = selection.inHistory ?? {};
    if (commit?.oid !== snapshot.branch.oid) return text.history.onlyNewest;
    return (
      whyNoRewrite(context) ?? (commit.parents.length === 0 && !file ? text.history.noParent : undefined)
    );
  },
  async plan(context) {
    const { repo, text, selection } = context;
    const { commit, file } = selection.inHistory ?? {};
    if (!commit) return undefined;
    const words = text.history;
    // Without its only file a commit would be empty, so it goes whole. A merge would still join its parents.
    const isPart = file && (commit.parents.length > 1 || (await readCommitFiles(repo, commit)).length > 1);
    if (!isPart && commit.parents.length === 0) throw new Failure(words.noParent);
    const plan = isPart ? await planWithout(context, commit, file) : softResetTo(context, "HEAD~");
    const warning = [
      await pushedWarning(context, commit),
      !isPart && commit.parents.length > 1 && words.undoesMerge,
    ]
      .filter(Boolean)
      .join(" ");
    return {
      ...plan,
      async assess(snapshot) {
        if (snapshot.branch.oid !== commit.oid) throw new Failure(text.actions.changedWhileAsking);
        const question = warning
          ? { warning, title: words.takeBackAnyway, yes: text.keys.labels.takeBack }
          : undefined;
        return { ...(await plan.assess?.(snapshot)), question };
      },
    };
  },
};
