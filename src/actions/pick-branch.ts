import { readBranches, requireBranchName, type ListedBranch } from "../git/branches.js";
import type { PickerItem, PickerList } from "../model/dialog-content.js";
import { Failure } from "../model/failure.js";
import { actionFrom, type Context } from "./action.js";
import { planFromBranchMenu } from "./branch-menu.js";
import { describeComingAlong, describeSwitch, planSwitch, planSwitchWith } from "./switch-branch.js";

/** Without a branch, it stands for creating one of that name. */
interface Item extends PickerItem {
  name: string;
  branch?: ListedBranch;
}

const folded = (name: string): string => name.normalize().toLowerCase();

/** The line that creates a branch comes first, where it is always in view, but is selected only if nothing matches. */
function listFor({ text, snapshot }: Context, all: readonly Item[], typed: string): PickerList<Item> {
  const matches = all.filter(({ name }) => folded(name).includes(folded(typed)));
  const exact = matches.findIndex(({ name }) => name === typed);
  if (exact !== -1) return { items: matches, selected: exact };
  const create = typed === "" ? [] : [{ name: typed, label: text.branches.create(typed) }];
  const other = matches.findIndex(({ branch }) => branch?.ref !== `refs/heads/${snapshot.branch.name}`);
  return { items: [...create, ...matches], selected: other === -1 ? 0 : create.length + other };
}

/** Lists the branches, to switch to one, create one, or do something else with one. */
export const pickBranch = actionFrom(async (context) => {
  const { repo, text, ask, snapshot } = context;
  const words = text.branches;
  const branches = await readBranches(repo, snapshot.branch.name);
  const isCurrent = ({ ref }: ListedBranch): boolean => ref === `refs/heads/${snapshot.branch.name}`;
  const all = branches.map((branch): Item => {
    const { name, age, isRemote } = branch;
    return {
      name,
      branch,
      label: name,
      note: isCurrent(branch) ? words.current : isRemote ? `${words.remote}, ${age}` : age,
    };
  });
  /** Switching to a remote branch means switching to the local one of its name that follows it, if there is one. */
  const switchedTo = (branch: ListedBranch): ListedBranch =>
    branches.find(
      ({ name, upstream }) => branch.isRemote && upstream === branch.ref && branch.name.endsWith(`/${name}`),
    ) ?? branch;

  const picked = await ask.pick<Item>({
    title: words.title,
    offers: [
      ["Enter", words.switchOrCreate],
      ["Tab", words.more],
    ],
    list: (typed) => listFor(context, all, typed.trim()),
    async describe({ branch }) {
      if (!branch) return describeComingAlong(context);
      const target = switchedTo(branch);
      return isCurrent(target) ? words.alreadyOn(target.name) : describeSwitch(context, target);
    },
  });
  if (!picked) return undefined;
  const { branch, name } = picked.item;
  const now = { ...context, snapshot: await context.reread() };
  if (branch)
    return picked.key === "tab" ? planFromBranchMenu(now, branch) : planSwitch(now, switchedTo(branch));
  if (picked.key === "tab") throw new Failure(words.noSuchBranch(name));
  await requireBranchName(repo, name);
  return planSwitchWith(now, "-c", name);
});
