import type { Plan } from "../commands/plan.js";
import { PLAIN_LOG } from "../git/log-format.js";
import { pushRemoteOf, trackingRef, wasOnBranch } from "../git/remotes.js";
import { readLine } from "../git/run.js";
import { configBoolean } from "../model/config.js";
import { Failure } from "../model/failure.js";
import { shortRef, type RefChange } from "../model/ref-changes.js";
import { shortOid } from "../model/snapshot.js";
import type { Action, Context } from "./action.js";
import { planGit } from "./git-plans.js";
import { planSettingUpstream, whyNoBranch } from "./remote.js";

/** Git's reasons, which are the same in every language, for a remote branch that has commits which ours lacks. */
const isBehind = ({ reason }: RefChange): boolean =>
  reason === "non-fast-forward" || reason === "fetch first";

/** Offered only if the remote has nothing but what this branch once had, and so only after the user's own rewriting. */
async function planForcedPush(
  context: Context,
  remote: string,
  rejected: RefChange,
): Promise<Plan | undefined> {
  const { repo, text, snapshot } = context;
  const branch = `refs/heads/${snapshot.branch.name}`;
  const tracking = await trackingRef(repo, remote, rejected.ref);
  const theirs = tracking && (await readLine(repo, ["rev-parse", "--verify", "-q", tracking]));
  if (!tracking || !theirs || rejected.reason !== "non-fast-forward" || rejected.new !== snapshot.branch.oid)
    return undefined;
  const lost = await readLine(repo, [...PLAIN_LOG, "--format=%h %s", `${branch}..${theirs}`, "--"]);
  if (!lost || !(await wasOnBranch(repo, theirs, branch))) return undefined;
  // The lease names the commit that was shown, so a fetch meanwhile cannot widen it.
  const words = [
    `--force-with-lease=${shortRef(rejected.ref)}:${theirs}`,
    ...(remote.startsWith("-") ? ["--"] : []),
    remote,
    `HEAD:${rejected.ref}`,
  ];
  const plan = planPush(context, remote, ...words);
  const items = lost.split("\n");
  const question = {
    title: text.remotes.forceQuestion(shortRef(tracking), items.length),
    items,
    yes: text.remotes.yesForce,
  };
  return {
    ...plan,
    command: plan.command.replace(theirs, shortOid(theirs)),
    async assess(now) {
      if (now.branch.oid !== rejected.new) throw new Failure(text.actions.changedWhileAsking);
      return { ...(await plan.assess?.(now)), question };
    },
    recover: undefined,
  };
}

function planPush(context: Context, remote: string, ...words: string[]): Plan {
  const plan = planGit(context, "push", ...words);
  const rejections = (): RefChange[] => (plan.movedRefs?.() ?? []).filter(({ flag }) => flag === "!");
  return {
    ...plan,
    explainFailure(said) {
      const [first, second] = rejections();
      if (!first || second) return said;
      if (first.reason === "stale info") return context.text.remotes.leaseBroken;
      return isBehind(first) ? context.text.remotes.behind(shortRef(first.ref)) : said;
    },
    async recover(_said, { after }) {
      const [first, second] = rejections();
      return first && !second ? planForcedPush({ ...context, snapshot: after }, remote, first) : undefined;
    },
  };
}

export const push: Action = {
  refusal: whyNoBranch,
  plan(context) {
    const { config, snapshot } = context;
    const remote = pushRemoteOf(config, snapshot.branch.name ?? "");
    const knowsWhere =
      config.get("push.default") === "current" ||
      config.has(`remote.${remote}.push`) ||
      configBoolean(config, "push.autoSetupRemote");
    if (snapshot.branch.upstream || (knowsWhere && config.has(`remote.${remote}.url`)))
      return planPush(context, remote);
    return planSettingUpstream(context, "push", remote, (...words) =>
      planPush(context, words.at(-2) ?? remote, ...words),
    );
  },
};
