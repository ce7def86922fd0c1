import { FLAT_BOARD, type BoardOptions, type Lane } from "../model/rows.js";
import { cursorOn, followCursor, nearestCursor, type Cursor } from "../model/cursor.js";
import type { Flight } from "../model/flight.js";
import type { Move } from "../model/moves.js";
import type { RepoPath } from "../model/path.js";
import type { Snapshot } from "../model/snapshot.js";
import { boardRows, type BoardRows } from "./board-rows.js";
import type { AppEvent } from "./events.js";

export interface BoardState extends BoardRows {
  options: BoardOptions;
  /** Untracked folders whose files are listed. */
  openFolders: ReadonlySet<RepoPath>;
  showIgnored: boolean;
  /** Unset until the user overrules git's setting. */
  showUntracked?: boolean;
  cursor?: Cursor;
  /** The lane that the user last stepped to. */
  preferredLane?: Lane;
  /** How often the cursor's file has left the board, putting the cursor on another. */
  cursorLosses: number;
  marks: ReadonlySet<string>;
  /** The row on which the user began to extend the marks. */
  markAnchor?: string;
  /** The first row in view when the cursor last moved. */
  top: number;
  /** The board scrolls to an arrow that is out of view, until the user moves the cursor. */
  visitsArrow: boolean;
}

/** The state of the other reducers that the rows are built from. */
export interface BoardSource {
  snapshot: Snapshot | undefined;
  flight: Flight | undefined;
}

export const emptyBoard = (): BoardState => ({
  ...boardRows(undefined, undefined, FLAT_BOARD),
  options: FLAT_BOARD,
  openFolders: new Set(),
  showIgnored: false,
  cursorLosses: 0,
  marks: new Set(),
  top: 0,
  visitsArrow: false,
});

function toggled<Item>(set: ReadonlySet<Item>, item: Item): Set<Item> {
  const copy = new Set(set);
  if (!copy.delete(item)) copy.add(item);
  return copy;
}

/** Moving away from where the marking began marks rows, and moving back unmarks them. */
function extendMarks(state: BoardState, to: Cursor): Pick<BoardState, "marks" | "markAnchor"> {
  const { cursor: from = to, rows, markAnchor = from.key } = state;
  const anchor = rows.findIndex(({ key }) => key === markAnchor);
  const marks = new Set(state.marks).add(from.key).add(to.key);
  if (anchor !== -1 && Math.abs(to.index - anchor) < Math.abs(from.index - anchor)) marks.delete(from.key);
  return { marks, markAnchor };
}

function applyEvent(state: BoardState, event: AppEvent): BoardState {
  const { options } = state;
  const listing = (changes: Partial<BoardOptions>): BoardState => ({
    ...state,
    options: { ...options, ...changes },
  });
  switch (event.type) {
    case "cursorMoved": {
      const { cursor, top, preferredLane = state.preferredLane } = event;
      return { ...state, cursor, top, preferredLane, markAnchor: undefined, visitsArrow: false };
    }
    case "marksExtended":
      return {
        ...state,
        ...extendMarks(state, event.cursor),
        cursor: event.cursor,
        top: event.top,
        visitsArrow: false,
      };
    case "markToggled":
      return { ...state, marks: toggled(state.marks, event.key), markAnchor: undefined };
    case "marksCleared":
    case "conflictsEntered":
      return state.marks.size > 0 ? { ...state, marks: new Set(), markAnchor: undefined } : state;
    case "conflictsAppeared": {
      const first = state.rows.findIndex(
        ({ cells, group }) => !group && cells[0]?.changes[0]?.place === "conflicted",
      );
      return {
        ...state,
        cursor: cursorOn(state.rows, first) ?? state.cursor,
        cursorLosses: state.cursorLosses + 1,
      };
    }
    case "filterChanged":
      return listing({ filter: event.filter });
    case "treeToggled":
      return listing({ tree: !options.tree });
    case "groupToggled":
      return listing({ closedGroups: toggled(options.closedGroups, event.path) });
    case "stashOpened":
      return listing({ openStashes: new Map(options.openStashes).set(event.oid, event.files) });
    case "stashClosed":
      return listing({ openStashes: new Map([...options.openStashes].filter(([oid]) => oid !== event.oid)) });
    case "folderToggled":
      return { ...state, openFolders: toggled(state.openFolders, event.path) };
    // Git lists ignored files only along with the untracked ones.
    case "ignoredToggled":
      return { ...state, showIgnored: !state.showIgnored, showUntracked: true };
    case "untrackedChosen":
      return { ...state, showUntracked: event.shown, showIgnored: state.showIgnored && event.shown };
    default:
      return state;
  }
}

/** Where the cursor goes when its file has left the board. */
function cursorAfterLoss(was: Cursor | undefined, { rows, movesByRow }: BoardRows): Cursor | undefined {
  // From a stash entry that was popped, the files that came out of it are the natural next stop.
  const unpacked =
    was?.lane === "stash" ? rows.findIndex(({ key }) => movesByRow.get(key)?.[0]?.from === "stash") : -1;
  const near = was?.index ?? 0;
  const next = cursorOn(rows, unpacked) ?? nearestCursor(rows, near, 1);
  // Stay among the files while there are any: the same keys mean other things on a stash entry.
  return next?.lane === "stash" && was?.lane !== "stash" ? nearestCursor(rows, near - 1, -1) : next;
}

/** Builds the rows again, and keeps the cursor and the marks on their files. */
function rebuild(
  state: BoardState,
  { snapshot, flight }: BoardSource,
  newMoves: readonly Move[],
): BoardState {
  const built = boardRows(snapshot, flight, state.options, state.names);
  const followed = state.cursor && followCursor(state.cursor, built.rows, newMoves);
  const stillMarked =
    state.marks.size > 0
      ? built.rows.filter(({ key, cells }) => cells.length > 0 && state.marks.has(key))
      : [];
  return {
    ...state,
    ...built,
    cursor: followed ?? cursorAfterLoss(state.cursor, built),
    cursorLosses: state.cursorLosses + (state.cursor && !followed ? 1 : 0),
    marks: new Set(stillMarked.map(({ key }) => key)),
  };
}

export function boardReducer(
  state: BoardState,
  event: AppEvent,
  source: BoardSource,
  previous: BoardSource,
): BoardState {
  const next = applyEvent(state, event);
  const { snapshot, flight } = source;
  if (flight !== previous.flight)
    return rebuild(
      { ...next, visitsArrow: flight !== undefined },
      source,
      flight?.preview === false ? flight.moves : [],
    );
  const sameRows =
    next.options === state.options &&
    snapshot?.changes === previous.snapshot?.changes &&
    snapshot?.stashes === previous.snapshot?.stashes;
  return sameRows ? next : rebuild(next, source, []);
}
