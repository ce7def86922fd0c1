import type { Plan } from "../commands/plan.js";
import { SUCCESS } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import type { Question } from "../model/dialog-content.js";
import { Failure } from "../model/failure.js";
import { pathText, unique } from "../model/path.js";
import { planStep, applyStep, type Direction, type UndoStep } from "../undo/undo-step.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";
import type { Snapshot } from "../model/snapshot.js";

function laterWorkQuestion(
  text: Catalogue,
  { changedSince, record, direction }: UndoStep,
): Question | undefined {
  if (changedSince.length === 0) return undefined;
  const words = text.undo;
  const items = changedSince.map(({ part, name }) =>
    part === "files" ? displayPath(name) : words.parts[part](pathText(name)),
  );
  return {
    title: record.after ? words.changedSince(record.command) : words.interrupted(record.command),
    items: unique(items),
    notes: [words.replacesLaterWork[direction]],
    yes: words.anyway[direction],
  };
}

/** `id` picks an entry of the journal other than the next one. */
export async function planUndoOrRedo(
  { text, repo }: Pick<Context, "text" | "repo">,
  snapshot: Snapshot,
  direction: Direction,
  id?: number,
): Promise<Plan> {
  const step = await planStep(repo, direction, snapshot, id);
  if (!step)
    throw new Failure(id === undefined ? text.undo.nothing[direction] : text.undo.noSuchEntry(id), 1);
  const { before, command } = step.record;
  const written = [...before.files, ...before.index].flatMap(([path, value]) => (value ? path : []));
  return {
    command: `git stages ${direction}`,
    question: laterWorkQuestion(text, step),
    origin: direction === "undo" ? { restored: new Set(written) } : {},
    run: () => applyStep(repo, step, snapshot).then(() => SUCCESS),
    explain: () => text.undo.did[direction](command),
  };
}

const undoOrRedo = (direction: Direction): Action => ({
  refusal: () => undefined,
  plan: async (context) => planUndoOrRedo(context, await context.reread(), direction),
});

export const undo = undoOrRedo("undo");
export const redo = undoOrRedo("redo");
