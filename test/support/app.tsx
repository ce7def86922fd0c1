import { expect, vi } from "vitest";
import { App } from "../../components/app.js";
import { ThemeContext } from "../../hooks/use-theme.js";
import { findRepo, readConfig } from "../../src/git/repo.js";
import { KeyQueue } from "../../src/keys/key-queue.js";
import { initialState } from "../../src/state/app-state.js";
import { createStore } from "../../src/state/create-store.js";
import { makeTheme } from "../../src/view/theme.js";
import { renderAt } from "./draw.js";

export const KEYS = {
  Enter: "\r",
  Space: " ",
  Tab: "\t",
  Backspace: "\x7f",
  Up: "\x1b[A",
  Down: "\x1b[B",
  Right: "\x1b[C",
  Left: "\x1b[D",
  "Shift-Up": "\x1b[1;2A",
  "Shift-Down": "\x1b[1;2B",
  PgUp: "\x1b[5~",
  PgDn: "\x1b[6~",
};
export const paste = (text) => `\x1b[200~${text}\x1b[201~`;

/** The app on a real repository. Arrows stay until the next key, so no test races an animation. */
export async function open(repository, options = {}) {
  const { width = 100, height = 30, settings = {}, colour = false, ascii = false, env, ...rest } = options;
  const found = await findRepo(repository.dir, env);
  const config = new Map([
    ["stages.animation", "none"],
    ...(await readConfig(found)),
    ...Object.entries(settings),
  ]);
  const left = [];
  const store = createStore(initialState(config));
  const keyQueue = new KeyQueue();
  const ink = renderAt(
    <ThemeContext value={makeTheme({ colour, emphasis: colour, ascii }, config)}>
      <App
        workspace={{ repo: found, config, ...rest }}
        terminal={{ lend: (work) => work(), isLent: () => false, repaint() {}, suspend() {} }}
        open={async (destination) => left.push(destination)}
        quit={() => left.push("quit")}
        store={store}
        keyQueue={keyQueue}
      />
    </ThemeContext>,
    width,
    height,
  );
  const drawn = async () => {
    await vi.waitUntil(() => keyQueue.idle, { interval: 2, timeout: 30_000 });
    // React commits in one turn of the event loop, and Ink reports the frame as written in the next two.
    for (let turn = 0; turn < 4; turn++) await new Promise(setImmediate);
  };
  await drawn();
  // What happens elsewhere can be named only once the board has noted where git's logs end.
  await vi.waitUntil(() => store.getState().repository.following || store.getState().repository.readError, {
    interval: 2,
    timeout: 30_000,
  });
  const { screen } = ink;
  /** The lines between the columns' headings and the next rule. */
  const board = () => {
    const lines = screen().split("\n");
    const below = lines.slice(lines.findIndex((line) => line.startsWith("┌")) + 1);
    return below.slice(
      0,
      below.findIndex((line) => /^├|^└[─┴]|^. (Stash|Commits) /.test(line)),
    );
  };
  return {
    ...repository,
    ink,
    /** For a test that has no eyes for the screen, such as a property run in a pane one line tall. */
    state: store.getState,
    left,
    close: ink.unmount,
    screen,
    board,
    /** The screen as running text, so that a sentence matches wherever it wraps. */
    words: () => screen().replace(/[\s│]+/g, " "),
    row: (name) => board().find((line) => line.includes(name)),
    /** The text of each column in a row. */
    cells: (name) =>
      board()
        .find((line) => line.includes(name))
        ?.split("│")
        .slice(1, -1)
        .map((cell) => cell.replace(/^[›*]| +[+-]\d+/g, "").trim()),
    cursor: () =>
      /›([^│─<┐]*)/
        .exec(screen())?.[1]
        .replace(/ +[+-]\d+/g, "")
        .trim(),
    footer: () => screen().split("\n").at(-1),
    /** Each argument arrives in one write, and has its whole effect before the next. */
    async press(...chunks) {
      for (const chunk of chunks) {
        // The parser waits to see whether a lone Escape begins a sequence, which no test needs to sit through.
        if (chunk === "Esc") keyQueue.push({ type: "key", name: "escape" });
        else ink.stdin.write(KEYS[chunk] ?? chunk);
        await drawn();
      }
    },
    async resize(width, height) {
      ink.resize(width, height);
      await drawn();
    },
    async shows(pattern) {
      await expect.poll(this.words).toMatch(pattern);
    },
  };
}
