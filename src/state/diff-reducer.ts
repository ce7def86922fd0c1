import { isDeepStrictEqual } from "node:util";
import {
  focusOn,
  withOwnLines,
  type Focus,
  type LoadedDiff,
  type Versions,
} from "../model/diff-selection.js";
import type { DiffScroll } from "../view/diff-scroll.js";
import type { AppEvent } from "./events.js";

export interface DiffState extends DiffScroll {
  /** The cell that was read, and at which revision of the repository. The cursor may since have moved on. */
  cellId: string;
  revision: number;
  loaded?: LoadedDiff;
  /** Set while the keys act on the diff. */
  focus?: Focus;
  showVersions: boolean;
  versions?: Versions;
}

export const NO_DIFF: DiffState = { cellId: "", revision: -1, top: 0, follows: true, showVersions: false };

/** An unchanged value keeps its identity, so that nothing is wrapped or coloured again. */
const keepSame = <Value>(old: Value, fresh: Value): Value => (isDeepStrictEqual(old, fresh) ? old : fresh);

function afterRead(
  state: DiffState,
  { cellId, revision, diff: read, versions }: Extract<AppEvent, { type: "diffRead" }>,
): DiffState {
  if (cellId !== state.cellId)
    return { ...NO_DIFF, showVersions: state.showVersions, cellId, revision, loaded: read, versions };
  const diff = state.focus ? withOwnLines(read) : read;
  const same = isDeepStrictEqual(state.loaded?.body, diff?.body);
  // The same cell keeps its scroll position and, as nearly as can be, its selection.
  const focus = same ? state.focus : diff && state.focus && focusOn(diff, state.focus);
  return {
    ...state,
    revision,
    focus,
    follows: state.follows || (!same && focus !== undefined),
    loaded: keepSame(state.loaded, diff),
    versions: keepSame(state.versions, versions),
  };
}

/** The revision is forgotten so that the cell is read again, now with or without its versions. */
const showingVersions = (state: DiffState, showVersions: boolean): DiffState => ({
  ...state,
  showVersions,
  versions: showVersions ? state.versions : undefined,
  focus: undefined,
  revision: -1,
  top: 0,
  follows: true,
});

function applyEvent(state: DiffState, event: AppEvent): DiffState {
  switch (event.type) {
    case "diffRead":
      return afterRead(state, event);
    case "diffEntered": {
      const loaded = withOwnLines(state.loaded);
      return { ...state, loaded, focus: loaded && focusOn(loaded), top: 0, follows: true };
    }
    case "diffLeft":
      // The cell is read again, in case it has converted text to go back to.
      return state.focus ? { ...state, focus: undefined, revision: -1, top: 0, follows: true } : state;
    case "diffSelected":
      return { ...state, focus: event.focus, top: event.top, follows: true };
    case "diffScrolled":
      return { ...state, top: event.top, follows: false };
    case "versionsToggled":
      return showingVersions(state, !state.showVersions);
    case "viewOpened":
      return showingVersions(state, event.view === "versions");
    default:
      return state;
  }
}

/** `cellId` is the cell under the cursor. The keys leave the diff when that is no longer the one that it shows. */
export function diffReducer(state: DiffState, event: AppEvent, cellId: string): DiffState {
  const next = applyEvent(state, event);
  return next.focus && next.cellId !== cellId ? { ...next, focus: undefined } : next;
}
