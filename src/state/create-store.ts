import { appReducer, type AppState } from "./app-state.js";
import type { AppEvent } from "./events.js";

/**
 * The reducers' state, kept outside React. React's own state changes only at the next render, and a key that was
 * typed ahead must see at once what the key before it did.
 */
export interface Store {
  getState: () => AppState;
  dispatch: (event: AppEvent) => void;
  subscribe: (listener: () => void) => () => void;
}

export function createStore(initial: AppState): Store {
  let state = initial;
  const listeners = new Set<() => void>();
  return {
    getState: () => state,
    dispatch(event) {
      const next = appReducer(state, event);
      if ((Object.keys(next) as (keyof AppState)[]).every((part) => next[part] === state[part])) return;
      state = next;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** The event that tells the user something, such as why a key did nothing. */
export const said = (text: string): AppEvent => ({ type: "noticeShown", notice: { tone: "info", text } });
