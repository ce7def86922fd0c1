import { useEffect, useEffectEvent, useState } from "react";
import type { KeyQueue } from "../src/keys/key-queue.js";
import type { Workspace } from "../src/learn/workspace.js";
import { messageOf } from "../src/model/failure.js";
import { type Snapshot } from "../src/model/snapshot.js";
import type { Store } from "../src/state/create-store.js";
import type { RepositoryState } from "../src/state/repository-reducer.js";
import { createQueries, type RepositoryQueries } from "./repository-queries.js";
import { useMessages } from "./use-messages.js";
import { useSlowStatusAdvice } from "./use-slow-status-advice.js";
import { useSelector } from "./use-store.js";
import { START_DELAY_MS, useWatcher } from "./use-watcher.js";

/** The shortest time between polls, and how many times its own duration a slow status waits. */
const POLLING = { everyMs: 1000, times: 5 };
/** Even a working watcher can miss events, as on a network drive. */
const SAFETY_NET = { everyMs: 30_000, times: 300 };

/** The repository as git reports it, kept true by the watcher or, without one, by polling. */
export function useRepository(
  store: Store,
  workspace: Workspace,
  keyQueue: KeyQueue,
  watch: boolean,
): RepositoryState & { queries: RepositoryQueries } {
  const text = useMessages();
  const repository = useSelector(store, (state) => state.repository);
  const [queries] = useState(() => createQueries(store, workspace, text));
  const { revision, pollingReason } = repository;

  useEffect(() => {
    // Keys wait for git's first answer. If that is a failure, the banner shows it.
    if (!store.getState().repository.snapshot)
      keyQueue.enqueue(() => queries.reread().catch(() => undefined));
    return queries.close;
  }, [store, queries, keyQueue]);

  const watching = watch && pollingReason === undefined;
  const answered = revision > 0 || repository.readError !== undefined;
  const hasSnapshot = repository.snapshot !== undefined;
  useEffect(() => {
    const timer = hasSnapshot ? setTimeout(() => void queries.followOutside(), START_DELAY_MS) : undefined;
    return () => clearTimeout(timer);
  }, [queries, hasSnapshot]);

  const rescanFolders = useWatcher(workspace.repo, watching && answered, {
    fileChanged: queries.fileChanged,
    gitChanged: queries.gitChanged,
    failed(error) {
      store.dispatch({ type: "watchFailed", reason: messageOf(error, text) });
      queries.gitChanged("");
    },
  });

  const pollDelay = useEffectEvent(() => {
    const { everyMs, times } = watching ? SAFETY_NET : POLLING;
    return Math.max(everyMs, times * queries.fullReadMs());
  });
  useEffect(() => {
    let timer: NodeJS.Timeout | undefined;
    let stopped = false;
    const poll = (): void => {
      if (!stopped) timer = setTimeout(() => void queries.reread().then(poll, poll), pollDelay());
    };
    poll();
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [queries, watching]);

  useSlowStatusAdvice(store, queries.fullReadMs());

  const rescan = (): Promise<Snapshot> => {
    rescanFolders();
    queries.gitChanged("config");
    return queries.reread();
  };
  return { ...repository, queries: { ...queries, rescan } };
}
