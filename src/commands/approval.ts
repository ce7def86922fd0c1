import { isDeepStrictEqual } from "node:util";
import { systemErrorWording } from "../errors/system-error.js";
import type { Question } from "../model/dialog-content.js";
import { Failure } from "../model/failure.js";
import { isInteractive, type GitCommand } from "../model/git-command.js";
import type { LongWork } from "../model/long-work.js";
import type { Move } from "../model/moves.js";
import { unique, type RepoPath } from "../model/path.js";
import { changesIn, type Snapshot } from "../model/snapshot.js";
import { Unpreviewable } from "../preview/unpreviewable.js";
import { isSameOnDisk, type OnDisk } from "../undo/disk-view.js";
import { surveyScope, type Found, type Survey } from "../undo/survey.js";
import { displayPath } from "../view/display-text.js";
import type { FrontEnd } from "./front-end.js";
import type { JournalLock } from "./journal-lock.js";
import { listedFor } from "./listing.js";
import type { Plan, PlanContext } from "./plan.js";
import { previewNotice, previewPlan, type Preview } from "./preview-plan.js";
import { gapsIn, mostSavedAtOnce, withPromise } from "./promise.js";
import { runStep, stopped, type Pace } from "./slow-steps.js";

export interface FlowContext extends PlanContext {
  frontEnd: FrontEnd;
  pace?: Pace;
}

/** A plan with its scope and question worked out, and the state that they come from. */
export interface Assessed {
  plan: Plan;
  snapshot: Snapshot;
  /** Undefined if it has no scope. */
  survey?: Survey;
}

export interface Approved extends Assessed {
  /** Whether the user was shown anything, and so took time to answer. */
  wasShown: boolean;
}

/** Why a plan comes up for approval a second time. */
export interface Again {
  /** The repository changed after the user had answered. */
  changed?: boolean;
  /** The user has already accepted that these cannot be undone. */
  acceptedGaps?: string[];
}

export function readFor(plan: Plan, context: FlowContext, afresh: boolean): Promise<Snapshot> {
  const { repo, frontEnd } = context;
  return runStep(context, "reading", async () =>
    listedFor(repo, plan.typed, await (afresh ? frontEnd.reread() : frontEnd.current())),
  );
}

export async function assessWith(
  planned: Plan,
  context: PlanContext,
  snapshot: Snapshot,
  work: LongWork,
): Promise<Assessed> {
  const plan = { ...planned, ...(await planned.assess?.(snapshot)) };
  const survey =
    plan.scope && (await surveyScope(context.repo, plan.scope, snapshot, mostSavedAtOnce(context), work));
  return { plan, snapshot, survey };
}

export const assess = (plan: Plan, context: FlowContext, snapshot: Snapshot): Promise<Assessed> =>
  runStep(context, "reading", (work) => assessWith(plan, context, snapshot, work));

/** Whether the command would still do what the user was shown. */
export function isUnchanged(context: PlanContext, then: Assessed, now: Assessed): boolean {
  const { plan } = now;
  const [was, is] = [then, now].map(
    ({ survey }): Found => new Map([...(survey?.files ?? []), ...(survey?.tooLarge ?? [])]),
  );
  // A file that keeps being written, such as a log, must not raise the same question for ever. It is saved as it is.
  const isSameFile = ([path, there]: [RepoPath, OnDisk | undefined]): boolean =>
    was?.has(path) === true && (plan.assess ? !there === !was.get(path) : isSameOnDisk(was.get(path), there));
  const inScope = new Set([...(plan.scope?.files ?? []), ...(plan.scope?.index ?? [])]);
  const statusOf = ({ snapshot: { changes, stashes, branch, state } }: Assessed): unknown =>
    plan.assess || plan.previewFirst
      ? [changes, stashes, branch.name, branch.oid, state]
      : changes.filter(({ path }) => inScope.has(path));
  const gapsOf = (assessed: Assessed): number => gapsIn(context, assessed.plan, assessed.survey).length;
  return (
    was?.size === is?.size &&
    [...(is ?? [])].every(isSameFile) &&
    gapsOf(then) === gapsOf(now) &&
    isDeepStrictEqual(statusOf(then), statusOf(now))
  );
}

/** An interactive command asks for itself. */
const mayDestroy = (command: GitCommand): boolean =>
  command.effects.destroys === true && !isInteractive(command);

