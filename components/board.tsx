import type { ReactNode } from "react";
import { useFlight } from "../hooks/use-flight.js";
import { useLineCounts } from "../hooks/use-line-counts.js";
import type { App } from "../src/app/app.js";
import type { AppState } from "../src/app/state.js";
import { countKey } from "../src/git/line-counts.js";
import { placeholderOf } from "../src/app/edges.js";
import { liveBoard } from "../src/view/live-board.js";
import { Lines } from "./lines.js";

export function Board({ app, state }: { app: App; state: AppState }): ReactNode {
  const { flight, settings } = state;
  const progress = useFlight(app.store, flight, settings.animationMs);
  const lineCounts = useLineCounts(app.repo, state);
  const placeholder = placeholderOf(state, app.keymap);
  const lines = liveBoard({
    ...state,

    dashed: flight?.preview,
    progress,
    placeholder,
    countsOf: (change) => lineCounts.get(countKey(change)),
  });
  return <Lines lines={lines} />;
}
