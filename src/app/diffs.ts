import { isDeepStrictEqual } from "node:util";
import { hasMovableLines } from "../actions/lines.js";
import { readDiff } from "../git/read-diffs.js";
import { statAt } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import { readStashFiles } from "../git/stashes.js";
import { untrackedInside } from "../git/status.js";
import { text } from "../messages/index.js";
import type { Cell, Row } from "../model/board.js";
import {
  focusOn,
  revealSelection,
  rowsOf,
  scrollDiff,
  type DiffPane,
  type DiffSide,
} from "../model/diff-selection.js";
import { messageOf } from "../model/failure.js";
import { isFolder } from "../model/path.js";
import { stashName, SYMLINK_MODE, type Change } from "../model/snapshot.js";
import { letterOf } from "../view/row-label.js";
import { displayPath } from "../view/display-text.js";
import { cellAtCursor } from "./derive.js";
import type { AppState } from "./state.js";
import type { Store } from "./store.js";

/** A held-down key passes over a row faster than this, and starts no git for it. */
const SETTLE_MS = 40;

type Content = Pick<DiffPane, "title" | "sides" | "edit" | "body" | "movable">;

export const cellId = ({ cursor }: AppState): string => (cursor ? `${cursor.lane} ${cursor.key}` : "");

/** The lines under the pane's title. */
export const diffHeight = ({ layout }: AppState): number => Math.max(1, layout.diff?.height ?? 0);

function sidesOf({ place, before }: Change): [DiffSide, DiffSide] {
  if (place === "staged") return ["commit", "index"];
  if (place === "conflicted") return ["ours", "disk"];
  return [before ? "index" : "nothing", "disk"];
}

async function readContent(repo: Repo, row: Row, { changes }: Cell, signal: AbortSignal): Promise<Content> {
  const { stash, stashFile } = row;
  const title = displayPath(row.path);
  if (stash && stashFile) {
    const body = await readDiff(repo, stashFile, false, signal);
    return {
      title,
      sides: [stashFile.untracked ? "nothing" : "stash-base", "stash"],
      edit: stashFile,
      body,
      movable: false,
    };
  }
  const listing = (name: string, files: { letter: string; path: string }[]): Content => ({
    title: `${name}: ${text.moved.files(files.length)}`,
    body: { kind: "files", files },
    movable: false,
  });
  if (stash) {
    const files = await readStashFiles(repo, stash);
    return listing(
      stashName(stash),
      files.map((file) => ({ path: file.path, letter: file.untracked ? "?" : letterOf(file) })),
    );
  }
  const [change] = changes;
  if (row.group || !change)
    return listing(
      title,
      changes.map((each) => ({ path: each.path, letter: letterOf(each) })),
    );
  if (isFolder(change.path)) {
    const note =
      change.kind === "repository"
        ? text.board.about.repository(title)
        : change.place === "ignored" && text.board.about.ignored(title);
    if (note) return { title, body: { kind: "error", message: note }, movable: false };
    return listing(
      title,
      (await untrackedInside(repo, [change.path])).map((path) => ({ path, letter: "?" })),
    );
  }
  const isNewLink =
    !change.after && change.place !== "staged" && statAt(repo.top, change.path)?.isSymbolicLink();
  const edit = isNewLink ? { ...change, after: { mode: SYMLINK_MODE } } : change;
  const body = await readDiff(repo, change, change.place !== "staged", signal);
  return {
    title,
    sides: sidesOf(change),
    edit: change.place === "conflicted" ? undefined : edit,
    body,
    movable: hasMovableLines(edit),
  };
}

/** Keeps the diff pane showing the cell under the cursor. */
export class DiffLoader {
  private wanted = "";
  private timer: NodeJS.Timeout | undefined;
  private loading = new AbortController();
  private readonly unsubscribe: () => void;

  constructor(
    private readonly repo: Repo,
    private readonly store: Store,
  ) {
    this.unsubscribe = store.subscribe(() => this.follow());
  }

  /** Reads the diff now, whether or not there is room to show it. */
  async load(): Promise<DiffPane | undefined> {
    this.cancel();
    const { signal } = (this.loading = new AbortController());
    const [at, id] = [cellAtCursor(this.store.state), cellId(this.store.state)];
    this.wanted = this.want();
    const failed = (error: unknown): Content => ({
      title: displayPath(at?.row.path ?? ""),
      body: { kind: "error", message: messageOf(error, text) },
      movable: false,
    });
    const content = at && (await readContent(this.repo, at.row, at.cell, signal).catch(failed));
    if (signal.aborted) return undefined;
    this.store.update({ diff: content && this.paneFor(id, content) });
    return this.store.state.diff;
  }

  close(): void {
    this.unsubscribe();
    this.cancel();
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.loading.abort();
  }

  private want(): string {
    return `${this.store.state.revision} ${cellId(this.store.state)}`;
  }

  private follow(): void {
    const { state } = this.store;
    if (state.diff?.focus && state.diff.id !== cellId(state))
      return this.store.update({ diff: { ...state.diff, focus: undefined } });
    if (!state.layout.diff || this.wanted === this.want()) return;
    this.wanted = this.want();
    this.cancel();
    this.timer = setTimeout(() => void this.load(), SETTLE_MS);
  }

  /** The same cell keeps its scroll position and, as nearly as can be, its selection. */
  private paneFor(id: string, content: Content): DiffPane {
    const old = this.store.state.diff?.id === id ? this.store.state.diff : undefined;
    if (old && isDeepStrictEqual(old.body, content.body)) return { ...old, ...content, body: old.body };
    const { body } = content;
    const rows =
      body.kind === "text"
        ? rowsOf(body)
        : body.kind === "files"
          ? body.files.map(() => ({ heading: "" }))
          : [];
    const pane: DiffPane = { id, ...content, rows, top: old?.top ?? 0, left: old?.left ?? 0 };
    const height = diffHeight(this.store.state);
    return old?.focus
      ? revealSelection({ ...pane, focus: focusOn(pane, old.focus) }, height)
      : scrollDiff(pane, 0, height);
  }
}
