import { useState, useSyncExternalStore } from "react";
import type { Workspace } from "../src/learn/workspace.js";
import { appReducer, initialState, type AppState } from "../src/state/app-state.js";
import { createStore, type Store } from "../src/state/create-store.js";

/** The store for one repository. It starts from the first status, if that came while React was loading. */
export function useStore({ config, firstReading }: Workspace, given?: Store): Store {
  const [store] = useState(() => {
    const start = initialState(config);
    const isReady = firstReading && !(firstReading instanceof Promise);
    return (
      given ?? createStore(isReady ? appReducer(start, { type: "repositoryRead", ...firstReading }) : start)
    );
  });
  return store;
}

/** One part of the state. The component renders again when that part changes. */
export const useSelector = <Part>(store: Store, select: (state: AppState) => Part): Part =>
  useSyncExternalStore(store.subscribe, () => select(store.getState()));