/** The question to put before a command that destroys content; none if its preview shows that it would not. */
function destructionQuestion(
  { text }: PlanContext,
  { command, typed }: Plan,
  found: Preview | Failure,
): Question | undefined {
  if (!typed || !mayDestroy(typed)) return undefined;
  const words = text.preview;
  if (found instanceof Failure) return { title: words.mayDestroy(command), yes: text.undo.run };
  const { moves, before } = found.transition;
  // With --cached the file stays, so rm loses only a staged version that differs from it.
  const [staged, unstaged] = (["staged", "unstaged"] as const).map(
    (place) => new Set(changesIn(before.changes, place).map(({ path }) => path)),
  );
  const removes = (path: RepoPath): boolean | undefined =>
    typed.effects.writesFiles || (staged?.has(path) && unstaged?.has(path));
  const destroys = ({ to, path }: Move): boolean | undefined =>
    to === "discarded" || to === "stash" || (typed.name === "rm" && removes(path));
  const lost = unique([...moves.filter(destroys).map(({ path }) => path), ...found.overwritten]);
  if (lost.length === 0) return undefined;
  const title =
    typed.name === "stash" && !moves.some((move) => move.stash) ? words.removesFromDisk : words.destroys;
  return { title: title(command), items: lost.map(displayPath), yes: text.undo.run };
}

async function tryPreview(
  plan: Plan,
  context: FlowContext,
  before: Promise<Snapshot>,
): Promise<Preview | Failure> {
  const { frontEnd } = context;
  // A remote may ask for a password.
  const lends = plan.typed?.effects.usesNetwork;
  const found = await runStep(context, lends ? undefined : "previewing", async (work) => {
    const preview = (): Promise<Preview> => previewPlan(plan, context, before, work);
    try {
      return await (lends ? frontEnd.lendTerminal(preview) : preview());
    } catch (error) {
      if (error instanceof Unpreviewable) return error;
      // An unreadable file or an unusable TMPDIR stops the preview, but need not stop the command.
      const wording = systemErrorWording(error);
      if (wording) return new Unpreviewable(wording);
      throw error;
    }
  });
  if (frontEnd.signal.aborted) throw stopped();
  return found;
}

/** Previews the plan and asks about it, as far as each is called for. Undefined if the user backs out. */
export async function approve(
  planned: Plan,
  context: FlowContext,
  lock: JournalLock,
  { changed, acceptedGaps = [] }: Again,
): Promise<Approved | undefined> {
  const { repo, text, frontEnd } = context;
  const { command, typed, previewFirst: requested = false } = planned;
  const previews = requested || (frontEnd.confirms && typed !== undefined && mayDestroy(typed));
  const savesNothing = typed
    ? typed.effects.onlyPrints || (typed.name === "push" && !typed.effects.unknown)
    : !(planned.scope ?? planned.assess);
  // If the user turns out not to be asked, the scope that is worked out here is the one that is saved.
  if (!previews && !planned.question && !savesNothing) await lock.take();
  // The scratch repository is made while git is still working on the status.
  const reading = previews
    ? frontEnd.reread().then((read) => listedFor(repo, typed, read))
    : readFor(planned, context, planned.assess !== undefined);
  const [snapshot, found] = await Promise.all([
    reading,
    previews ? tryPreview(planned, context, reading) : undefined,
  ]);
  const withNews = (words: string): string => (changed ? `${text.actions.askingAgain} ${words}` : words);
  const runQuestion = { title: text.undo.runAnyway(command), yes: text.undo.run };

  // The scope must be known before the user starts to read, but a preview that is only printed needs none.
  let assessed = found && frontEnd.showsPreviewAtOnce ? undefined : await assess(planned, context, snapshot);
  let question = found && frontEnd.confirms ? destructionQuestion(context, planned, found) : undefined;
  if (found && (requested || question)) {
    const notice = previewNotice(text, planned, found);
    const answer = await frontEnd.showPreview({
      notice: { ...notice, text: withNews(notice.text) },
      found,
      requested,
    });
    if (answer === "stop") return undefined;
    if (answer === "ask") question ??= runQuestion;
  }

  assessed ??= await assess(planned, context, snapshot);
  const { plan, survey } = assessed;
  const hasNewGaps = gapsIn(context, plan, survey).some((gap) => !acceptedGaps.includes(gap));
  question = plan.question ?? question ?? (hasNewGaps ? runQuestion : undefined);
  if (question) {
    lock.release();
    const asked = await withPromise(context, plan, survey, { ...question, title: withNews(question.title) });
    if (!(await frontEnd.confirm(asked))) return undefined;
  }
  return { ...assessed, wasShown: question !== undefined || found !== undefined };
}
