import type { Plan } from "../commands/plan.js";
import type { Snapshot } from "../model/snapshot.js";
import { planFromMenu, type Action, type Context } from "./action.js";
import { autostashFor, planGit, planPreviewed } from "./git-plans.js";
import { planSettingUpstream, whyNoBranch } from "./remote.js";

/** Both sides have new commits, and no setting says how to join them, so git would refuse. */
function needsChoice({ config }: Context, { branch, state }: Snapshot): boolean {
  const saysHow =
    config.has(`branch.${branch.name}.rebase`) || config.has("pull.rebase") || config.has("pull.ff");
  const refuses = !saysHow || config.get("pull.ff") === "only";
  return refuses && branch.ahead > 0 && branch.behind > 0 && state.subState === undefined;
}

function chooseHowToJoin(context: Context): Promise<Plan | undefined> {
  const { text, snapshot } = context;
  const { name, upstream, ahead, behind } = snapshot.branch;
  const words = text.remotes;
  return planFromMenu(context, words.diverged(name ?? "HEAD", upstream ?? "", ahead, behind), [
    {
      key: "m",
      label: words.merge,
      command: "git pull --no-rebase",
      plan: () =>
        planPreviewed(context, "pull", "--no-rebase", "--no-edit", ...autostashFor("merge", snapshot)),
    },
    {
      key: "r",
      label: words.rebase(ahead),
      command: "git pull --rebase",
      plan: () => planPreviewed(context, "pull", "--rebase", ...autostashFor("rebase", snapshot)),
    },
  ]);
}

/** That the branches have diverged may come to light only once the pull has fetched. */
function planPull(context: Context, ...words: string[]): Plan {
  return {
    ...planGit(context, "pull", ...words),
    explainFailure: (said, { after }) =>
      needsChoice(context, after) ? context.text.remotes.onlyFetched : said,
    recover: async (_said, { after }) =>
      needsChoice(context, after) ? chooseHowToJoin({ ...context, snapshot: after }) : undefined,
  };
}

export const pull: Action = {
  refusal: whyNoBranch,
  plan(context) {
    const { snapshot } = context;
    if (!snapshot.branch.upstream)
      return planSettingUpstream(context, "pull", "origin", (...words) => planPull(context, ...words));
    return needsChoice(context, snapshot) ? chooseHowToJoin(context) : planPull(context);
  },
};
