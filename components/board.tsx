import type { ReactNode } from "react";
import { useFlight } from "../hooks/use-flight.js";
import { useLineCounts } from "../hooks/use-line-counts.js";
import type { App } from "../src/app/app.js";
import type { AppState } from "../src/app/state.js";
import { countKey } from "../src/git/line-counts.js";
import { text } from "../src/messages/index.js";
import { liveBoard } from "../src/view/live-board.js";
import { Lines } from "./lines.js";

export function Board({ app, state }: { app: App; state: AppState }): ReactNode {
  const { snapshot, flight, settings, board, theme } = state;
  const progress = useFlight(app.store, flight, settings.animationMs);
  const lineCounts = useLineCounts(app.repo, state);
  const placeholder = !snapshot
    ? text.board.loading
    : board.filter
      ? text.board.noMatch
      : [
          text.board.clean,
          ...(state.practiceFolder
            ? []
            : [text.learn.invitation(app.keymap.label("lessons"), app.keymap.label("playground"))]),
        ].join("\n");
  const lines = liveBoard({
    ...state,
    moves: flight?.moves ?? [],
    dashed: flight?.preview,
    progress,
    placeholder,
    countsOf: (change) => lineCounts.get(countKey(change)),
  });
  return <Lines lines={lines} theme={theme} />;
}
