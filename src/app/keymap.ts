import { text } from "../messages/index.js";
import type { Config } from "../model/config.js";
import type { KeyName, Offer } from "../model/keys.js";
import { BINDINGS, type Binding, type BindingId } from "./bindings.js";
import { situationOf } from "./situation.js";
import type { AppState } from "./state.js";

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
  readonly problems: string[] = [];

  constructor(config: Config) {
    const chosen = new Map<Binding, KeyName[]>();
    for (const [setting, value] of config) {
      if (!setting.startsWith("stages.key.")) continue;
      const binding = BINDINGS.find(({ id }) => `stages.key.${id.toLowerCase()}` === setting);
      const keys = (value ?? "").split(/\s+/).map(parseKey);
      if (!binding) this.problems.push(text.cli.unknownAction(setting));
      else if (keys.includes(undefined)) this.problems.push(text.cli.badSetting(setting, value ?? ""));
      else chosen.set(binding, keys as KeyName[]);
    }
    const keysOf = (binding: Binding): KeyName[] => chosen.get(binding) ?? binding.keys;
    // Going back to one default can cause another clash.
    for (let settled = false; !settled;) {
      settled = true;
      for (const [binding, keys] of chosen) {
        const rival = BINDINGS.find(
          (other) => other !== binding && keysOf(other).some((key) => keys.includes(key)),
        );
        if (!rival) continue;
        this.problems.push(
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

  /** The keys that apply now, and those that the footer must show however narrow it is. */
  offers(state: AppState): [usual: Offer[], always: Offer[]] {
    const { labels } = text.keys;
    const { dialog, page } = state;
    if (dialog?.kind === "question")
      return [
        [],
        [
          ["y", dialog.yes],
          ["n", labels.cancel],
        ],
      ];
    if (dialog?.kind === "preview")
      return [
        [],
        [
          ["Enter", labels.run],
          ["Esc", labels.cancel],
        ],
      ];
    if (dialog)
      return [dialog.kind === "menu" ? [["Enter", labels.choose]] : dialog.offers, [["Esc", labels.cancel]]];
    if (page?.list)
      return [
        [
          ["Enter", labels.start],
          [`${this.label("down")}/${this.label("up")}`, labels.move],
          [this.label("playground"), labels.playground],
        ],
        [["Esc", labels.close]],
      ];
    if (page)
      return [[[`${this.label("down")}/${this.label("up")}`, labels.scroll]], [["Esc", labels.close]]];
    const situation = situationOf(state);
    const usual = this.bindings.flatMap((binding): Offer[] => {
      const label = situation && binding.label?.(state, situation);
      return label && !binding.refusal?.(state, situation) ? [[this.label(binding.id), labels[label]]] : [];
    });
    return [usual, [[this.label("quit"), state.practiceFolder ? labels.leave : labels.quit]]];
  }
}
