import { useEffect, useState } from "react";
import type { Flight } from "../src/app/state.js";
import type { Store } from "../src/app/store.js";

const FRAME_MS = 16;
/** Long enough to read the arrow and its sentence. */
const REST_MS = 1500;

/** How far the arrows have grown, from 0 to 1. They then rest and go, and no timer is left running. */
export function useFlight(store: Store, flight: Flight | undefined, durationMs: number): number {
  const [grown, setGrown] = useState<{ flight: Flight; progress: number }>();
  useEffect(() => {
    if (!flight || durationMs === 0) return undefined;
    const start = performance.now();
    const land = (): void =>
      void (store.state.flight === flight && !flight.preview && store.update({ flight: undefined }));
    const tick = (): void => {
      const elapsed = performance.now() - start;
      setGrown({ flight, progress: Math.min(1, elapsed / durationMs) });
      timer = elapsed < durationMs ? setTimeout(tick, FRAME_MS) : setTimeout(land, REST_MS);
    };
    let timer = setTimeout(tick, FRAME_MS);
    return () => clearTimeout(timer);
  }, [store, flight, durationMs]);
  return durationMs === 0 ? 1 : grown?.flight === flight && grown ? grown.progress : 0;
}
