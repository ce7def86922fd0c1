import type { Plan } from "../commands/plan.js";
import { someOf } from "../commands/report.js";
import { runStep } from "../commands/slow-steps.js";
import { readRefChanges } from "../git/read-ref-changes.js";
import { readRefs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { SUCCESS } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import type { Question } from "../model/dialog-content.js";
import { Failure } from "../model/failure.js";
import { pathText, unique } from "../model/path.js";
import type { RefChange } from "../model/ref-changes.js";
import type { Snapshot } from "../model/snapshot.js";
import { listEntries, readRecordIfWhole } from "../undo/journal.js";
import { describeRecovery, labelOf } from "../undo/entry-label.js";
import { applyStep, planStep, type Direction, type SlotName, type UndoStep } from "../undo/undo-step.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";

const nameSlots = ({ undo }: Catalogue, slots: SlotName[]): string[] =>
  unique(
    slots.map(({ part, name }) => (part === "files" ? displayPath(name) : undo.parts[part](pathText(name)))),
  );

function questionAbout(text: Catalogue, step: UndoStep, { branch }: Snapshot): Question | undefined {
  const { changedSince, record, direction, onOtherBranch, pushedTo } = step;
  const words = text.undo;
  const concerns = [
    ...(onOtherBranch
      ? [words.otherBranch(record.branch ?? words.noBranch, branch.name ?? words.noBranch)]
      : []),
    ...(pushedTo ? [words.pushed(pushedTo)] : []),
  ];
  const asked = { warning: concerns.join(" ") || undefined, yes: words.anyway[direction] };
  if (changedSince.length === 0)
    return asked.warning
      ? {
          ...asked,
          title: words.goOn[direction](labelOf(record, text)),
          items: nameSlots(text, step.changes),
        }
      : undefined;
  return {
    ...asked,
    title: words[record.interrupted ? "interrupted" : "changedSince"](labelOf(record, text)),
    items: nameSlots(text, changedSince),
    notes: [words.replacesLaterWork[direction]],
  };
}

/** `id` picks an entry of the journal other than the next one. */
export async function planUndoOrRedo(
  context: Pick<Context, "text" | "repo" | "reread" | "frontEnd">,
  direction: Direction,
  id?: number,
): Promise<Plan> {
  const { text, repo } = context;
  const words = text.undo;
  const [snapshot, step] = await runStep(context, "reading", async (work) => {
    const now = await context.reread();
    return [now, await planStep(repo, direction, now, work, id)] as const;
  });
  if (!step) throw new Failure(id === undefined ? words.nothing[direction] : words.noSuchEntry(id), 1);
  const { before, lost = [], hasGaps, outside } = step.record;
  const command = labelOf(step.record, text);
  // Only what is written to disk comes back from the bin. A change to the index alone is a move between columns.
  const written = before.files.flatMap(([path, value]) => (value ? path : []));
  // A file that undo removes may be a deletion that had been discarded.
  const changed = step.changes.flatMap(({ part, name }) => (part === "files" ? name : []));
  let refs: RefChange[] = [];
  return {
    command: `git stages ${direction}${id === undefined ? "" : ` ${id}`}`,
    question: questionAbout(text, step, snapshot),
    origin: direction === "undo" ? { restored: new Set([...written, ...changed]) } : {},
    async run(_repo, running) {
      const refsBefore = step.changes.some(({ part }) => part === "refs") ? await readRefs(repo) : undefined;
      const failed = await applyStep(repo, step, snapshot, running);
      if (refsBefore) refs = await readRefChanges(repo, refsBefore, () => [], "journal");
      const notBack = [...nameSlots(text, failed), ...(direction === "undo" ? lost.map(displayPath) : [])];
      if (notBack.length > 0) throw new Failure(words.inPart[direction](command, someOf(text, notBack)), 1);
      return SUCCESS;
    },
    restoresConflicts: true,
    movedRefs: () => refs,
    explain: () =>
      (outside && direction === "undo"
        ? describeRecovery(step.record, text)
        : words.did[direction](command)) + (hasGaps ? `\n${words.onlyWhatWasSaved}` : ""),
  };
}

/** The latest loss that git caused, unless an action of ours came after it. A file that merely vanished is passed over. */
function latestLoss(repo: Repo): number | undefined {
  for (const entry of listEntries(repo).filter(({ status }) => status === "done")) {
    const outside = readRecordIfWhole(entry)?.outside;
    if (!outside) return undefined;
    if (outside.byGit) return entry.id;
  }
  return undefined;
}

export const undo: Action = {
  refusal: () => undefined,
  plan: (context) => planUndoOrRedo(context, "undo", context.offeredEntry ?? latestLoss(context.repo)),
};

export const redo: Action = {
  refusal: () => undefined,
  plan: (context) => planUndoOrRedo(context, "redo"),
};
