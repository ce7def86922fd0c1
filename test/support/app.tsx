import { stripVTControlCharacters } from "node:util";
import chalk from "chalk";
import { render } from "ink-testing-library";
import { expect, onTestFinished, vi } from "vitest";
import { AppScreen } from "../../components/app.js";
import { ThemeContext } from "../../hooks/use-theme.js";
import { App } from "../../src/app/app.js";
import { findRepo, readConfig } from "../../src/git/repo.js";
import { makeTheme } from "../../src/view/theme.js";

chalk.level = 3;

export const KEYS = {
  Enter: "\r",
  Esc: "\x1b",
  Space: " ",
  Tab: "\t",
  Backspace: "\x7f",
  Up: "\x1b[A",
  Down: "\x1b[B",
  Right: "\x1b[C",
  Left: "\x1b[D",
  PgUp: "\x1b[5~",
  PgDn: "\x1b[6~",
};
export const paste = (text) => `\x1b[200~${text}\x1b[201~`;

export const idle = (app) => vi.waitUntil(() => app.keys.idle, { interval: 2, timeout: 30_000 });

/** The app without a screen. Arrows stay until the next key, so no test races an animation. */
export async function startApp(
  repository,
  { width = 100, height = 30, settings = {}, colour = false, watch = true, ...options } = {},
) {
  const found = await findRepo(repository.dir, options.env);
  const config = new Map([
    ["stages.animation", "none"],
    ...(await readConfig(found)),
    ...Object.entries(settings),
  ]);
  const left = [];
  const host = {
    lendTerminal: (work) => work(),
    repaint() {},
    suspend() {},
    quit: () => left.push("quit"),
    open: (where) => left.push(where),
  };
  const theme = makeTheme({ colour, emphasis: colour, ascii: false }, config);
  const app = new App({ repo: found, config, theme, size: { width, height }, host, ...options });
  await app.start();
  if (watch) await app.live.watchForChanges();
  await app.live.current();
  return { app, left };
}

export async function open(repository, options = {}) {
  const { app, left } = await startApp(repository, options);
  const ink = render(<></>);
  const setSize = ({ width, height }) => {
    Object.defineProperties(ink.stdout, {
      columns: { value: width, configurable: true },
      rows: { value: height, configurable: true },
    });
    ink.stdout.emit("resize");
  };
  setSize(app.store.state.size);
  ink.rerender(
    <ThemeContext value={app.store.state.theme}>
      <AppScreen app={app} isLent={() => false} />
    </ThemeContext>,
  );
  const drawn = async () => {
    await idle(app);
    await new Promise(setImmediate);
  };
  const close = async () => {
    ink.unmount();
    await app.close();
  };
  onTestFinished(close);
  await drawn();
  const screen = () => stripVTControlCharacters(ink.lastFrame());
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
    app,
    ink,
    left,
    close,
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
        if (chunk === "Esc") app.input({ type: "key", name: "escape" });
        else ink.stdin.write(KEYS[chunk] ?? chunk);
        await drawn();
      }
    },
    async resize(width, height) {
      setSize({ width, height });
      await drawn();
      await drawn();
    },
    async shows(pattern) {
      await expect.poll(this.words).toMatch(pattern);
    },
  };
}
