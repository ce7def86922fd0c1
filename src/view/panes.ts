import type { Point, Size } from "../model/keys.js";

/** A pane's content. Its borders run around it, and its heading is on the line above. */
export interface Rect extends Point, Size {}

/** A pane that there is no room for is left out. */
export interface Panes {
  board?: Rect;
  stash?: Rect;
  commits?: Rect;
  diff?: Rect;
  /** Whether a rule runs under the lowest panes. */
  closed: boolean;
}

export interface PaneDemands {
  files: number;
  stashRows: number;
  commits: number;
  cursorInStash: boolean;
  cursorInCommits: boolean;
  /** An entry is open, so the stash needs room for file names. */
  stashIsOpen: boolean;
  /** It is enlarged while the user works in it. */
  diff: "none" | "shown" | "enlarged";
  /** The lines that a lesson's text speaks of, which are granted before any others but the board's. */
  featured?: { lists: number; diff: number };
}

const NARROWEST_FRAME = 12;
/** A terminal shorter than this has no room for a diff under the board, unless the user asks for it. */
const SHORT_BELOW = 20;
/** Under this height, an enlarged diff takes the board's place. */
const DIFF_ALONE_BELOW = 11;
const DIFF_BESIDE_FROM = 140;
const LISTS_BESIDE_FROM = { short: 100, tall: 150 };
const LISTS_SHARE_A_LINE_FROM = 70;
/** With its borders, the board needs this much for three columns of ordinary names. */
const BOARD_WIDTH = 79;
const WIDEST_LISTS = 60;
const EMPTY_STASH_WIDTH = 12;
const OPEN_STASH_WIDTH = 33;
const LEAST_DIFF = 5;

type Part = "board" | "stash" | "commits" | "diff";
type Heights = Partial<Record<Part, number>>;
/** A part, the height that it would like, and the least that is of any use to it. */
type Claim = [part: Part, wanted: number, least?: number];

/** Grants claims in order, while lines last. A part's first claim also pays for the rule above it. */
function shareLines(lines: number, claims: (Claim | false)[]): Heights {
  const heights: Heights = {};
  let left = lines;
  for (const [part, wanted, least = Math.min(1, wanted)] of claims.filter((claim) => claim !== false)) {
    const had = heights[part] ?? -1;
    const height = Math.max(had, Math.min(wanted, had + left));
    if (height < least) continue;
    heights[part] = height;
    left -= height - had;
  }
  return heights;
}

/**
 * The heights of panes that are stacked. `lists` says whether the stash and the commits each have lines of their own,
 * share them, or stand beside the board. Shares are of `usualLines`, so that a tall notice covers the diff and
 * leaves the rows where they are.
 */
function stackHeights(
  lines: number,
  usualLines: number,
  lists: "stacked" | "shared" | "beside",
  short: boolean,
  { files, stashRows, commits, cursorInStash, cursorInCommits, diff, featured }: PaneDemands,
): Heights {
  const share = (fraction: number): number => Math.floor(usualLines * fraction);
  const mostList = usualLines >= 40 ? 5 : usualLines >= 26 ? 4 : 3;
  // An empty board shows a few lines of advice, and lists beside the board need some height too.
  const rows = Math.max(
    files || (!featured ? 3 : lists === "stacked" ? 2 : 1),
    lists === "beside" && diff !== "enlarged" ? Math.min(stashRows, 2) + 4 : 1,
  );
  const board = (most: number): Claim => ["board", Math.min(rows, Math.max(1, most))];
  const listsUpTo = (most: number): Claim[] => {
    const [stashLines, commitLines] = [
      Math.min(stashRows, most),
      Math.min(Math.max(1, commits, featured?.lists ?? 0), most),
    ];
    if (lists === "beside") return [];
    if (lists === "shared") return [["commits", Math.max(stashLines, commitLines)]];
    const stash: Claim = ["stash", stashLines];
    return stashRows > 0
      ? [stash, ["commits", commitLines]]
      : [["commits", commitLines], ...(short ? [] : [stash])];
  };
  const entries = Math.min(
    cursorInCommits ? commits : stashRows,
    Math.max(3, share(cursorInCommits && short && diff !== "enlarged" ? 0.6 : 0.3)),
  );
  const cursorInList = cursorInStash || cursorInCommits;
  const cursorList = {
    stacked: cursorInCommits ? "commits" : "stash",
    shared: "commits",
    beside: "board",
  } as const;
  const forCursor: Claim | false = cursorInList && [
    cursorList[lists],
    entries + (lists === "beside" ? 2 : 0),
  ];
  const hasDiff = diff !== "none";

  if (featured)
    return shareLines(lines, [
      board(share(0.4)),
      forCursor,
      hasDiff && featured.diff > 0 && ["diff", featured.diff],
      ...listsUpTo(Math.max(1, featured.lists)),
      board(Infinity),
      hasDiff && ["diff", 3, 2],
      ...listsUpTo(mostList),
      hasDiff && ["diff", Infinity, 2],
      lists !== "beside" && ["commits", Infinity],
      ["board", Infinity],
    ]);
  if (diff === "enlarged") {
    const roomy = usualLines >= 18;
    return shareLines(lines, [
      board(Math.max(3, share(0.2))),
      forCursor,
      ["diff", share(0.55)],
      ...(roomy ? listsUpTo(1) : []),
      ["diff", Infinity],
    ]);
  }
  return shareLines(lines, [
    board(cursorInList ? 1 : 3),
    forCursor,
    // A commit's message and diffs matter more there than the rows of the board.
    cursorInCommits && hasDiff && !short && ["diff", share(0.35), 2],
    board(short ? Math.max(5, share(0.5)) : share(0.35)),
    ...listsUpTo(1),
    short && board(Infinity),
    hasDiff && !short && board(share(0.43)),
    ...(short ? [] : listsUpTo(2)),
    hasDiff && ["diff", Math.max(LEAST_DIFF, share(0.32)), short ? 3 : 2],
    board(share(0.55)),
    ...listsUpTo(mostList),
    hasDiff && ["diff", Infinity, 2],
    board(Infinity),
    ...listsUpTo(Infinity),
    lists !== "beside" && !hasDiff && ["commits", Infinity],
    ["board", Infinity],
  ]);
}

