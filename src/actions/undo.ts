import { SUCCESS } from "../git/run.js";
import { text } from "../messages/index.js";
import type { Question } from "../model/dialog.js";
import { Failure } from "../model/failure.js";
import { pathText, unique } from "../model/path.js";
import { planTrip, takeTrip, type Direction, type Trip } from "../undo/travel.js";
import { displayPath } from "../view/text.js";
import type { Action, Plan } from "./action.js";
import type { Repo } from "../git/repo.js";
import type { Snapshot } from "../model/snapshot.js";

function laterWorkQuestion({ changedSince, record, direction }: Trip): Question | undefined {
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
export async function planTravel(
  repo: Repo,
  snapshot: Snapshot,
  direction: Direction,
  id?: number,
): Promise<Plan> {
  const trip = await planTrip(repo, direction, snapshot, id);
  if (!trip)
    throw new Failure(id === undefined ? text.undo.nothing[direction] : text.undo.noSuchEntry(id), 1);
  const { before, command } = trip.record;
  const written = [...before.files, ...before.index].flatMap(([path, value]) => (value ? path : []));
  return {
    command: `git stages ${direction}`,
    question: laterWorkQuestion(trip),
    origin: direction === "undo" ? { restored: new Set(written) } : {},
    run: () => takeTrip(repo, trip, snapshot).then(() => SUCCESS),
    explain: () => text.undo.did[direction](command),
  };
}

export const travel = (direction: Direction): Action => ({
  refusal: () => undefined,
  plan: async (context) => planTravel(context.repo, await context.reread(), direction),
});
