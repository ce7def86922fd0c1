import chalk from "chalk";
import { render } from "ink";
import { Root, type RootProps } from "./root.js";

/** Ink holds a frame back until this rate allows it, so at the default of 30 a key could wait 34 ms. */
const MOST_FRAMES_A_SECOND = 120;

/** Runs the app until the process ends. It rejects if a component throws. */
export async function mount(props: RootProps): Promise<void> {
  // The theme has decided on colour as git does. Chalk's own guess would turn it off whenever CI is set.
  chalk.level = 3;
  await render(<Root {...props} />, {
    alternateScreen: true,
    interactive: true,
    incrementalRendering: true,
    maxFps: MOST_FRAMES_A_SECOND,
    exitOnCtrlC: false,
    patchConsole: false,
  }).waitUntilExit();
}
