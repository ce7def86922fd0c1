import { EventEmitter } from "node:events";
import { render } from "ink";
import { Component, type ReactNode } from "react";
import type { App } from "../src/app/app.js";
import type { Screen } from "../src/terminal/screen.js";
import { Root } from "./root.js";

/** Ink would draw an error into the frame and carry on. Thrown afresh, it ends the process like any other. */
class Crash extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: Error): void {
    process.nextTick(() => {
      throw error;
    });
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

/**
 * In debug mode Ink hands over each whole frame, and the screen writes the lines that changed. Left to
 * itself, Ink wipes the scrollback once a frame fills the terminal, and draws nothing when CI is set.
 */
export function mount(app: App, screen: Screen): () => void {
  const frames = Object.assign(new EventEmitter(), {
    columns: 1,
    write: (frame: string) => screen.draw(frame.split("\n")),
  });
  const instance = render(
    <Crash>
      <Root app={app} terminal={process.stdout} />
    </Crash>,
    { stdout: frames as unknown as NodeJS.WriteStream, debug: true, exitOnCtrlC: false, patchConsole: false },
  );
  return () => instance.unmount();
}
