import type { Plan } from "../commands/plan.js";
import { remotesIn } from "../model/config.js";
import { Failure } from "../model/failure.js";
import { actionFrom, planFromMenu, type Context, type SelectionContext } from "./action.js";
import { planGit } from "./git-plans.js";

function remotesOf({ config }: Context): string[] {
  const remotes = remotesIn(config);
  if (remotes.length === 0) throw new Failure((text) => text.preview.remote.none);
  return remotes;
}

export const fetch = actionFrom((context) => {
  const hasDefault = remotesOf(context).includes("origin") || context.snapshot.branch.upstream;
  return planGit(context, "fetch", ...(hasDefault ? [] : ["--all"]));
});

export const whyNoBranch = ({ text, snapshot }: SelectionContext): string | undefined =>
  snapshot.branch.name === null ? text.preview.remote.detached : undefined;

/** For a branch that follows none: a menu of the remotes, starting with the one that git would take. */
export function planSettingUpstream(
  context: Context,
  verb: "pull" | "push",
  preferred: string,
  planFor: (...words: string[]) => Plan,
): Promise<Plan | undefined> {
  const name = context.snapshot.branch.name ?? "HEAD";
  const words = context.text.preview.remote;
  const choices = remotesOf(context)
    .sort((a, b) => Number(b === preferred) - Number(a === preferred))
    .slice(0, 9)
    .map((remote, at) => {
      const args = [
        "--set-upstream",
        ...(/^-/.test(remote) ? ["--"] : []),
        remote,
        /^[-+]/.test(name) ? `refs/heads/${name}` : name,
      ];
      return {
        key: `${at + 1}`,
        label: words[verb](`${remote}/${name}`),
        command: `git ${verb} ${args.join(" ")}`,
        plan: () => planFor(...args),
      };
    });
  return planFromMenu(context, words.noUpstream(name), choices);
}
