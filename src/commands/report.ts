import { gitMessage, isIndexLocked, type GitResult } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import type { Notice } from "../model/dialog-content.js";
import type { Transition } from "../model/infer.js";
import { describeMoves } from "../view/sentences.js";
import type { Plan, PlanContext } from "./plan.js";

const hasConflicts = ({ changes }: Transition["after"]): boolean =>
  changes.some(({ place }) => place === "conflicted");

export const madeConflicts = ({ before, after }: Transition): boolean =>
  !hasConflicts(before) && hasConflicts(after);

/** What to tell the user about a plan that has run. */
export function noticeFor(
  plan: Plan,
  { repo, text }: PlanContext,
  result: GitResult,
  transition: Transition,
): Notice {
  const { command } = plan;
  const refs = plan.movedRefs?.();
  if (result.code === 0) {
    const usual = refs?.length && transition.moves.length === 0 ? "" : describeMoves(transition.moves, text);
    return {
      tone: "done",
      printed: plan.runsHooks ? result.stderr.trim() : undefined,
      command,
      refs,
      text: plan.explain?.(usual, transition, result.stdout.toString()) ?? usual,
    };
  }
  // Git reports a conflict on a stream that we may not have kept, and some commands meet a lock without a word.
  const words =
    (madeConflicts(transition) && !plan.restoresConflicts && text.states.steps.stoppedAtConflict) ||
    gitMessage(result) ||
    (isIndexLocked(repo) ? text.actions.indexLocked : text.actions.failedSilently(result.code));
  return { tone: "error", command, refs, text: plan.explainFailure?.(words, transition) ?? words };
}

const NAMES_SHOWN = 5;

/** The first few names, for use inside a sentence. */
export function someOf(text: Catalogue, names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).join(", ");
  return names.length > NAMES_SHOWN ? text.undo.andMore(shown, names.length - NAMES_SHOWN) : shown;
}
