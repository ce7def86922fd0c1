import { isDeepStrictEqual } from "node:util";
import { useWindowSize } from "ink";
import { useMemo, useState } from "react";
import type { Offers } from "../src/keys/footer-offers.js";
import type { Keymap } from "../src/keys/keymap.js";
import type { Workspace } from "../src/learn/workspace.js";
import type { Size } from "../src/model/keys.js";
import type { Settings } from "../src/model/settings.js";
import { describeScreen, offersOn, placeholderOf, type ScreenPlan } from "../src/screen/describe-screen.js";
import type { Store } from "../src/state/create-store.js";
import { useMessages } from "./use-messages.js";
import { useSelector } from "./use-store.js";
import { useTheme } from "./use-theme.js";

export interface Screen extends ScreenPlan {
  size: Size;
  footer: Offers;
  placeholder: string;
  /** The plan for the state as it is this instant, which a key typed ahead needs before React has drawn it. */
  now: () => ScreenPlan;
}

/** Keeps a value's identity for as long as its content stays the same. */
function useStable<Value>(value: Value): Value {
  const [kept, keep] = useState(value);
  if (isDeepStrictEqual(kept, value)) return kept;
  keep(value);
  return value;
}

/** Lays the screen out for the terminal's size and for what there is to show. */
export function useScreen(
  store: Store,
  { lesson, practice }: Workspace,
  settings: Settings,
  keymap: Keymap,
): Screen {
  const { columns, rows } = useWindowSize();
  const { glyphs } = useTheme();
  const text = useMessages();
  const state = useSelector(store, (all) => all);
  const setup = useMemo(
    () => ({ settings, keymap, size: { width: columns, height: rows }, lesson, practice, glyphs, text }),
    [settings, keymap, columns, rows, lesson, practice, glyphs, text],
  );
  const described = useMemo(() => {
    const plan = describeScreen(state, setup);
    return { ...plan, footer: offersOn(state, plan, setup), placeholder: placeholderOf(state, setup) };
  }, [state, setup]);
  return {
    ...described,
    layout: useStable(described.layout),
    size: setup.size,
    now: () => describeScreen(store.getState(), setup),
  };
}