/** The stash over the commits, in a pane beside the board. */
function listsBeside(
  area: Rect,
  { stashRows, cursorInStash, cursorInCommits }: PaneDemands,
): Pick<Panes, "stash" | "commits"> {
  const { stash, commits } = shareLines(area.height + 1, [
    cursorInStash && ["stash", 1],
    ["commits", 1],
    (stashRows > 0 || area.height > 3) && [
      "stash",
      Math.min(stashRows, cursorInCommits ? 1 : Math.max(1, Math.floor(area.height / 2))),
    ],
    ["commits", Infinity],
    ["stash", Infinity],
  ]);
  return {
    stash: stash === undefined ? undefined : { ...area, height: stash },
    commits: commits === undefined ? undefined : { ...area, y: area.y + (stash ?? -1) + 1, height: commits },
  };
}

/**
 * Divides `area`, borders included, among the panes. `borrowed` is how many lines a tall notice has taken from
 * it. The board is as tall as its rows need, and the diff gets the rest.
 */
export function placePanes(
  area: Rect,
  borrowed: number,
  terminalHeight: number,
  demands: PaneDemands,
): Panes {
  const closed = area.height >= 5;
  const lines = area.height - (closed ? 1 : 0);
  if (area.width < NARROWEST_FRAME || lines < 2) return { closed };
  const whole = { x: area.x + 1, y: area.y + 1, width: area.width - 2, height: lines - 1 };
  const short = Math.min(terminalHeight, lines + borrowed + 5) < SHORT_BELOW;

  if (short && demands.diff !== "none" && area.width >= DIFF_BESIDE_FROM) {
    const width = Math.max(BOARD_WIDTH + 1, Math.floor(area.width / 2));
    const diff = { ...whole, x: area.x + width, width: area.width - width - 1 };
    return {
      ...placePanes({ ...area, width }, borrowed, terminalHeight, { ...demands, diff: "none" }),
      diff,
    };
  }
  if (demands.diff === "enlarged" && !demands.featured && lines < DIFF_ALONE_BELOW - 1)
    return { closed, diff: whole };

  const beside = area.width >= LISTS_BESIDE_FROM[short ? "short" : "tall"];
  const lists = beside ? "beside" : area.width >= LISTS_SHARE_A_LINE_FROM ? "shared" : "stacked";
  const heights = stackHeights(lines, lines + borrowed, lists, short, demands);
  const panes: Panes = { closed };
  let y = whole.y;
  for (const part of ["board", "stash", "commits", "diff"] as const) {
    const height = heights[part];
    if (height === undefined) continue;
    panes[part] = { ...whole, y, height };
    y += height + 1;
  }

  const { board, commits } = panes;
  const forFiles = demands.stashIsOpen ? OPEN_STASH_WIDTH : 0;
  if (lists === "beside" && board) {
    const width = Math.max(
      forFiles,
      Math.min(WIDEST_LISTS, Math.round(area.width * 0.3), area.width - BOARD_WIDTH - 1),
    );
    const besideBoard = { ...board, x: board.x + board.width - width, width };
    return {
      ...panes,
      board: { ...board, width: board.width - width - 1 },
      ...listsBeside(besideBoard, demands),
    };
  }
  if (lists === "shared" && commits) {
    const width =
      demands.stashRows > 0 ? Math.max(forFiles, Math.round(commits.width * 0.36)) : EMPTY_STASH_WIDTH;
    const rest = { ...commits, x: commits.x + width + 1, width: commits.width - width - 1 };
    return { ...panes, stash: { ...commits, width }, commits: rest };
  }
  return panes;
}

export const contains = (rect: Rect | undefined, { x, y }: Point): boolean =>
  rect !== undefined && x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
