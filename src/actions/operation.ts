import type { Plan } from "../commands/plan.js";
import { parseGitCommand } from "../commands/parse.js";
import { planGitCommand } from "../commands/typed-plan.js";
import { gitOnTerminal } from "../git/spawn.js";
import { write } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import type { Question } from "../model/dialog-content.js";
import { gitVerbOf, isRebase, type Operation } from "../model/operations.js";
import { unique } from "../model/path.js";
import { changesIn, pathsOf, type Snapshot } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import { planFromMenu, type Action, type Choice, type Context } from "./action.js";
import { hasAny } from "./targets.js";

type Step = "continue" | "skip" | "abort";

/** A rebase resets hard. The others keep edits to files that they did not touch. */
function lossQuestion(
  text: Catalogue,
  operation: Operation,
  step: "skip" | "abort",
  { changes }: Snapshot,
): Question {
  const lost = isRebase(operation)
    ? changesIn(changes, "staged", "conflicted", "unstaged")
    : changesIn(changes, "staged", "conflicted");
  const items = unique(lost.flatMap(pathsOf)).map(displayPath);
  const words = text.states.steps;
  return {
    title: `${words[`${step}Question`](gitVerbOf(operation))} ${items.length > 0 ? words.wouldLose : words.nothingLost}`,
    items,
    yes: words[step],
  };
}

export function planOperationStep(context: Context, args: string[], operation: Operation, step?: Step): Plan {
  const { text } = context;
  const typed = parseGitCommand(args);
  const asTyped = planGitCommand(context, typed, "captured");
  // Going on makes commits, which brings in the editor, hooks and signing.
  const onTerminal = step === "continue" || step === "skip";
  const words = text.states.steps;
  return {
    command: `git ${args.join(" ")}`,
    typed,
    assess: async (snapshot) => ({
      ...(await asTyped.assess?.(snapshot)),
      question:
        step === "skip" || step === "abort" ? lossQuestion(text, operation, step, snapshot) : undefined,
    }),
    onTerminal,
    run: (target) => (onTerminal ? gitOnTerminal(target, args) : write(target, args)),
    explain(_usual, { after }, output) {
      if (after.state.operations.some(({ kind }) => kind === operation.kind))
        return output.split("\n")[0] || words.stoppedAgain;
      return step === "abort" ? words.aborted(gitVerbOf(operation)) : words.finished(gitVerbOf(operation));
    },
    explainFailure: (said, { after }) =>
      step !== "abort" && hasAny(after.changes, "conflicted") ? words.stoppedAgain : said,
  };
}

export const operationMenu: Action = {
  refusal: ({ text, snapshot }) =>
    snapshot.state.operations.length > 0 ? undefined : text.states.nothingInProgress,
  async plan(context) {
    const { state, changes } = context.snapshot;
    const [operation] = state.operations;
    if (!operation) return undefined;
    const [verb, words] = [gitVerbOf(operation), context.text.states.steps];
    const choice = (key: string, label: string, word: string, step?: Step, refusal?: string): Choice => ({
      key,
      label,
      refusal,
      command: `git ${verb} ${word}`,
      plan: () => planOperationStep(context, [verb, word], operation, step),
    });
    const choices =
      operation.kind === "bisect"
        ? [
            choice("g", words.good, "good"),
            choice("b", words.bad, "bad"),
            choice("s", words.skip, "skip"),
            choice("a", words.endBisect, "reset"),
          ]
        : [
            choice(
              "c",
              words.continue,
              "--continue",
              "continue",
              hasAny(changes, "conflicted") ? words.conflictsRemain : undefined,
            ),
            ...(operation.kind === "merge" ? [] : [choice("s", words.skip, "--skip", "skip")]),
            choice("a", words.abort, "--abort", "abort"),
          ];
    return planFromMenu(context, words.title(verb), choices);
  },
};
