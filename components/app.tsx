import { Box, useWindowSize } from "ink";
import { useEffect, useSyncExternalStore, type ReactNode } from "react";
import { useKeys } from "../hooks/use-keys.js";
import type { App } from "../src/app/app.js";
import { footerOf, headerOf } from "../src/app/edges.js";
import { Board } from "./board.js";
import { DiffView } from "./diff-view.js";
import { Lines } from "./lines.js";
import { Page } from "./page.js";

export function AppScreen({ app, isLent }: { app: App; isLent: () => boolean }): ReactNode {
  const { store } = app;
  const state = useSyncExternalStore(store.subscribe, () => store.state);
  const { columns, rows } = useWindowSize();
  useEffect(() => store.update({ size: { width: columns, height: rows } }), [store, columns, rows]);
  useKeys(app, isLent);
  const { layout, size, page } = state;
  return (
    <Box flexDirection="column" width={size.width} height={size.height}>
      <Lines lines={[headerOf(state, app.keymap)]} />
      {page ? (
        <Page app={app} state={state} />
      ) : (
        <>
          <Lines lines={state.lessonLines} height={layout.lesson} />
          <Lines lines={state.banner} height={layout.banner} />
          <Board app={app} state={state} />
          <DiffView state={state} />
          <Lines lines={state.panel} height={layout.panel} />
        </>
      )}
      <Lines
        lines={[footerOf(state, app.keymap)]}
        height={page ? Math.min(1, size.height - 1) : layout.footer}
      />
    </Box>
  );
}
