import type { Plan } from "../commands/plan.js";
import { requireBranchName, unambiguousName, type ListedBranch } from "../git/branches.js";
import { planFromMenu, type Context } from "./action.js";
import { autostashFor, planPreviewed } from "./git-plans.js";
import { whyNoRewrite } from "./squash.js";

/** What else can be done with a branch of the list. Each is previewed before it runs. */
export async function planFromBranchMenu(
  context: Context,
  { ref, name, isRemote }: ListedBranch,
): Promise<Plan | undefined> {
  const { repo, text, ask, snapshot } = context;
  const words = text.branches;
  const current = snapshot.branch.name ?? "HEAD";
  const revision = await unambiguousName(repo, ref);
  const operand = name.startsWith("-") ? ["--", name] : [name];
  const ifCurrent = !isRemote && name === snapshot.branch.name ? words.alreadyOn(name) : undefined;
  const ifRemote = isRemote ? words.onlyLocal : undefined;
  const join = (verb: "merge" | "rebase", ...options: string[]) => ({
    command: `git ${verb}`,
    refusal: ifCurrent ?? whyNoRewrite(context),
    plan: () => planPreviewed(context, verb, ...options, ...autostashFor(verb, snapshot), revision),
  });

  async function rename(): Promise<Plan | undefined> {
    const answer = await ask.write({
      title: words.renameTitle(name),
      initial: name,
      offers: [["Enter", text.keys.labels.preview]],
    });
    const newName = answer?.text.trim();
    if (!newName || newName === name) return undefined;
    await requireBranchName(repo, newName);
    return planPreviewed(context, "branch", "-m", ...operand, newName);
  }

  return planFromMenu(context, `${name}:`, [
    { key: "m", label: words.merge(current), ...join("merge", "--no-edit") },
    { key: "r", label: words.rebase(current), ...join("rebase") },
    { key: "n", label: words.rename, command: "git branch -m", refusal: ifRemote, plan: rename },
    {
      key: "d",
      label: words.delete,
      command: "git branch -D",
      refusal: ifRemote ?? ifCurrent,
      plan: () => planPreviewed(context, "branch", "-D", ...operand),
    },
  ]);
}
