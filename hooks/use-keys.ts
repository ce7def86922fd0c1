import { useStdin } from "ink";
import { useEffect } from "react";
import type { App } from "../src/app/app.js";
import { InputParser } from "../src/terminal/input.js";

/** Ink's own `useInput` knows nothing of pastes or the mouse, so the bytes are read here. */
export function useKeys(app: App, isLent: () => boolean): void {
  const { stdin } = useStdin();
  useEffect(() => {
    const parser = new InputParser((input) => app.input(input));
    const feed = (chunk: Buffer | string): void => void (isLent() || parser.feed(chunk));
    stdin.on("data", feed);
    return () => {
      stdin.off("data", feed);
      parser.close();
    };
  }, [app, isLent, stdin]);
}
