import { gitMessage } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import type { Notice } from "../model/dialog-content.js";
import { Failure } from "../model/failure.js";
import type { LongWork } from "../model/long-work.js";
import { isFolder } from "../model/path.js";
import { changesIn, type Snapshot } from "../model/snapshot.js";
import { previewCommand, type CommandResult } from "../preview/preview-command.js";
import { Unpreviewable } from "../preview/unpreviewable.js";
import { runInScratch, type ScratchResult } from "../preview/scratch.js";
import { displayPath } from "../view/display-text.js";
import type { Plan, PlanContext } from "./plan.js";
import { destinationsOf, subjectOf } from "../view/sentences.js";

export type Preview = ScratchResult<CommandResult>;

const CONFLICTS_NAMED = 10;

/** Runs the plan in a scratch repository, or throws Unpreviewable. */
export function previewPlan(
  plan: Plan,
  { repo, config }: PlanContext,
  reading: Promise<Snapshot>,
  work: LongWork,
): Promise<Preview> {
  if (plan.typed) return previewCommand({ repo, config, before: reading, command: plan.typed, work });
  if (!(plan.scope ?? plan.assess) || (plan.onTerminal && !plan.rehearse))
    throw new Unpreviewable((text) => text.preview.notThisAction);
  return runInScratch(repo, async () => {
    const before = await reading;
    const { scope, origin } = (await plan.assess?.(before)) ?? plan;
    return {
      config,
      before,
      needs: [...(scope?.files ?? []), ...(scope?.index ?? [])],
      origin,
      work,
      run: async (scratch) =>
        plan.rehearse?.(scratch, work) ?? { ...(await plan.run(scratch, work)), refs: [] },
    };
  });
}

/** What a preview found, beyond its arrows. */
export function previewFindings(
  text: Catalogue,
  { result, transition: { before, after, moves } }: Preview,
): string[] {
  const words = text.preview;
  const known = new Set(changesIn(before.changes, "conflicted").map(({ path }) => path));
  const conflicts = changesIn(after.changes, "conflicted").flatMap(({ path }) =>
    known.has(path) ? [] : displayPath(path),
  );
  const more =
    conflicts.length > CONFLICTS_NAMED ? [text.board.more(conflicts.length - CONFLICTS_NAMED)] : [];
  if (conflicts.length > 0)
    return [words.wouldConflict([...conflicts.slice(0, CONFLICTS_NAMED), ...more].join(", "))];
  if (result.code !== 0) return [words.wouldFail(result.code)];
  return moves.length + result.refs.length === 0 ? [words.wouldMoveNothing] : [];
}

export function previewNotice(text: Catalogue, { command }: Plan, preview: Preview | Failure): Notice {
  if (preview instanceof Failure) return { tone: "preview", command, text: preview.wording(text) };
  const { code, refs } = preview.result;
  const { moves, before, after } = preview.transition;
  const count = new Set(moves.map(({ path }) => path)).size;
  // A folder can hold thousands of files, so it is named and not counted as one.
  const what = moves.some(({ path }) => isFolder(path)) ? subjectOf(moves, text) : text.moved.files(count);
  const said =
    code !== 0 &&
    changesIn(after.changes, "conflicted").length <= changesIn(before.changes, "conflicted").length
      ? [gitMessage(preview.result)]
      : [];
  const sentences = [
    ...(count > 0 ? [text.preview.wouldMove(what, destinationsOf(moves, text))] : []),
    ...previewFindings(text, preview),
    text.preview.nothingChanged,
  ];
  return { tone: "preview", command, text: [sentences.join(" "), ...said].join("\n"), refs };
}
