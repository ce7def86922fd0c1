import chalk from "chalk";
import { render } from "ink";
import { abandonScreen } from "../src/terminal/modes.js";
import { ErrorBoundary } from "./error-boundary.js";
import { Root, type RootProps } from "./root.js";

/** Ink holds a frame back until this rate allows it, so at the default of 30 a key could wait 34 ms. */
const MOST_FRAMES_A_SECOND = 120;

const throwOutsideReact = (error: unknown): void =>
  process.nextTick(() => {
    throw error;
  });

/** Runs the app until the process ends. A component that throws is an uncaught exception like any other. */
export async function mount(props: RootProps): Promise<void> {
  // The theme has decided on colour as git does. Chalk's own guess would turn it off whenever CI is set.
  chalk.level = 3;
  const app = render(
    <ErrorBoundary onError={throwOutsideReact}>
      <Root {...props} />
    </ErrorBoundary>,
    {
      alternateScreen: true,
      interactive: true,
      incrementalRendering: true,
      maxFps: MOST_FRAMES_A_SECOND,
      exitOnCtrlC: false,
      patchConsole: false,
    },
  );
  // This goes first, so that the line about the error is printed on the ordinary screen.
  process.prependListener("uncaughtException", () => {
    try {
      app.unmount();
    } catch {
      // Ink draws once more as it unmounts, and drawing may be what has failed.
      abandonScreen();
    }
  });
  await app.waitUntilExit();
}
