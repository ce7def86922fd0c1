import { Box, Spacer, useWindowSize } from "ink";
import { useEffect, useSyncExternalStore, type ReactNode } from "react";
import { useKeys } from "../hooks/use-keys.js";
import type { App } from "../src/app/app.js";
import { noticeShown } from "../src/app/derive.js";
import { Dialog } from "./dialog.js";
import { Notice } from "./notice.js";
import { useArrows } from "../hooks/use-arrows.js";
import { useMessages } from "../hooks/use-messages.js";
import { useVisibleRows } from "../hooks/use-visible-rows.js";
import { stashKey } from "../src/model/board.js";
import { Arrow } from "./arrow.js";
import { Bin } from "./bin.js";
import { CommitList } from "./commit-list.js";
import { Frame } from "./frame.js";
import { SpokenBoard } from "./spoken-board.js";
import { StashList } from "./stash-list.js";
import { Board } from "./board.js";
import { DiffPane } from "./diff-pane.js";
import { viewportOf } from "../src/app/diffs.js";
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
  const { theme, snapshot, flight, commits = [] } = state;
  const text = useMessages();
  const visible = useVisibleRows(
    app.repo,
    { ...state, cursor: state.cursor, flight, movesByRow: state.flights, head: snapshot?.branch.oid ?? null },
    layout,
  );
  const scene = {
    layout,
    rows: visible.files,
    entries: visible.stash.entries,
    commits,
    flight,
    glyphs: theme.glyphs,
    text,
  };
  const { arrows, arrivals, tag } = useArrows(scene, state.settings.animationMs, () =>
    store.update({ flight: undefined }),
  );
  const placeholder = !snapshot
    ? text.board.loading
    : state.board.filter || snapshot.changes.length > 0
      ? text.board.noMatch
      : state.practiceFolder
        ? text.board.clean
        : `${text.board.clean}\n${text.learn.invitation(app.keymap.label("lessons"), app.keymap.label("playground"))}`;
  const view = state.diff && viewportOf(state.diff, state);
  const [offers, always] = app.keymap.offers(state);
  return (
    <Box flexDirection="column" width={size.width} height={size.height}>
      <Header
        width={size.width}
        head={state.snapshot}
        showCommit={!layout.commits}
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
          {theme.spoken ? (
            <SpokenBoard
              rows={[...visible.plain, ...state.rows.slice(state.fileCount)]}
              cursor={state.cursor}
              marks={state.marks}
              movesByRow={state.flights}
              preview={flight?.preview ?? false}
              counts={state.counts}
              placeholder={placeholder}
            />
          ) : (
            <>
              <Frame layout={layout} />
              {layout.board && (
                <Board
                  rect={layout.board}
                  columns={layout.columns}
                  rows={visible.files}
                  counts={state.counts}
                  hidden={visible.hidden}
                  arrivals={arrivals}
                  placeholder={placeholder}
                />
              )}
              {layout.stash && (
                <StashList
                  rect={layout.stash}
                  {...visible.stash}
                  count={state.counts.stash ?? 0}
                  received={
                    arrivals.anyLanded && arrivals.files.stash
                      ? { key: flight?.stash && stashKey(flight.stash), files: arrivals.files.stash }
                      : undefined
                  }
                />
              )}
            </>
          )}
          {layout.commits && (
            <CommitList
              rect={layout.commits}
              commits={commits}
              branch={snapshot?.branch}
              received={
                arrivals.anyLanded && arrivals.files.commit
                  ? { key: flight?.commit, files: arrivals.files.commit }
                  : undefined
              }
            />
          )}
          {layout.diff && state.diff && view && snapshot && (
            <DiffPane
              rect={layout.diff}
              diff={state.diff}
              content={view}
              top={view.top}
              focus={state.diff.focus}
              snapshot={snapshot}
              titleWidth={layout.diff.width}
            />
          )}
          {tag && (
            <Bin
              tag={tag}
              lit={
                arrivals.anyLanded && tag.places.some((place) => flight?.moves.some(({ to }) => to === place))
              }
            />
          )}
          {!theme.spoken && arrows.map(({ key, ...arrow }) => <Arrow key={key} {...arrow} />)}
          <Spacer />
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
