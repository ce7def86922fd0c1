import { Box, Spacer } from "ink";
import { useState, type ReactNode } from "react";
import { useActions } from "../hooks/use-actions.js";
import { useArrows } from "../hooks/use-arrows.js";
import { useBoard } from "../hooks/use-board.js";
import { useConflicts } from "../hooks/use-conflicts.js";
import { useDialog } from "../hooks/use-dialog.js";
import { useDiff } from "../hooks/use-diff.js";
import { useHistory } from "../hooks/use-history.js";
import { useKeybindings } from "../hooks/use-keybindings.js";
import { useLesson } from "../hooks/use-lesson.js";
import { useMouse } from "../hooks/use-mouse.js";
import { usePages } from "../hooks/use-pages.js";
import { usePreferences } from "../hooks/use-preferences.js";
import { useRepository } from "../hooks/use-repository.js";
import { useScreen } from "../hooks/use-screen.js";
import { useStore } from "../hooks/use-store.js";
import type { Terminal } from "../hooks/use-terminal.js";
import { useTheme } from "../hooks/use-theme.js";
import { useVisibleRows } from "../hooks/use-visible-rows.js";
import { KeyQueue } from "../src/keys/key-queue.js";
import type { Destination, Workspace } from "../src/learn/workspace.js";
import type { Store } from "../src/state/create-store.js";
import { Arrow, Clearing } from "./arrow.js";
import { Banner } from "./banner.js";
import { Bin } from "./bin.js";
import { Board } from "./board.js";
import { CommitList } from "./commit-list.js";
import { ConflictPane } from "./conflict-pane.js";
import { Dialog } from "./dialog.js";
import { DiffPane } from "./diff-pane.js";
import { Footer } from "./footer.js";
import { Frame } from "./frame.js";
import { Header } from "./header.js";
import { LessonList } from "./lesson-list.js";
import { LessonPanel } from "./lesson-panel.js";
import { Notice } from "./notice.js";
import { OutputPane } from "./output-pane.js";
import { SpokenBoard } from "./spoken-board.js";
import { StashList } from "./stash-list.js";
import { TextPage } from "./text-page.js";

interface Props {
  workspace: Workspace;
  terminal: Terminal;
  /** Leaves this repository for another. */
  open: (destination: Destination) => Promise<void>;
  quit: () => void;
  /** A caller that passes its own can read the state, and tell when every key has had its effect. */
  store?: Store;
  keyQueue?: KeyQueue;
}

/** The whole screen for one repository. */
export function App({ workspace, terminal, quit, ...props }: Props): ReactNode {
  const { repo, practice } = workspace;
  const { spoken } = useTheme();
  const [keyQueue] = useState(() => props.keyQueue ?? new KeyQueue());
  const open = (destination: Destination): Promise<void> =>
    props.open(destination).then(() => keyQueue.dropWaiting());
  const store = useStore(workspace, props.store);
  const { settings, keymap } = usePreferences(store, workspace.config);

  const { snapshot, queries } = useRepository(store, workspace, keyQueue, settings.watch);
  const screen = useScreen(store, workspace, settings, keymap);
  const { ask, ...dialog } = useDialog(store, keyQueue);
  const diff = useDiff(store, repo, screen, keyQueue);
  const actions = useActions(store, {
    repo,
    queries,
    keyQueue,
    ask,
    diff,
    terminal,
    confirms: settings.confirm,
    typedOnlyKey: workspace.lesson?.seed === undefined ? undefined : keymap.label("command"),
  });
  const conflicts = useConflicts(store, { repo, queries, keyQueue, screen, actions });
  const board = useBoard(store, { repo, queries, keyQueue, ask, diff, terminal, screen, conflicts });
  const history = useHistory(store, { repo, queries, keyQueue, screen, diff });
  const pages = usePages(store, { workspace, screen, keyQueue, ask, keymap, settings, open, actions });
  const lesson = useLesson(store, { workspace, queries, keyQueue, keymap, conflicts, open });
  const visible = useVisibleRows(store, repo, screen);
  const { arrows, covered, arrivals, bin } = useArrows(
    store,
    screen.layout,
    visible,
    history.rows,
    settings.animationMs,
  );
  const onMouse = useMouse(store, {
    screen,
    diff,
    history,
    conflicts,
    actions,
    stashEntries: visible.stash.entries,
  });
  useKeybindings(store, {
    ...{ keyQueue, keymap, settings, terminal, actions, conflicts, quit, onMouse },
    keys: { ...board.keys, ...history.keys, ...diff.keys, ...pages.keys, ...lesson.keys },
    diffKeys: diff.focusedKeys,
    historyKeys: history.focusedKeys,
    onDialogInput: dialog.handle,
    onPageInput: pages.handle,
    answerGuess: lesson.answer,
  });

  const { layout, size, placeholder } = screen;
  const { width, height } = size;
  const { counts } = board;
  return (
    <Box flexDirection="column" width={width} height={height}>
      <Header
        width={width}
        head={snapshot && { branch: snapshot.branch, lastCommit: snapshot.lastCommit }}
        showCommit={!layout.commits}
        filter={board.options.filter}
        helpKey={keymap.label("help")}
        practiceFolder={practice && repo.top}
      />
      {pages.page?.kind === "lessons" && <LessonList list={pages.page} width={width} height={layout.page} />}
      <TextPage blocks={pages.blocks} />
      {screen.lesson && layout.lesson > 0 && (
        <LessonPanel lesson={screen.lesson} width={width} height={layout.lesson} />
      )}
      {layout.banner > 0 && <Banner sentences={screen.banner} width={width} height={layout.banner} />}

      <Frame layout={layout} />
      {layout.board && spoken && (
        <SpokenBoard {...visible.spoken} counts={counts} placeholder={placeholder} />
      )}
      {layout.board && !spoken && (
        <Board
          rect={layout.board}
          columns={layout.columns}
          rows={visible.files}
          hidden={visible.hidden}
          counts={counts}
          arrivals={arrivals}
          placeholder={placeholder}
        />
      )}
      {layout.stash && !spoken && (
        <StashList
          rect={layout.stash}
          {...visible.stash}
          count={counts.stash ?? 0}
          received={arrivals.stash}
        />
      )}
      {layout.commits && (
        <CommitList
          rect={layout.commits}
          rows={history.rows}
          selected={history.selected}
          branch={snapshot?.branch}
          received={arrivals.commit}
          changes={arrivals.commits}
        />
      )}
      {layout.diff && conflicts.view && <ConflictPane rect={layout.diff} {...conflicts.view} />}
      {layout.diff && screen.outputs && <OutputPane rect={layout.diff} outputs={screen.outputs} />}
      {layout.diff && !conflicts.view && !screen.outputs && diff.view && snapshot && (
        <DiffPane rect={layout.diff} view={diff.view} snapshot={snapshot} bin={bin} />
      )}
      {bin && <Bin tag={bin} lit={arrivals.inBin} />}
      {!spoken && covered.map((stretch, at) => <Clearing key={at} {...stretch} />)}
      {!spoken && arrows.map(({ key, ...arrow }) => <Arrow key={key} {...arrow} />)}

      <Spacer />
      {layout.panel > 0 && (
        <Box height={layout.panel} flexShrink={0}>
          {dialog.open ? (
            <Dialog
              dialog={dialog.open}
              top={height - layout.footer - layout.panel}
              width={width}
              height={layout.panel}
            />
          ) : (
            <Notice notice={screen.notice} width={width} height={layout.panel} />
          )}
        </Box>
      )}
      {layout.footer > 0 && <Footer width={width} {...screen.footer} />}
    </Box>
  );
}
