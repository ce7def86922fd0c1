import type { Config } from "../model/config.js";
import type { Wording } from "../model/failure.js";
import type { KeyName } from "../model/keys.js";
import { BINDINGS, type Binding, type BindingId } from "./bindings.js";

const NAMES: Record<KeyName, string> = {
  ...{ enter: "Enter", escape: "Esc", space: "Space", tab: "Tab", backspace: "Backspace", delete: "Delete" },
  ...{
    up: "Up",
    down: "Down",
    left: "Left",
    right: "Right",
    home: "Home",
    end: "End",
    pageup: "PgUp",
    pagedown: "PgDn",
    "shift-up": "Shift-Up",
    "shift-down": "Shift-Down",
  },
};

export const keyLabel = (key: KeyName): string =>
  NAMES[key] ??
  key.replace(/^ctrl-(.)$/, (_, letter: string) => `Ctrl-${letter.toUpperCase()}`).replace(/^alt-/, "Alt-");

/** Takes a key as the help spells it. Ctrl-C and Ctrl-Z are fixed, and H, I and M are Backspace, Tab and Enter. */
function parseKey(word: string): KeyName | undefined {
  if ([...word].length === 1) return word;
  const lower = word.toLowerCase();
  if (/^ctrl-[abd-gj-ln-y]$/.test(lower)) return lower;
  if (/^alt-.$/.test(lower)) return `alt-${word.slice(-1)}`;
  return Object.keys(NAMES).find((name) => name === lower || NAMES[name]?.toLowerCase() === lower);
}

/** The bindings with the user's `stages.key.*` settings applied. */
export class Keymap {
  readonly bindings: Binding[];
  /** What was wrong with the settings that were ignored. */
  readonly problems: Wording[] = [];

  constructor(config: Config) {
    const chosen = new Map<Binding, KeyName[]>();
    for (const [setting, value] of config) {
      if (!setting.startsWith("stages.key.")) continue;
      const binding = BINDINGS.find(({ id }) => `stages.key.${id.toLowerCase()}` === setting);
      const keys = (value ?? "").split(/\s+/).map(parseKey);
      if (!binding) this.problems.push((text) => text.cli.unknownAction(setting));
      else if (keys.includes(undefined))
        this.problems.push((text) => text.cli.badSetting(setting, value ?? ""));
      else chosen.set(binding, keys as KeyName[]);
    }
    const isChosen = (key: KeyName): boolean => [...chosen.values()].flat().includes(key);
    const keysOf = (binding: Binding): KeyName[] =>
      chosen.get(binding) ?? binding.keys.filter((key) => !(binding.yields && isChosen(key)));
    // Going back to one default can cause another clash.
    for (let settled = false; !settled;) {
      settled = true;
      for (const [binding, keys] of chosen) {
        const rival = BINDINGS.find(
          (other) => other !== binding && keysOf(other).some((key) => keys.includes(key)),
        );
        if (!rival) continue;
        this.problems.push((text) =>
          text.cli.keyClash(`stages.key.${binding.id}`, keys.map(keyLabel).join(" "), rival.id),
        );
        chosen.delete(binding);
        settled = false;
      }
    }
    this.bindings = BINDINGS.map((binding) => ({ ...binding, keys: keysOf(binding) }));
  }

  find(key: KeyName): Binding | undefined {
    return this.bindings.find(({ keys }) => keys.includes(key));
  }

  label(id: BindingId): string {
    return keyLabel(this.bindings.find((binding) => binding.id === id)?.keys[0] ?? "");
  }
}
