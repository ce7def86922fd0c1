import { gitMessage } from "../git/run.js";
import { text } from "../messages/index.js";
import type { Notice } from "../model/dialog.js";
import { changesIn } from "../model/snapshot.js";
import { previewCommand, type Outcome } from "../preview/preview-command.js";
import { Unpreviewable } from "../preview/scratch-files.js";
import { runInScratch, type ScratchResult } from "../preview/scratch.js";
import { displayPath } from "../view/display-text.js";
import type { Context, Plan } from "../actions/action.js";
import { destinationsOf } from "../view/sentences.js";

export type Preview = ScratchResult<Outcome>;

const CONFLICTS_NAMED = 10;

/** Runs the plan itself in a scratch repository, or throws Unpreviewable. */
export function previewPlan(
  plan: Plan,
  { repo, config, snapshot: before }: Pick<Context, "repo" | "config" | "snapshot">,
): Promise<Preview> {
  const { typed, scope, origin } = plan;
  if (typed) return previewCommand({ repo, config, before, command: typed });
  if (!scope || plan.onTerminal) throw new Unpreviewable(text.preview.notThisAction);
  const needs = [...(scope.files ?? []), ...(scope.index ?? [])];
  return runInScratch(repo, () => ({
    config,
    before,
    needs,
    origin,
    run: async (scratch) => ({ ...(await plan.run(scratch)), refs: [] }),
  }));
}

/** What a preview found, beyond its arrows. */
export function previewFindings({ result, transition: { before, after, moves } }: Preview): string[] {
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

export function previewNotice({ command }: Plan, preview: Preview): Notice {
  const { code, refs } = preview.result;
  const { moves, before, after } = preview.transition;
  const count = new Set(moves.map(({ path }) => path)).size;
  const said =
    code !== 0 &&
    changesIn(after.changes, "conflicted").length <= changesIn(before.changes, "conflicted").length
      ? [gitMessage(preview.result)]
      : [];
  const sentences = [
    ...(count > 0 ? [text.preview.wouldMove(text.moved.files(count), destinationsOf(moves, text))] : []),
    ...previewFindings(preview),
    text.preview.nothingChanged,
  ];
  return { tone: "preview", command, text: [sentences.join(" "), ...said].join("\n"), refs };
}
