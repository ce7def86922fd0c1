import type { Plan } from "../commands/plan.js";
import { parseGitCommand } from "../commands/parse.js";
import { remotesIn } from "../model/config.js";
import { Failure } from "../model/failure.js";
import { planFromMenu, type Action, type Context } from "./action.js";
import { planGitCommand } from "../commands/typed-plan.js";

function remotesOf({ config }: Context): string[] {
  const remotes = remotesIn(config);
  if (remotes.length === 0) throw new Failure((text) => text.preview.remote.none);
  return remotes;
}

const planFor = (context: Context, ...words: string[]): Plan =>
  planGitCommand(context, parseGitCommand(words), "terminal");

export const fetch: Action = {
  refusal: () => undefined,
  plan(context) {
    const remotes = remotesOf(context);
    return planFor(
      context,
      "fetch",
      ...(context.snapshot.branch.upstream || remotes.includes("origin") ? [] : ["--all"]),
    );
  },
};

const withUpstream = (verb: "pull" | "push"): Action => ({
  refusal: ({ text, snapshot }) => (snapshot.branch.name === null ? text.preview.remote.detached : undefined),
  plan(context) {
    const { name, upstream } = context.snapshot.branch;
    if (upstream || name === null) return planFor(context, verb);
    const words = context.text.preview.remote;
    const choices = remotesOf(context)
      .slice(0, 9)
      .map((remote, at) => {
        const args = [
          verb,
          "--set-upstream",
          ...(/^-/.test(remote) ? ["--"] : []),
          remote,
          /^[-+]/.test(name) ? `refs/heads/${name}` : name,
        ];
        return {
          key: `${at + 1}`,
          label: words[verb](`${remote}/${name}`),
          command: `git ${args.join(" ")}`,
          plan: () => planFor(context, ...args),
        };
      });
    return planFromMenu(context, words.noUpstream(name), choices);
  },
});

export const pull = withUpstream("pull");
export const push = withUpstream("push");
