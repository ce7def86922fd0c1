import { useEffect, useRef } from "react";
import { said, type Store } from "../src/state/create-store.js";
import { useMessages } from "./use-messages.js";

const SLOW_MS = 1000;
const REMEDIES = ["core.untrackedCache", "core.fsmonitor", "core.sparseCheckout"];

/**
 * Suggests git's own remedies, once, when a full status has taken long. The very first status is not timed, as it
 * may only have met a cold cache.
 */
export function useSlowStatusAdvice(store: Store, fullReadMs: number): void {
  const text = useMessages();
  const advised = useRef(false);
  useEffect(() => {
    const { repository, dialog, notices } = store.getState();
    if (advised.current || fullReadMs <= SLOW_MS || repository.revision < 2 || dialog || notices.notice)
      return;
    advised.current = true;
    const unused = REMEDIES.filter((key) => !repository.config.has(key.toLowerCase()));
    if (unused.length > 0)
      store.dispatch(said(text.board.slow((fullReadMs / 1000).toFixed(1), unused.join(", "))));
  }, [store, fullReadMs, text]);
}
