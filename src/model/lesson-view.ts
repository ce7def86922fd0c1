/** One of the board's own panes, or commands whose output takes the diff's place, with "; " between them. */
export type LessonView = "diff" | "versions" | "commits" | "conflict" | `${"git " | "cat " | "ls"}${string}`;

/** A command, and what it printed just now. */
export interface CommandOutput {
  command: string;
  /** With git's own colour codes in them. */
  lines: string[];
}

export const commandsShownBy = (view: LessonView): string[] =>
  /^(git|cat|ls)\b/.test(view) ? view.split("; ") : [];

/** The first command is the pane's title, and each later one takes a line. */
export const outputHeight = (outputs: readonly CommandOutput[]): number =>
  outputs.reduce((sum, { lines }) => sum + 1 + lines.length, -1);
