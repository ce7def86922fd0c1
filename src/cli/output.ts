import type { Repo } from "../git/repo.js";
import { configBoolean, type Config } from "../model/config.js";
import { readSettings } from "../model/settings.js";
import { paint } from "../print/paint.js";
import type { Line } from "../view/line.js";
import type { PrintOptions } from "../print/printed-board.js";
import { makeTheme, wantsColour, type Theme } from "../view/theme.js";
import type { Options } from "./arguments.js";
import type { Catalogue } from "../messages/index.js";
import { localeIsUnicode } from "../messages/locale.js";
import { escapeText } from "../view/display-text.js";

export function themeFor(options: Options, config: Config, fullScreen: boolean): Theme {
  const colour = wantsColour(options.colour, config, process.stdout.isTTY, process.env);
  const ascii =
    options.ascii ??
    readSettings(config).ascii ??
    (!localeIsUnicode(process.env) || process.env.TERM === "dumb");
  // This is the variable that turns on Ink's screen-reader mode.
  const spoken = process.env.INK_SCREEN_READER === "true";
  const theme = makeTheme({ colour, emphasis: colour || fullScreen, ascii, spoken }, config);
  // The app shows these itself.
  if (!fullScreen)
    for (const [key, value] of [...readSettings(config).rejected, ...theme.rejected])
      warn(options.text.cli.badSetting(key, value));
  return theme;
}

function outputWidth(): number {
  const fromEnvironment = /^[1-9]\d{0,3}$/.exec(process.env.COLUMNS ?? "")?.[0];
  return (process.stdout.isTTY && process.stdout.columns) || Number(fromEnvironment ?? 80);
}

export function printOptions(repo: Repo, config: Config, theme: Theme, text: Catalogue): PrintOptions {
  return {
    text,
    width: outputWidth(),
    glyphs: theme.glyphs,
    spoken: theme.spoken,
    base: configBoolean(config, "status.relativePaths") === false ? "" : repo.prefix,
    hints: configBoolean(config, "advice.statusHints") !== false,
  };
}

export const printLines = (lines: readonly Line[], theme: Theme): void =>
  void process.stdout.write(lines.map((line) => `${paint(line, theme)}\n`).join(""));

/** JSON leaves DEL and the C1 controls as they are, and a terminal would obey them. */
export function printJson(value: object): void {
  const escape = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  process.stdout.write(`${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, escape)}\n`);
}

export const warn = (words: string): void =>
  void process.stderr.write(`git stages: ${words.split("\n").map(escapeText).join("\n")}\n`);
