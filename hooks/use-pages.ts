import { useEffect, useEffectEvent } from "react";
import type { Prompter } from "../src/actions/action.js";
import type { BindingId, KeyHandlers } from "../src/keys/bindings.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import { readLessons } from "../src/learn/course.js";
import { readProgress } from "../src/learn/progress.js";
import type { Destination, Workspace } from "../src/learn/workspace.js";
import { WHEEL_LINES, type Input, type MouseInput } from "../src/model/keys.js";
import type { Page } from "../src/model/page.js";
import { explainCell } from "../src/screen/explain-cell.js";
import { helpBlocks } from "../src/screen/help-blocks.js";
import { logBlocks } from "../src/screen/log-blocks.js";
import { blocksInView, topForEnd, type Block } from "../src/screen/page-blocks.js";
import type { AppState } from "../src/state/app-state.js";
import type { Store } from "../src/state/create-store.js";
import type { Actions } from "./use-actions.js";
import { useMessages } from "./use-messages.js";
import type { Preferences } from "./use-preferences.js";
import type { Screen } from "./use-screen.js";
import { useSelector } from "./use-store.js";
import { useTheme } from "./use-theme.js";
import { useTimeline } from "./use-timeline.js";

interface Options extends Preferences {
  screen: Pick<Screen, "size" | "layout" | "now">;
  keyQueue: KeyQueue;
  ask: Prompter;
  actions: Actions;
  open: (destination: Destination) => Promise<void>;
  workspace: Workspace;
}

export interface Pages {
  page: Page | undefined;
  /** What is in view of the help or the log. */
  blocks: Block[];
  handle: (input: Input) => void;
  keys: KeyHandlers<"help" | "log" | "lessons" | "playground" | "quit">;
}

type Step = BindingId | MouseInput["action"];

const STEPS: Partial<Record<Step, number>> = {
  down: 1,
  up: -1,
  first: -Infinity,
  last: Infinity,
  "wheel-down": WHEEL_LINES,
  "wheel-up": -WHEEL_LINES,
};
const PAGE_STEPS: Partial<Record<Step, 1 | -1>> = { pageDown: 1, toggle: 1, pageUp: -1 };

/** The help, the log and the list of lessons, each of which takes the board's place, and the ways out of the board. */
export function usePages(
  store: Store,
  { screen, keyQueue, keymap, settings, ask, actions, open, workspace }: Options,
): Pages {
  const { getState, dispatch } = store;
  const { glyphs, spoken } = useTheme();
  const text = useMessages();
  const state = useSelector(store, (all) => all);
  const { width } = screen.size;
  const timeline = useTimeline(store, { repo: workspace.repo, keyQueue, actions, settings });

  function contentOf(all: AppState, height: number): { blocks: Block[]; top: number; lastTop: number } {
    const { page } = all;
    if (page?.kind !== "help") return { blocks: [], top: 0, lastTop: 0 };
    const cell = settings.explain ? explainCell(all, keymap, text) : undefined;
    const blocks = helpBlocks(
      { size: { width, height }, keymap, text, query: page.query, cell, spoken },
      glyphs.to,
    );
    const lastTop = topForEnd(blocks, blocks.length, height);
    return { blocks, top: Math.min(page.top, lastTop), lastTop };
  }

  function scroll(step: Step): void {
    const height = screen.now().layout.page;
    const by = STEPS[step] ?? (PAGE_STEPS[step] ?? 0) * height;
    if (getState().page?.kind === "lessons") return dispatch({ type: "lessonListStepped", by });
    if (getState().page?.kind === "log") return timeline.step(by);
    const { blocks, top, lastTop } = contentOf(getState(), height);
    const pageDown = Math.max(1, blocksInView(blocks, top, height).length);
    const next =
      PAGE_STEPS[step] === -1
        ? topForEnd(blocks, top, height)
        : top + (PAGE_STEPS[step] ? pageDown : (STEPS[step] ?? 0));
    dispatch({ type: "pageScrolled", top: next >= lastTop ? Infinity : Math.max(0, next) });
  }

  async function search(initial: string): Promise<void> {
    const onChange = (query: string): void => dispatch({ type: "helpSearched", query });
    if (
      !(await ask.write({
        title: text.keys.searchTitle,
        initial,
        offers: [["Enter", text.keys.keepFilter]],
        onChange,
      }))
    )
      onChange("");
  }

  /** Opens the list on the first lesson that is still to do. */
  function listLessons(isStart: boolean): void {
    const { done, problem } = readProgress();
    const lessons = readLessons().map(({ id, title, chapter, teaches = [] }) => ({
      id,
      title,
      chapter,
      commands: teaches.filter((term) => /^git [a-z ]+$/.test(term)),
      done: done.includes(id),
    }));
    const selected = Math.max(
      0,
      lessons.findIndex((lesson) => !lesson.done),
    );
    dispatch({
      type: "pageOpened",
      page: { kind: "lessons", lessons, selected, problem: problem?.(text), isStart },
    });
  }
  const startsOnLessons = workspace.practice?.name === "lessons";
  const listAtStart = useEffectEvent(() => listLessons(true));
  useEffect(() => (startsOnLessons ? listAtStart() : undefined), [startsOnLessons]);

  const goTo = (destination: Destination): void => keyQueue.enqueue(() => open(destination));

  function handle(input: Input): void {
    const { page } = getState();
    const step = input.type === "key" ? keymap.find(input.name)?.id : input.type === "mouse" && input.action;
    if (!page || !step) return;
    if (page.kind === "lessons" && step === "playground") return goTo("playground");
    if (page.kind === "lessons" && step === "open")
      return goTo({ lesson: page.lessons[page.selected]?.id ?? "" });
    if (page.kind === "log" && step === "open") return timeline.choose();
    if (page.kind === "help" && step === "filter") return keyQueue.enqueue(() => search(page.query));
    if (page.kind === "help" && step === "back" && page.query !== "")
      return dispatch({ type: "helpSearched", query: "" });
    if (!["back", "quit", "open", page.kind].includes(step)) return scroll(step);
    if (page.kind === "lessons" && page.isStart) goTo("home");
    else dispatch({ type: "pageClosed" });
  }

  const { blocks, top } = contentOf(state, screen.layout.page);
  return {
    page: state.page,
    blocks: timeline.view
      ? logBlocks(timeline.view, { width, height: screen.layout.page, glyphs, text })
      : blocksInView(blocks, top, screen.layout.page),
    handle,
    keys: {
      help: () => dispatch({ type: "pageOpened", page: { kind: "help", top: 0, query: "" } }),
      log: timeline.open,
      lessons: () => listLessons(false),
      playground: () => goTo("playground"),
      quit: () => goTo("home"),
    },
  };
}
