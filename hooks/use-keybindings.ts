import { useStdin } from "ink";
import { useEffect, useEffectEvent } from "react";
import type { BindingId, ControlId, KeyHandlers } from "../src/keys/bindings.js";
import { conflictKeyFor } from "../src/keys/conflict-keys.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import { keyLabel } from "../src/keys/keymap.js";
import { messageOf } from "../src/model/failure.js";
import type { Input, KeyName, MouseInput } from "../src/model/keys.js";
import { said, type Store } from "../src/state/create-store.js";
import { InputParser } from "../src/terminal/input.js";
import type { Actions } from "./use-actions.js";
import type { Conflicts } from "./use-conflicts.js";
import { useMessages } from "./use-messages.js";
import type { Preferences } from "./use-preferences.js";
import type { Terminal } from "./use-terminal.js";

interface Options extends Preferences {
  keyQueue: KeyQueue;
  terminal: Terminal;
  actions: Actions;
  keys: KeyHandlers<ControlId>;
  /** These take over while the keys are in the diff. */
  diffKeys: Partial<KeyHandlers<BindingId>>;
  /** And these while they are in the commit list. */
  historyKeys: Partial<KeyHandlers<BindingId>>;
  conflicts: Pick<Conflicts, "choose" | "catchUp" | "focusedKeys">;
  onDialogInput: (input: Input) => void;
  onPageInput: (input: Input) => void;
  answerGuess: (key: KeyName) => boolean;
  onMouse: (input: MouseInput) => void;
  quit: () => void;
}

/** Shift with an arrow extends the marks on the board. Anywhere else it is just that arrow. */
const withoutShift = (input: Input): Input =>
  input.type === "key" ? { ...input, name: input.name.replace(/^shift-(up|down)$/, "$1") } : input;

/** Reads the terminal's input, and gives each key in turn to the dialog, the page, or the pane that has the cursor. */
export function useKeybindings(store: Store, options: Options): void {
  const { getState, dispatch } = store;
  const { keyQueue, keymap, settings, terminal, actions, conflicts } = options;
  const { stdin } = useStdin();
  const text = useMessages();

  function handleKey(name: KeyName): void {
    const { flight, diff, history, conflict, notices } = getState();
    // With no animation, an arrow stays until the next key.
    if (settings.animationMs === 0) dispatch({ type: "flightEnded", flight });
    if (options.answerGuess(name)) return;
    const choice = conflict && conflictKeyFor(name);
    if (choice) return conflicts.choose(choice);
    // An Enter typed before raw mode began arrives as a line feed.
    const binding = keymap.find(name) ?? (name === "ctrl-j" ? keymap.find("enter") : undefined);
    if (!binding) return dispatch(said(text.board.unboundKey(keyLabel(name), keymap.label("help"))));
    if (binding.id === "back" && notices.previewNext) return dispatch({ type: "previewToggled" });
    const inPane =
      (diff.focus && options.diffKeys[binding.id]) ??
      (history && options.historyKeys[binding.id]) ??
      (conflict && conflicts.focusedKeys[binding.id]);
    if (inPane) inPane();
    else if (binding.action) actions.run(binding.action, binding.untargeted);
    else options.keys[binding.id as ControlId]();
    if (conflict && binding.action) conflicts.catchUp();
  }

  const handle = useEffectEvent((input: Input): void => {
    const { dialog, page } = getState();
    if (dialog) options.onDialogInput(withoutShift(input));
    else if (page) options.onPageInput(withoutShift(input));
    else if (input.type === "paste") dispatch(said(text.board.pasteIgnored));
    else if (input.type === "mouse") options.onMouse(input);
    else handleKey(input.name);
  });

  /** Ctrl-C and Ctrl-Z act at once. Everything else waits its turn. */
  const receive = useEffectEvent((input: Input): void => {
    if (input.type === "key" && input.name === "ctrl-c") void (actions.interrupt() || options.quit());
    else if (input.type === "key" && input.name === "ctrl-z") terminal.suspend();
    else if (input.type !== "mouse" || settings.mouse) keyQueue.push(input);
  });

  useEffect(
    () =>
      keyQueue.listen({
        handle: (input) => handle(input),
        isAsking: () => getState().dialog !== undefined,
        failed: (error) =>
          dispatch({ type: "noticeShown", notice: { tone: "error", text: messageOf(error, text) } }),
      }),
    [keyQueue, getState, dispatch, text],
  );

  // Ink's own `useInput` drops mouse reports and joins keys that arrive together, so the bytes are parsed here.
  useEffect(() => {
    const parser = new InputParser((input) => receive(input));
    const feed = (chunk: Buffer | string): void => {
      if (!terminal.isLent()) parser.feed(chunk);
    };
    stdin.on("data", feed);
    return () => {
      stdin.off("data", feed);
      parser.close();
    };
  }, [stdin, terminal]);
}
