import { configBoolean, type Config } from "./config.js";

/** How much of the work in progress the board keeps copies of. */
export interface KeepLimits {
  fileBytes: number;
  files: number;
  bytes: number;
}

export interface Settings {
  mouse: boolean;
  confirm: boolean;
  explain: boolean;
  watch: boolean;
  /** Undefined: decided by the locale. */
  ascii: boolean | undefined;
  /** How long an arrow takes to grow. At 0 it appears whole and stays until the next key. */
  animationMs: number;
  /** The most bytes that the undo journal keeps. */
  undoLimit: number;
  /** Whether the board keeps copies, so that work lost elsewhere can come back. */
  keep: boolean;
  keepLimits: KeepLimits;
  /** Settings that were ignored, as key and value. */
  rejected: [string, string][];
}

const SPEEDS = new Map([
  ["none", 0],
  ["fast", 150],
  ["normal", 300],
  ["slow", 700],
]);
const NORMAL_MS = 300;
const KEEP_LIMITS: KeepLimits = { fileBytes: 5 << 20, files: 2000, bytes: 256 << 20 };
const UNDO_LIMIT = 2 * 1024 ** 3;

/** A number of bytes, which as in git may end in k, m or g. */
function size(_key: string, value: string): number | undefined {
  const [, digits, unit = ""] = /^(\d+)([kmg]?)$/.exec(value) ?? [];
  return digits === undefined ? undefined : Number(digits) * 1024 ** ["", "k", "m", "g"].indexOf(unit);
}

export function readSettings(config: Config): Settings {
  const rejected: Settings["rejected"] = [];
  const setting = <T>(name: string, parse: (key: string, value: string) => T | undefined): T | undefined => {
    const key = `stages.${name}`;
    if (!config.has(key)) return undefined;
    const value = config.get(key) ?? "";
    const parsed = parse(key, value.toLowerCase());
    if (parsed === undefined) rejected.push([key, value]);
    return parsed;
  };
  const flag = (key: string): boolean | undefined => configBoolean(config, key);
  const speed = (key: string, value: string): number | undefined => {
    if (/^\d{2,4}$/.test(value)) return Number(value);
    const on = flag(key);
    return SPEEDS.get(value) ?? (on === undefined ? undefined : on ? NORMAL_MS : 0);
  };
  return {
    mouse: setting("mouse", flag) ?? true,
    confirm: setting("confirm", flag) ?? true,
    explain: setting("explain", flag) ?? true,
    watch:
      setting("watch", (key, value) => (value === "poll" ? false : value === "watch" || flag(key))) ?? true,
    ascii: setting("ascii", flag),
    animationMs: setting("animation", speed) ?? NORMAL_MS,
    undoLimit: setting("undolimit", size) ?? UNDO_LIMIT,
    keep: setting("keep", flag) ?? true,
    keepLimits: {
      fileBytes: setting("keepfilesize", size) ?? KEEP_LIMITS.fileBytes,
      files: setting("keepfiles", size) ?? KEEP_LIMITS.files,
      bytes: setting("keeplimit", size) ?? KEEP_LIMITS.bytes,
    },
    rejected,
  };
}
