// The one way that a command runs, from a key or from the command line: preview, ask, save, run, report.
import { readTransition } from "../git/evidence.js";
import { gitMessage, SUCCESS, type GitResult } from "../git/run.js";
import { readSnapshot } from "../git/status.js";
import { Failure, messageOf } from "../model/failure.js";
import type { Transition } from "../model/infer.js";
import type { RepoPath } from "../model/path.js";
import { withJournal } from "../undo/journal.js";
import { pruneIfOverLimit } from "../undo/prune.js";
import { startRecording, type Recording, type Surveyed } from "../undo/recording.js";
import { confinedTo } from "../undo/scope.js";
import { displayPath } from "../view/display-text.js";
import {
  approve,
  assess,
  assessWith,
  isUnchanged,
  readFor,
  type Again,
  type Approved,
  type Assessed,
  type FlowContext,
} from "./approval.js";
import type { Outcome } from "./front-end.js";
import { journalLock, type JournalLock } from "./journal-lock.js";
import { statusFlagsFor } from "./listing.js";
import type { Plan } from "./plan.js";
import { gapsIn, lostAsDeclared, slippedPast } from "./promise.js";
import { noticeFor, someOf } from "./report.js";
import { newPace, runStep } from "./slow-steps.js";
import { needsTerminal } from "./typed-plan.js";

/** It may open an editor or ask something. It then runs without the lock, so that it holds nobody up. */
const mayWaitForUser = ({ onTerminal, typed }: Plan): boolean =>
  onTerminal === true && (!typed || needsTerminal(typed));

async function save(
  planned: Plan,
  { plan, snapshot, survey }: Assessed,
  context: FlowContext,
): Promise<Recording | undefined> {
  const { command, scope } = plan;
  if (!scope || !survey) return undefined;
  return runStep(context, "saving", (work) => {
    const lookAgain = async (): Promise<Surveyed> => {
      const now = await assessWith(planned, context, snapshot, work);
      return { scope: now.plan.scope ?? scope, survey: now.survey ?? survey };
    };
    return startRecording(
      context.repo,
      {
        command,
        scope,
        survey,
        snapshot,
        mayWait: mayWaitForUser(plan),
        hasGaps: Boolean(plan.gaps?.length),
        lookAgain,
      },
      work,
    );
  });
}

async function run(plan: Plan, context: FlowContext): Promise<Pick<Outcome, "result" | "failure">> {
  const { repo, text, frontEnd } = context;
  const start = (): Promise<GitResult> =>
    runStep(context, plan.onTerminal ? undefined : "running", (work) => plan.run(repo, work));
  try {
    const pause = plan.printsOutput ? text.preview.pressEnter : undefined;
    return { result: await (plan.onTerminal ? frontEnd.lendTerminal(start, pause) : start()) };
  } catch (error) {
    const failure = error instanceof Failure ? error : new Failure(messageOf(error, text), 1);
    return { failure, result: { ...SUCCESS, code: failure.exitCode, stderr: failure.wording(text) } };
  }
}

async function finishRecording(
  plan: Plan,
  context: FlowContext,
  recording: Recording,
  code: number,
): Promise<void> {
  const { repo, config } = context;
  const finish = async (): Promise<void> => {
    await recording.finish(code);
    await pruneIfOverLimit(repo, config);
  };
  // It is too late to stop. If this fails, the entry stays as an interrupted one, which undo can still take back.
  const frontEnd = {
    signal: new AbortController().signal,
    progress: (line?: string) => context.frontEnd.progress(line, false),
  };
  await runStep({ ...context, frontEnd }, "saving", () =>
    mayWaitForUser(plan) ? withJournal(repo, undefined, finish) : finish(),
  ).catch(() => undefined);
  recording.end();
}

