import type { Question } from "../model/dialog-content.js";
import { Failure } from "../model/failure.js";
import { isInteractive, type GitCommand } from "../model/git-command.js";
import type { Move } from "../model/moves.js";
import { unique } from "../model/path.js";
import type { Snapshot } from "../model/snapshot.js";
import { bytesToSave, fingerprintScope, SIZE_LIMIT } from "../undo/scope.js";
import { displayPath, formatSize } from "../view/display-text.js";
import type { FrontEnd } from "./front-end.js";
import { listedFor } from "./listing.js";
import type { Plan, PlanContext } from "./plan.js";
import { previewNotice, previewPlan, type Preview } from "./preview-plan.js";
import { runStep, stopped } from "./slow-steps.js";
import { Unpreviewable } from "../preview/unpreviewable.js";

export interface FlowContext extends PlanContext {
  frontEnd: FrontEnd;
}

/** A plan with its scope and question worked out, and the snapshot that they come from. */
export interface Assessed {
  plan: Plan;
  snapshot: Snapshot;
}

export interface Approved extends Assessed {
  /** What the user agreed to, as `fingerprint` gives it. Undefined if they were shown nothing. */
  seen?: string;
}

export function readFor(plan: Plan, context: FlowContext, afresh: boolean): Promise<Snapshot> {
  const { repo, frontEnd } = context;
  return runStep(context, "reading", async () =>
    listedFor(repo, plan.typed, await (afresh ? frontEnd.reread() : frontEnd.current())),
  );
}

export async function assess(plan: Plan, context: FlowContext, snapshot: Snapshot): Promise<Assessed> {
  const found = await runStep(context, "reading", async () => plan.assess?.(snapshot));
  return { plan: { ...plan, ...found }, snapshot };
}

/** Differs if the command would now do something other than what the user was shown. */
export async function fingerprint({ repo }: PlanContext, { plan, snapshot }: Assessed): Promise<string> {
  const { scope = {} } = plan;
  const { changes, stashes, branch, state } = snapshot;
  const status = plan.assess || plan.previewFirst ? [changes, stashes, branch.name, branch.oid, state] : [];
  // A file that keeps being written, such as a log, must not raise the same question for ever.
  const files = plan.assess ? scope.files : await fingerprintScope(repo, scope);
  return JSON.stringify([status, files]);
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
  const { moves } = found.transition;
  const destroys = ({ to }: Move): boolean => to === "discarded" || to === "stash" || typed.name === "rm";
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
  again: boolean,
): Promise<Approved | undefined> {
  const { text, frontEnd } = context;
  const { command, typed, previewFirst: requested = false } = planned;
  const previews = requested || (frontEnd.confirms && typed !== undefined && mayDestroy(typed));
  const afresh = previews || planned.assess !== undefined;
  // The scratch repository is made while git is still working on the status.
  const reading = previews
    ? frontEnd.reread().then((read) => listedFor(context.repo, typed, read))
    : readFor(planned, context, afresh);
  const [snapshot, found] = await Promise.all([
    reading,
    previews ? tryPreview(planned, context, reading) : undefined,
  ]);
  const withNews = (words: string): string => (again ? `${text.actions.askingAgain} ${words}` : words);
  const runQuestion = { title: text.undo.runAnyway(command), yes: text.undo.run };

  // Until the user goes on from a preview, the scope of a typed command is not needed.
  let seen = found && !planned.assess ? await fingerprint(context, { plan: planned, snapshot }) : undefined;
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

  const assessed = await assess(planned, context, snapshot);
  const { scope } = assessed.plan;
  const size = scope ? bytesToSave(context.repo, scope) : 0;
  const tooLarge = size > SIZE_LIMIT;
  question = assessed.plan.question ?? question ?? (tooLarge ? runQuestion : undefined);
  if (question || found) seen ??= await fingerprint(context, assessed);
  if (question) {
    const asked = tooLarge
      ? { ...question, warning: text.undo.tooLarge(formatSize(size), formatSize(SIZE_LIMIT)) }
      : { ...question, notes: [...(question.notes ?? []), ...(scope ? [text.undo.canBeUndone] : [])] };
    if (!(await frontEnd.confirm({ ...asked, title: withNews(asked.title) }))) return undefined;
  }
  return { ...assessed, seen };
}
