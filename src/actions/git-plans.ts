// Plans for the verbs that are one git command and nothing more.
import { parseGitCommand } from "../commands/parse.js";
import type { Plan } from "../commands/plan.js";
import { needsTerminal, planGitCommand } from "../commands/typed-plan.js";
import type { Snapshot } from "../model/snapshot.js";
import type { Context } from "./action.js";
import { hasAny } from "./targets.js";

export function planGit(context: Context, ...words: string[]): Plan {
  const command = parseGitCommand(words);
  return planGitCommand(context, command, needsTerminal(command) ? "terminal" : "captured", {
    keepErrors: true,
  });
}

/** It runs only once the user has seen what it would do. */
export const planPreviewed = (context: Context, ...words: string[]): Plan => ({
  ...planGit(context, ...words),
  previewFirst: true,
});

/** A rebase refuses to start while any tracked file has changes, and a merge while anything is staged. */
export const autostashFor = (verb: "merge" | "rebase", { changes }: Snapshot): string[] =>
  hasAny(changes, "staged") || (verb === "rebase" && hasAny(changes, "unstaged")) ? ["--autostash"] : [];
