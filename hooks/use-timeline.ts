import { useEffect, useMemo } from "react";
import { planBringBackFile } from "../src/actions/bring-back-file.js";
import { planUndoOrRedo } from "../src/actions/undo.js";
import type { Repo } from "../src/git/repo.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import type { Settings } from "../src/model/settings.js";
import { momentsOf, selectedStop, stopsOf } from "../src/model/timeline.js";
import type { LogView } from "../src/screen/log-blocks.js";
import { said, type Store } from "../src/state/create-store.js";
import { formatSize } from "../src/view/display-text.js";
import type { Actions } from "./use-actions.js";
import { useMessages } from "./use-messages.js";
import { useSelector } from "./use-store.js";

/** With the cursor on an entry, this many of its files have their changes shown. */
const PATCHES_SHOWN = 4;

const reader = (): Promise<typeof import("../src/keep/read-timeline.js")> =>
  import("../src/keep/read-timeline.js");

interface Options {
  repo: Repo;
  keyQueue: KeyQueue;
  actions: Actions;
  settings: Settings;
}

export interface Timeline {
  /** Undefined while the log is closed. */
  view: LogView | undefined;
  open: () => void;
  step: (by: number) => void;
  /** Closes the log, and brings back whatever the cursor was on. */
  choose: () => void;
}

/** The log page: what this board has seen, merged with the journal, which outlives it. */
export function useTimeline(store: Store, { repo, keyQueue, actions, settings }: Options): Timeline {
  const { getState, dispatch } = store;
  const text = useMessages();
  const page = useSelector(store, (state) => (state.page?.kind === "log" ? state.page : undefined));
  const log = useSelector(store, (state) => state.notices.log);
  const filesNotKept = useSelector(store, (state) => state.notices.filesNotKept);
  const journal = page?.journal;
  const moments = useMemo(() => (journal ? momentsOf(log, journal) : []), [log, journal]);
  const stops = useMemo(() => stopsOf(moments), [moments]);
  const cursor = stops[selectedStop(stops, page?.selected)];

  // A loss may be recorded while the page is open.
  useEffect(() => {
    if (store.getState().page?.kind !== "log") return;
    reader()
      .then(({ readJournalItems }) =>
        store.dispatch({ type: "journalRead", journal: readJournalItems(repo, text) }),
      )
      .catch(() => undefined);
  }, [store, repo, text, log]);

  const [kept, path] = [cursor?.moment.kept, cursor?.path];
  useEffect(() => {
    if (!kept) return undefined;
    let isWanted = true;
    reader()
      .then(({ readPatches }) =>
        readPatches(repo, kept.id, path === undefined ? kept.files.slice(0, PATCHES_SHOWN) : [path]),
      )
      .then((patches) => isWanted && store.dispatch({ type: "patchesRead", patches }))
      // An entry that cannot be read shows no changes, and says why if it is chosen.
      .catch(() => undefined);
    return () => void (isWanted = false);
  }, [store, repo, kept, path]);

  /** A key that was typed ahead must not go by what was last drawn. */
  function stopsNow(): [stops: typeof stops, at: number] {
    const { page: now, notices } = getState();
    const all = now?.kind === "log" ? stopsOf(momentsOf(notices.log, now.journal)) : [];
    return [all, selectedStop(all, now?.kind === "log" ? now.selected : undefined)];
  }

  function step(by: number): void {
    const [all, at] = stopsNow();
    const selected = Math.max(0, Math.min(at + by, all.length - 1));
    if (selected !== at) dispatch({ type: "logStepped", selected });
  }

  function choose(): void {
    const [all, at] = stopsNow();
    const [item, file] = [all[at]?.moment.kept, all[at]?.path];
    dispatch({ type: "pageClosed" });
    if (!item) return;
    if (item.undone && file === undefined) return dispatch(said(text.outside.timeline.alreadyBack));
    const plan: Parameters<Actions["run"]>[0]["plan"] = (context) =>
      file === undefined
        ? planUndoOrRedo(context, "undo", item.id)
        : planBringBackFile(context, item.id, file);
    actions.run({ refusal: () => undefined, plan }, true);
  }

  const { fileBytes, files, bytes } = settings.keepLimits;
  const remark = !settings.keep
    ? text.outside.timeline.off
    : filesNotKept
      ? text.outside.timeline.limited(
          text.moved.files(filesNotKept),
          formatSize(fileBytes),
          files,
          formatSize(bytes),
        )
      : undefined;
  return {
    view: page && { moments, cursor, patches: kept ? page.patches : [], remark, today: page.openedAt },
    open: () =>
      keyQueue.enqueue(async () => {
        const items = (await reader()).readJournalItems(repo, text);
        dispatch({
          type: "pageOpened",
          page: { kind: "log", journal: items, patches: [], openedAt: new Date() },
        });
      }),
    step,
    choose,
  };
}