async function runAndObserve(
  { plan, snapshot }: Assessed,
  context: FlowContext,
  recording?: Recording,
): Promise<Outcome> {
  const { repo, text, frontEnd } = context;
  let ran: Pick<Outcome, "result" | "failure"> = { result: SUCCESS };
  let withAllTaken: Transition | undefined;
  let slipped: RepoPath[] = [];
  const outcome = await frontEnd.observe({
    origin: plan.origin,
    only: plan.assess ? undefined : confinedTo(plan.scope),
    async run() {
      ran = await run(plan, context);
      if (recording) await finishRecording(plan, context, recording, ran.result.code);
      const takesUnlisted = plan.typed && snapshot.changes.some(({ unlisted }) => unlisted);
      if (statusFlagsFor(plan.typed).length === 0 && !takesUnlisted) return;
      // The front end may not be listing the ignored or untracked files that this command has moved.
      withAllTaken = await readSnapshot(repo, snapshot.listing)
        .then((after) => readTransition(repo, snapshot, after, plan.origin))
        .catch(() => undefined);
    },
    describe(observed) {
      const transition = {
        ...observed,
        moves: (withAllTaken ?? observed).moves,
        receivedBy: plan.receivedBy?.(),
      };
      // A key that is aimed at certain files runs nothing that could touch others.
      if (recording && plan.assess) slipped = slippedPast(context, plan, recording, withAllTaken ?? observed);
      const warnings =
        slipped.length > 0 ? [text.undo.slippedPast(someOf(text, slipped.map(displayPath)))] : [];
      const notice = noticeFor(plan, context, ran.result, transition);
      return {
        ...ran,
        transition,
        warnings,
        notice: { ...notice, text: [...warnings, notice.text].filter(Boolean).join("\n") },
      };
    },
  });
  const lost = recording ? [...lostAsDeclared(context, recording.survey), ...slipped] : [];
  if (lost.length > 0) recording?.noteLost(lost);
  return outcome;
}

/** Undefined if the repository is no longer as the user saw it, so that they must be asked again. */
async function saveAndRun(
  planned: Plan,
  approved: Approved,
  context: FlowContext,
  lock: JournalLock,
): Promise<Outcome | undefined> {
  let assessed: Assessed = approved;
  if (approved.wasShown && approved.plan.scope) {
    await lock.take();
    assessed = await assess(
      planned,
      context,
      await readFor(planned, context, planned.assess !== undefined || planned.previewFirst === true),
    );
    if (!isUnchanged(context, approved, assessed)) return undefined;
  }
  const { plan } = assessed;
  context.frontEnd.approved?.(plan.recover !== undefined || plan.onTerminal === true);
  const recording = await save(planned, assessed, context);
  if (mayWaitForUser(plan)) lock.release();
  return runAndObserve(assessed, context, recording);
}

/** Takes a plan through the flow. Undefined if the user backed out; it throws a Failure if nothing could be done. */
export async function runPlan(
  plan: Plan,
  given: FlowContext,
  again: Again = {},
): Promise<Outcome | undefined> {
  const context = { pace: newPace(), ...given };
  const lock = journalLock(context);
  const approved = await approve(plan, context, lock, again).catch((error: unknown) => {
    lock.release();
    throw error;
  });
  if (!approved) return undefined;
  if (approved.plan.prepare) {
    lock.release();
    await context.frontEnd.lendTerminal(approved.plan.prepare);
    return runPlan({ ...plan, previewFirst: false }, context, {
      acceptedGaps: gapsIn(context, approved.plan, approved.survey),
    });
  }
  const outcome = await saveAndRun(plan, approved, context, lock).finally(() => lock.release());
  // A key was meant for the files as they were. Any other command can be looked at anew.
  if (!outcome && !plan.assess) throw new Failure((text) => text.actions.changedWhileAsking, 1);
  if (!outcome) return runPlan(plan, context, { changed: true });
  context.frontEnd.report(outcome);
  const { result, transition } = outcome;
  const next = result.code === 0 ? undefined : await plan.recover?.(gitMessage(result), transition);
  return next ? runPlan(next, context) : outcome;
}
