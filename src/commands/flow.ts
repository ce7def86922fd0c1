// The one way that a command runs, from a key or from the command line: preview, ask, save, run, report.
import { readTransition } from "../git/evidence.js";
import { gitMessage, SUCCESS, type GitResult } from "../git/run.js";
import { readSnapshot } from "../git/status.js";
import { Failure, messageOf } from "../model/failure.js";
import type { Transition } from "../model/infer.js";
import { lockJournal } from "../undo/journal.js";
import { startRecording, type Recording } from "../undo/recording.js";
import { bytesToSave, confinedTo, SIZE_LIMIT } from "../undo/scope.js";
import {
  approve,
  assess,
  fingerprint,
  readFor,
  type Approved,
  type Assessed,
  type FlowContext,
} from "./approval.js";
import type { Outcome } from "./front-end.js";
import { statusFlagsFor } from "./listing.js";
import type { Plan } from "./plan.js";
import { noticeFor } from "./report.js";
import { runStep } from "./slow-steps.js";

function runAndObserve(
  { plan, snapshot }: Assessed,
  context: FlowContext,
  recording?: Recording,
): Promise<Outcome> {
  const { repo, text, frontEnd } = context;
  let result: GitResult = SUCCESS;
  let failure: Failure | undefined;
  let withIgnored: Transition | undefined;
  const run = (): Promise<GitResult> =>
    runStep(context, plan.onTerminal ? undefined : "running", (work) => plan.run(repo, work));
  return frontEnd.observe({
    origin: plan.origin,
    only: plan.assess ? undefined : confinedTo(plan.scope),
    async run() {
      try {
        const pause = plan.printsOutput ? text.preview.pressEnter : undefined;
        result = await (plan.onTerminal ? frontEnd.lendTerminal(run, pause) : run());
      } catch (error) {
        failure = error instanceof Failure ? error : new Failure(messageOf(error, text), 1);
        result = { ...SUCCESS, code: failure.exitCode, stderr: failure.wording(text) };
      }
      await recording?.finish();
      if (statusFlagsFor(plan.typed).length === 0) return;
      // The front end may not be listing the ignored files that this command has moved.
      withIgnored = await readSnapshot(repo, snapshot.listing)
        .then((after) => readTransition(repo, snapshot, after, plan.origin))
        .catch(() => undefined);
    },
    describe(observed) {
      const transition = { ...observed, moves: (withIgnored ?? observed).moves };
      return {
        result,
        failure,
        transition,
        notice: noticeFor(plan, context, result, transition),
        warnings: [],
      };
    },
  });
}

/** Undefined if the repository is no longer as the user saw it, so that they must be asked again. */
async function saveAndRun(
  planned: Plan,
  approved: Approved,
  context: FlowContext,
): Promise<Outcome | undefined> {
  const { repo, frontEnd } = context;
  const lock =
    approved.plan.scope && (await runStep(context, "waiting", (work) => lockJournal(repo, work.signal)));
  try {
    let assessed: Assessed = approved;
    if (approved.seen !== undefined || lock?.waited) {
      const afresh = planned.assess !== undefined || planned.previewFirst === true;
      assessed = await assess(planned, context, await readFor(planned, context, afresh));
      const seen = approved.seen ?? (await fingerprint(context, approved));
      if (seen !== (await fingerprint(context, assessed))) return undefined;
    }
    const { plan, snapshot } = assessed;
    const { command, scope } = plan;
    frontEnd.approved?.(plan.recover !== undefined || plan.onTerminal === true);
    const recording =
      scope && bytesToSave(repo, scope) <= SIZE_LIMIT
        ? await runStep(context, "saving", () => startRecording(repo, { command, scope, snapshot }))
        : undefined;
    return await runAndObserve(assessed, context, recording);
  } finally {
    lock?.release();
  }
}

/** Takes a plan through the flow. Undefined if the user backed out; it throws a Failure if nothing could be done. */
export async function runPlan(plan: Plan, context: FlowContext, again = false): Promise<Outcome | undefined> {
  const approved = await approve(plan, context, again);
  if (!approved) return undefined;
  const outcome = await saveAndRun(plan, approved, context);
  // A key was meant for the files as they were. Any other command can be looked at anew.
  if (!outcome && !plan.assess) throw new Failure((text) => text.actions.changedWhileAsking, 1);
  if (!outcome) return runPlan(plan, context, approved.seen !== undefined);
  context.frontEnd.report(outcome);
  const { result, transition } = outcome;
  const next = result.code === 0 ? undefined : await plan.recover?.(gitMessage(result), transition);
  return next ? runPlan(next, context) : outcome;
}
