import { useEffect, useSyncExternalStore } from "react";
import type { App } from "../src/app/app.js";
import type { AppState } from "../src/app/state.js";

/** The repository and the board, as the watcher, git's answers and the keys keep them. */
export const useAppState = ({ store }: App): AppState =>
  useSyncExternalStore(store.subscribe, () => store.state);

/** Follows the terminal's size. */
export function useResize({ store }: App, terminal: NodeJS.WriteStream | undefined): void {
  useEffect(() => {
    const resize = (): void =>
      store.update({ size: { width: terminal?.columns || 80, height: terminal?.rows || 24 } });
    if (!terminal) return undefined;
    resize();
    terminal.on("resize", resize);
    return () => void terminal.off("resize", resize);
  }, [store, terminal]);
}
