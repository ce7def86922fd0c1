import { configBoolean, type Config } from "../model/config.js";
import { parseGitColour, type Style } from "./git-colour.js";

/** Each role's default, and the git settings that override it, strongest first. */
const COLOURS = {
  untracked: ["red", "color.status.untracked"],
  unstaged: ["red", "color.status.changed"],
  staged: ["green", "color.status.added", "color.status.updated"],
  conflicted: ["bold red", "color.status.unmerged"],
  stash: ["magenta"],
  commit: ["yellow"],
  discarded: ["red"],
  ignored: ["dim"],
  heading: ["bold", "color.status.header"],
  branch: ["bold green", "color.status.branch", "color.status.localbranch"],
  upstream: ["red", "color.status.remotebranch"],
  noBranch: ["bold red", "color.status.nobranch"],
  arrow: ["bold cyan", "stages.color.arrow"],
  hint: ["yellow", "stages.color.hint"],
  key: ["bold cyan"],
  error: ["red"],
  added: ["green", "color.diff.new"],
  removed: ["red", "color.diff.old"],
  hunk: ["cyan", "color.diff.frag"],
  keyword: ["magenta"],
  literal: ["dim yellow"],
  name: ["blue"],
  comment: ["dim"],
} satisfies Record<string, string[]>;

/** These are not colours, so the app keeps them under NO_COLOR. */
const EMPHASES = { strong: "bold", faint: "dim", selected: "reverse", struck: "strike", word: "reverse" };

export type Role = keyof typeof COLOURS | keyof typeof EMPHASES;

const UNICODE = {
  vertical: "│",
  horizontal: "─",
  dashed: "╌",
  dashedVertical: "╎",
  top: "┌┬┐",
  middle: "├┼┤",
  bottom: "└┴┘",
  ellipsis: "…",
  to: "→",
  from: "←",
  above: "▲",
  below: "▼",
  pushed: "●",
  ahead: "↑",
  behind: "↓",
  cursor: "›",
  dot: "·",
  open: "▾",
  closed: "▸",
  gone: "×",
  picked: "┃",
};

export type Glyphs = typeof UNICODE;

const ASCII: Glyphs = {
  ...{ vertical: "|", horizontal: "-", dashed: ".", top: "+++", middle: "+++", bottom: "+++" },
  ...{ ellipsis: "~", to: "->", ahead: "^", behind: "v", cursor: ">", dot: ".", open: "-", closed: "+" },
  ...{ gone: "x", picked: ">", from: "<-", above: "^", below: "v", pushed: "*", dashedVertical: ":" },
};

export interface Theme {
  styles: Record<Role, Style>;
  glyphs: Glyphs;
  /** For a screen reader: a list and sentences, in place of columns and arrows. */
  spoken: boolean;
  /** Colour settings that were ignored, as key and value. */
  rejected: [string, string][];
}

export interface Look {
  colour: boolean;
  /** Bold, dim and reverse. */
  emphasis: boolean;
  ascii: boolean;
  spoken?: boolean;
}

export function makeTheme(look: Look, config: Config = new Map()): Theme {
  const colourOf = ([standard = "", ...keys]: string[]): Style => {
    const chosen = keys.map((key) => config.get(key)).find((value) => typeof value === "string");
    const plain = standard.match(/bold|dim/)?.[0] ?? "";
    if (!look.colour) return look.emphasis ? (parseGitColour(plain) ?? {}) : {};
    return parseGitColour(chosen ?? standard) ?? parseGitColour(standard) ?? {};
  };
  const styles = Object.fromEntries([
    ...Object.entries(COLOURS).map(([role, spec]) => [role, colourOf(spec)]),
    ...Object.entries(EMPHASES).map(([role, spec]) => [role, look.emphasis ? parseGitColour(spec) : {}]),
  ]) as Theme["styles"];
  const rejected = Object.values(COLOURS)
    .flatMap((spec) => spec.slice(1))
    .filter((key) => config.has(key) && parseGitColour(config.get(key) ?? "?") === undefined)
    .map((key): [string, string] => [key, config.get(key) ?? ""]);
  return { styles, glyphs: look.ascii ? ASCII : UNICODE, spoken: look.spoken ?? false, rejected };
}

/** Later roles win. */
export const styleOf = (roles: readonly Role[], { styles }: Theme): Style =>
  roles.reduce<Style>((style, role) => ({ ...style, ...styles[role] }), {});

export type ColourMode = "always" | "never" | "auto";

/** Decides as git does: the flag, then `color.status`, then `color.ui`. NO_COLOR yields only to the flag. */
export function wantsColour(
  flag: ColourMode | undefined,
  config: Config,
  onTerminal: boolean,
  env: NodeJS.ProcessEnv,
): boolean {
  if (flag === "always" || flag === "never") return flag === "always";
  if (env.NO_COLOR) return false;
  const key = config.has("color.status") ? "color.status" : "color.ui";
  const setting = flag ?? config.get(key)?.toLowerCase();
  if (setting === "always") return true;
  if (setting === "never" || (!flag && configBoolean(config, key) === false)) return false;
  return onTerminal && env.TERM !== "dumb";
}
