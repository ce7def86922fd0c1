import { useCallback, useEffect, useEffectEvent, useRef } from "react";
import type { Repo } from "../src/git/repo.js";
import type { RepoListener, RepoWatch } from "../src/watch/repo-watch.js";

/** The first frame and the first key do not wait for the watcher. Once ready, it reports what it has missed. */
export const START_DELAY_MS = 100;

/**
 * Watches the work tree and git's own folders with chokidar while `enabled` holds. Returns a function that
 * works out again which folders to watch.
 */
export function useWatcher(repo: Repo, enabled: boolean, listener: RepoListener): () => void {
  const watch = useRef<RepoWatch>(undefined);
  const fileChanged = useEffectEvent((path: string) => listener.fileChanged(path));
  const gitChanged = useEffectEvent((path: string) => listener.gitChanged(path));
  const failed = useEffectEvent((error: unknown) => listener.failed(error));

  useEffect(() => {
    if (!enabled) return undefined;
    let stopped = false;
    const start = async (): Promise<void> => {
      const { watchRepo } = await import("../src/watch/repo-watch.js");
      if (stopped) return;
      watch.current = watchRepo(repo, {
        fileChanged: (path) => fileChanged(path),
        gitChanged: (path) => gitChanged(path),
        failed: (error) => failed(error),
      });
    };
    const timer = setTimeout(() => void start().catch((error: unknown) => failed(error)), START_DELAY_MS);
    return () => {
      stopped = true;
      clearTimeout(timer);
      watch.current?.close();
      watch.current = undefined;
    };
  }, [repo, enabled]);

  return useCallback(() => watch.current?.rescan(), []);
}
