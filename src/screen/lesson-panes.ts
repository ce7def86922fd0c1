import { rowCount } from "../model/history.js";
import { outputHeight, type CommandOutput } from "../model/lesson-view.js";
import type { AppState } from "../state/app-state.js";
import type { PaneDemands } from "../view/panes.js";

/** A diff has a heading for each hunk, and the three versions have their names besides. */
const HEADING_LINES = 2;
const DIFF_LINES = { least: 5, most: 8 };

/** A lesson's commands give way to whatever the learner opens in that pane. */
export function outputsInView({ lesson, diff, history, conflict }: AppState): CommandOutput[] | undefined {
  return diff.focus || diff.showVersions || history || conflict ? undefined : lesson.outputs;
}

/** The lines that a lesson's view needs. Once the learner works in a diff or a conflict, that takes the room. */
export function linesFeatured(state: AppState): PaneDemands["featured"] {
  const { lesson, diff, history, conflict, repository, flight } = state;
  if (!lesson.view || diff.focus || conflict) return undefined;
  const outputs = outputsInView(state);
  if (outputs) {
    // A log says all that the commit list would, so in a short pane it takes that room too.
    const least = /^git (ref)?log/.test(outputs[0]?.command ?? "") ? DIFF_LINES.most : 1;
    return { lists: 0, diff: Math.max(least, outputHeight(outputs)) };
  }
  if (history || (lesson.view === "commits" && !diff.showVersions))
    // Commits that have just left stay in the list for a moment.
    return { lists: rowCount(history ?? repository) + (flight?.commits?.left.length ?? 0), diff: 0 };
  const { body } = diff.loaded ?? {};
  const lines = body?.kind === "text" ? body.lines.length + HEADING_LINES : 0;
  return { lists: 0, diff: Math.max(DIFF_LINES.least, Math.min(lines + 1, DIFF_LINES.most)) };
}
