import { useAnimation } from "ink";
import { useEffect, useMemo, useState } from "react";
import { columnOf, stashKey, type ColumnName } from "../src/model/rows.js";
import type { CommitChanges, Flight } from "../src/model/flight.js";
import type { CommitRow } from "../src/model/history.js";
import type { Place } from "../src/model/snapshot.js";
import { coveredText, type Stretch } from "../src/view/covered-text.js";
import { planArrows, tagOf, type PlannedArrow, type Tag } from "../src/view/plan-arrows.js";
import type { Store } from "../src/state/create-store.js";
import type { Layout } from "../src/view/screen-layout.js";
import { useMessages } from "./use-messages.js";
import { useSelector } from "./use-store.js";
import { useTheme } from "./use-theme.js";
import type { VisibleRows } from "./use-visible-rows.js";

const FRAME_MS = 16;
/** However slow the frames are, a name is seen in about this many places on its way. */
const LEAST_FRAMES = 10;
/** The last arrow of a batch starts this much of an arrow's duration after the first. */
const STAGGER = 0.5;
/** Long enough to read the arrow and its sentence. */
const REST_MS = 1500;

/** The stash entry or commit that files went into, by its key or id, and how many they were. */
export interface Received {
  key: string | undefined;
  files: number;
}

export interface Arrivals {
  /** Whether a cell is still empty because its name is on the way, or has just received it. */
  of: (rowKey: string, column: ColumnName) => "awaited" | "landed" | undefined;
  /** How many files are going to each place. */
  files: Partial<Record<Place, number>>;
  /** Set once a name has landed there. */
  stash?: Received;
  commit?: Received;
  inBin: boolean;
  /** Commits that have come into the list, changed or left it. */
  commits?: CommitChanges;
}

export interface Arrows {
  arrows: (PlannedArrow & { progress: number })[];
  /** Text that a name is passing over. */
  covered: Stretch[];
  arrivals: Arrivals;
  bin: Tag | undefined;
}

/** Slow at both ends, but never still, so that the very first frames show movement. */
const ease = (time: number): number => (time + time * time * (3 - 2 * time)) / 2;

function countFiles(flight: Flight | undefined): Arrivals["files"] {
  const paths = new Map<Place, Set<string>>();
  for (const { path, to, stash } of flight?.moves ?? []) {
    const place = columnOf(to) ?? to;
    if (!stash) paths.set(place, (paths.get(place) ?? new Set<string>()).add(path));
  }
  return Object.fromEntries([...paths].map(([place, { size }]) => [place, size]));
}

/** How long a flight has been under way, in arrow durations. It stops at `end`, and no timer is left running. */
function useFlightClock(flight: Flight | undefined, durationMs: number, end: number): number {
  const [clock, setClock] = useState({ flight, time: 0, elapsed: 0 });
  const still = !flight || flight.preview || durationMs === 0;
  const elapsed = clock.flight === flight ? clock.elapsed : 0;
  const { time, delta } = useAnimation({ interval: FRAME_MS, isActive: !still && elapsed < end });
  if (clock.flight !== flight) setClock({ flight, time, elapsed: 0 });
  else if (!still && clock.time !== time)
    setClock({ flight, time, elapsed: elapsed + Math.min(delta / durationMs, 1 / LEAST_FRAMES) });
  return still ? end : elapsed;
}

/**
 * Animates the moves that are in flight, and ends the flight once its arrows have been seen. The repository
 * has already changed, so nothing waits for this. With no duration, arrows are whole at once and stay.
 */
export function useArrows(
  store: Store,
  layout: Layout,
  visible: VisibleRows,
  commits: readonly CommitRow[],
  durationMs: number,
): Arrows {
  const { glyphs } = useTheme();
  const text = useMessages();
  const flight = useSelector(store, (state) => state.flight);
  const [bin, planned] = useMemo(() => {
    const scene = {
      layout,
      rows: visible.files,
      entries: visible.stash.entries,
      commits,
      flight,
      glyphs,
      text,
    };
    const tag = tagOf(scene);
    return [tag, planArrows(scene, tag)] as const;
  }, [layout, visible, commits, flight, glyphs, text]);
  const files = useMemo(() => countFiles(flight), [flight]);
  const spread = Math.min(STAGGER, Math.max(0, planned.length - 1) / LEAST_FRAMES);
  const elapsed = useFlightClock(flight, durationMs, 1 + spread);

  const resting = flight && !flight.preview && durationMs > 0 && elapsed >= 1 + spread ? flight : undefined;
  useEffect(() => {
    const timer =
      resting && setTimeout(() => store.dispatch({ type: "flightEnded", flight: resting }), REST_MS);
    return () => clearTimeout(timer);
  }, [store, resting]);

  const arrows = planned.map((arrow, at) => {
    const own = elapsed - (spread * at) / Math.max(1, planned.length - 1);
    return { ...arrow, progress: own >= 1 || elapsed >= 1 + spread ? 1 : ease(Math.max(0, own)) };
  });
  const of: Arrivals["of"] = (rowKey, column) => {
    const arrow = arrows.find(({ key }) => key === rowKey);
    if (arrow?.column !== column) return undefined;
    return arrow.progress === 1 ? "landed" : arrow.fillsDestination ? "awaited" : undefined;
  };
  const landed = flight !== undefined && elapsed >= 1;
  const received = (place: Place, key: string | undefined): Received | undefined =>
    landed && files[place] ? { key, files: files[place] } : undefined;
  const arrivals = {
    of,
    files,
    stash: received("stash", flight?.stash && stashKey(flight.stash)),
    commit: received("commit", flight?.commit),
    commits: flight?.commits,
    inBin: landed && flight.moves.some(({ to }) => bin?.places.includes(to)),
  };
  const covered = coveredText(arrows, { layout, rows: visible.files, entries: visible.stash.entries });
  return { arrows, covered, arrivals, bin };
}
