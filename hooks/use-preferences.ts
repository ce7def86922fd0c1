import { useEffect, useMemo } from "react";
import { Keymap } from "../src/keys/keymap.js";
import type { Config } from "../src/model/config.js";
import { readSettings, type Settings } from "../src/model/settings.js";
import { said, type Store } from "../src/state/create-store.js";
import { useMessages } from "./use-messages.js";
import { useTheme } from "./use-theme.js";

export interface Preferences {
  settings: Settings;
  keymap: Keymap;
}

/** The user's `stages.*` settings and keys. Any that had to be ignored are named once, at the start. */
export function usePreferences(store: Store, config: Config): Preferences {
  const { spoken, rejected } = useTheme();
  const text = useMessages();
  const preferences = useMemo(() => {
    const settings = readSettings(config);
    // A screen reader would announce a line again each time that it changed.
    return { settings: spoken ? { ...settings, animationMs: 0 } : settings, keymap: new Keymap(config) };
  }, [config, spoken]);

  useEffect(() => {
    const problems = [
      ...[...preferences.settings.rejected, ...rejected].map(([key, value]) =>
        text.cli.badSetting(key, value),
      ),
      ...preferences.keymap.problems.map((wording) => wording(text)),
    ];
    if (problems.length > 0) store.dispatch(said(problems.join("\n")));
  }, [store, preferences, rejected, text]);
  return preferences;
}
