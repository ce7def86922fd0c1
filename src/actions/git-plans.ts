// Plans for the verbs that are one git command and nothing more.
import { parseGitCommand } from "../commands/parse.js";
import type { Plan } from "../commands/plan.js";
import { needsTerminal, planGitCommand } from "../commands/typed-plan.js";
import type { Context } from "./action.js";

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
