import { isDeepStrictEqual } from "node:util";
import type { Repo } from "../git/repo.js";
import { text } from "../messages/index.js";
import { focusOn, type LoadedDiff } from "../model/diff-selection.js";
import { messageOf } from "../model/failure.js";
import { readCellDiff } from "../screen/read-cell-diff.js";
import { diffContent, type DiffContent } from "../view/diff-content.js";
import { diffTop } from "../view/diff-scroll.js";
import { cellAtCursor } from "./derive.js";
import type { AppState, DiffPane } from "./state.js";
import type { Store } from "./store.js";

/** A held-down key passes over a row faster than this, and starts no git for it. */
const SETTLE_MS = 40;

export const cellId = ({ cursor }: AppState): string => (cursor ? `${cursor.lane} ${cursor.key}` : "");

export function viewportOf(pane: DiffPane, { layout, theme }: AppState): DiffContent & { top: number } {
  const content = diffContent(pane, undefined, layout.diff ?? { width: 80, height: 1 }, theme.glyphs, text);
  return { ...content, top: diffTop(content, pane, pane.focus) };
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
    const failed = (error: unknown): LoadedDiff => ({
      path: at?.row.path ?? "",
      body: { kind: "error", wording: () => messageOf(error, text) },
      movable: false,
    });
    const content = at && (await readCellDiff(this.repo, at.row, at.cell, signal).catch(failed));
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
  private paneFor(id: string, content: LoadedDiff): DiffPane {
    const old = this.store.state.diff?.id === id ? this.store.state.diff : undefined;
    if (old && isDeepStrictEqual(old.body, content.body)) return { ...old, ...content, body: old.body };
    return {
      id,
      ...content,
      top: old?.top ?? 0,
      follows: old?.follows ?? true,
      focus: old?.focus && focusOn(content, old.focus),
    };
  }
}
