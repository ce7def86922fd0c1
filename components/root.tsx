import { Box } from "ink";
import type { ReactNode } from "react";
import { useAppState, useResize } from "../hooks/use-app.js";
import { useKeys } from "../hooks/use-keys.js";
import type { App } from "../src/app/app.js";
import { footerOf, headerOf } from "../src/app/edges.js";
import { Board } from "./board.js";
import { DiffView } from "./diff-view.js";
import { Lines } from "./lines.js";
import { Page } from "./page.js";

export function Root({ app, terminal }: { app: App; terminal?: NodeJS.WriteStream }): ReactNode {
  const state = useAppState(app);
  useKeys(app);
  useResize(app, terminal);
  const { theme, layout, size, page } = state;
  return (
    <Box flexDirection="column" width={size.width} height={size.height}>
      <Lines lines={[headerOf(state, app.keymap)]} theme={theme} />
      {page ? (
        <Page app={app} state={state} />
      ) : (
        <>
          <Lines lines={state.lessonLines} theme={theme} height={layout.lesson} />
          <Lines lines={state.banner} theme={theme} height={layout.banner} />
          <Board app={app} state={state} />
          <DiffView state={state} />
          <Lines lines={state.panel} theme={theme} height={layout.panel} />
        </>
      )}
      <Lines
        lines={[footerOf(state, app.keymap)]}
        theme={theme}
        height={page ? Math.min(1, size.height - 1) : layout.footer}
      />
    </Box>
  );
}
