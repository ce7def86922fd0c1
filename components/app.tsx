import { Box, useWindowSize } from "ink";
import { useEffect, useSyncExternalStore, type ReactNode } from "react";
import { useKeys } from "../hooks/use-keys.js";
import type { App } from "../src/app/app.js";
import { noticeShown } from "../src/app/derive.js";
import { Dialog } from "./dialog.js";
import { Notice } from "./notice.js";
import { Board } from "./board.js";
import { DiffView } from "./diff-view.js";
import { Footer } from "./footer.js";
import { Header } from "./header.js";
import { Banner } from "./banner.js";
import { LessonPanel } from "./lesson-panel.js";
import { Page } from "./page.js";

export function AppScreen({ app, isLent }: { app: App; isLent: () => boolean }): ReactNode {
  const { store } = app;
  const state = useSyncExternalStore(store.subscribe, () => store.state);
  const { columns, rows } = useWindowSize();
  useEffect(() => store.update({ size: { width: columns, height: rows } }), [store, columns, rows]);
  useKeys(app, isLent);
  const { layout, size, page } = state;
  const [offers, always] = app.keymap.offers(state);
  return (
    <Box flexDirection="column" width={size.width} height={size.height}>
      <Header
        width={size.width}
        head={state.snapshot}
        showCommit
        filter={state.board.filter}
        helpKey={app.keymap.label("help")}
        practiceFolder={state.practiceFolder}
      />
      {page ? (
        <Page app={app} state={state} />
      ) : (
        <>
          {state.lesson && <LessonPanel lesson={state.lesson} width={size.width} height={layout.lesson} />}
          <Banner sentences={state.banner} width={size.width} height={layout.banner} />
          <Board app={app} state={state} />
          <DiffView state={state} />
          {layout.panel > 0 && (
            <Box height={layout.panel} flexShrink={0}>
              {state.dialog ? (
                <Dialog
                  dialog={state.dialog}
                  top={size.height - layout.footer - layout.panel}
                  width={size.width}
                  height={layout.panel}
                />
              ) : (
                <Notice notice={noticeShown(state)} width={size.width} height={layout.panel} />
              )}
            </Box>
          )}
        </>
      )}
      {(page ? size.height > 1 : layout.footer > 0) && (
        <Footer width={size.width} offers={offers} always={always} />
      )}
    </Box>
  );
}
