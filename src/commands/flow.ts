import type { Repo } from "../git/repo.js";
import { gitMessage, isIndexLocked, SUCCESS, type GitResult } from "../git/run.js";
import { text } from "../messages/index.js";
import type { Notice } from "../model/dialog.js";
import { Failure, messageOf } from "../model/failure.js";
import type { Transition } from "../model/infer.js";
import type { Snapshot } from "../model/snapshot.js";
import { withUndo } from "../undo/recording.js";
import { bytesToSave, fingerprintScope, SIZE_LIMIT } from "../undo/scope.js";
import { describeMoves } from "../view/sentences.js";
import { formatSize } from "../view/display-text.js";
import type { Context, Plan, Prompter } from "../actions/action.js";
import { hasAny } from "../actions/targets.js";

/** Puts the plan's question, if it has one. Returns the plan to run, or undefined if the answer was no. */
export async function approve(
  plan: Plan,
  context: Pick<Context, "repo" | "reread"> & { ask: Pick<Prompter, "confirm"> },
): Promise<Plan | undefined> {
  const { scope } = plan;
  const size = scope ? bytesToSave(context.repo, scope) : 0;
  const tooLarge = size > SIZE_LIMIT;
  const question =
    plan.question ??
    (tooLarge ? { title: text.undo.runAnyway(plan.command), yes: text.undo.run } : undefined);
  if (!question) return plan;

  const seal = async (): Promise<string> =>
    JSON.stringify([
      scope && (await fingerprintScope(context.repo, scope)),
      plan.sweeping && (await context.reread()).changes,
    ]);
  const sealed = await seal();
  const asked = tooLarge
    ? { ...question, warning: text.undo.tooLarge(formatSize(size), formatSize(SIZE_LIMIT)) }
    : { ...question, notes: [...(question.notes ?? []), ...(scope ? [text.undo.canBeUndone] : [])] };
  if (!(await context.ask.confirm(asked))) return undefined;
  if ((await seal()) !== sealed) throw new Failure(text.actions.changedWhileAsking, 1);
  return tooLarge ? { ...plan, scope: undefined } : plan;
}

/** Saves what could be lost and runs the plan. Every failure comes back as a result. */
export async function execute(
  plan: Plan,
  repo: Repo,
  snapshot: Snapshot,
  run = (): Promise<GitResult> => plan.run(repo),
): Promise<GitResult> {
  const { command, scope } = plan;
  try {
    return await (scope ? withUndo(repo, { command, scope, snapshot }, run) : run());
  } catch (error) {
    return {
      ...SUCCESS,
      code: error instanceof Failure ? error.exitCode : 1,
      stderr: messageOf(error, text),
    };
  }
}

/** What to tell the user about a plan that has run. */
export function report(plan: Plan, repo: Repo, result: GitResult, transition: Transition): Notice {
  const { command } = plan;
  const refs = plan.movedRefs?.();
  if (result.code === 0) {
    const usual = refs?.length && transition.moves.length === 0 ? "" : describeMoves(transition.moves, text);
    return {
      tone: "done",
      command,
      refs,
      text: plan.explain?.(usual, transition, result.stdout.toString()) ?? usual,
    };
  }
  // Git reports a conflict on a stream that we may not have kept, and some commands meet a lock without a word.
  const conflicted =
    !hasAny(transition.before.changes, "conflicted") && hasAny(transition.after.changes, "conflicted");
  const words =
    (conflicted && text.states.steps.stoppedAtConflict) ||
    gitMessage(result) ||
    (isIndexLocked(repo) ? text.actions.indexLocked : text.actions.failedSilently(result.code));
  return { tone: "error", command, refs, text: plan.explainFailure?.(words, transition) ?? words };
}
