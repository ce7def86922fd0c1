import { useApp } from "ink";
import { useEffect, useRef } from "react";
import type { Picking, Prompter, Writing } from "../src/actions/action.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import type { Dialog, Notice, PickerItem } from "../src/model/dialog-content.js";
import { editField, fieldText, fieldWith, insertText, type Field } from "../src/model/field.js";
import type { Input, KeyName } from "../src/model/keys.js";
import type { Store } from "../src/state/create-store.js";
import { useSelector } from "./use-store.js";

/** Any other key leaves a question open: it may be the "y" key of another keyboard layout. */
const DECLINES = ["n", "N", "q", "escape", "enter"];
const MENU_STEPS: Record<KeyName, number> = { down: 1, j: 1, right: 1, l: 1, up: -1, k: -1, left: -1, h: -1 };

const PICKER_LINES = 8;
const PICKER_STEPS: Record<KeyName, number> = {
  down: 1,
  "ctrl-n": 1,
  up: -1,
  "ctrl-p": -1,
  pagedown: PICKER_LINES,
  pageup: -PICKER_LINES,
};
/** Typing passes over an item faster than this, and starts no git for it. */
const SETTLE_MS = 60;

export interface Asker extends Prompter {
  /** Shows a preview's findings. True if the user then presses Enter. */
  offerToRun(notice: Notice): Promise<boolean>;
}

export interface Dialogs {
  open: Dialog | undefined;
  ask: Asker;
  /** While a dialog is open it gets all input. */
  handle: (input: Input) => void;
}

type Listener<Answer> = (input: Input, answer: (value: Answer) => void) => void;

function pasteInto(field: Field, pasted: string, multiline = false): Field {
  const clean = pasted.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\n\t]/gu, "");
  return insertText(field, multiline ? clean : clean.replace(/\n$/, "").replaceAll("\n", " "));
}

function typeInto(field: Field, key: KeyName, writing: Writing): { field: Field; hint?: string } {
  if (writing.multiline && (key === "ctrl-j" || key === "alt-enter"))
    return { field: insertText(field, "\n") };
  return writing.onKey?.(key, field) ?? { field: editField(field, key) };
}

/** Questions, menus, lists and text fields. Each is opened by a function that resolves with the answer. */
export function useDialog(store: Store, keyQueue: KeyQueue): Dialogs {
  const { waitUntilRenderFlush } = useApp();
  const open = useSelector(store, (state) => state.dialog);
  const listener = useRef<(input: Input) => void>(undefined);
  const drawn = useRef<Dialog>(undefined);
  useEffect(() => {
    if (open) void waitUntilRenderFlush().then(() => (drawn.current = open));
  }, [open, waitUntilRenderFlush]);

  function show<Answer>(dialog: Dialog, listen: Listener<Answer>): Promise<Answer> {
    return new Promise((resolve) => {
      listener.current = (input) =>
        listen(input, (value) => {
          listener.current = undefined;
          store.dispatch({ type: "dialogClosed" });
          resolve(value);
        });
      store.dispatch({ type: "dialogOpened", dialog });
      // Keys that were typed ahead may be meant for this dialog.
      keyQueue.drain();
    });
  }

  /** A question takes only an answer that was typed after it was drawn. */
  const askYesOrNo = (dialog: Dialog, yes: KeyName): Promise<boolean> =>
    show(dialog, (input, answer) => {
      if (input.type !== "key" || drawn.current !== dialog) return;
      if (input.name === yes || DECLINES.includes(input.name)) answer(input.name === yes);
    });

  const ask: Asker = {
    confirm: (question) => askYesOrNo({ kind: "question", ...question }, "y"),
    offerToRun: (notice) => askYesOrNo({ kind: "preview", notice }, "enter"),

    choose(title, items, look) {
      const selected = Math.max(
        0,
        items.findIndex(({ refusal }) => !refusal),
      );
      return show({ kind: "menu", title, items, selected, ...look }, (input, answer) => {
        const { dialog } = store.getState();
        if (input.type !== "key" || dialog?.kind !== "menu") return;
        const index =
          input.name === "enter" ? dialog.selected : items.findIndex(({ key }) => key === input.name);
        if (items[index]?.refusal) store.dispatch({ type: "menuItemRefused", index });
        else if (index !== -1 || input.name === "escape" || input.name === "q") answer(items[index]);
        else store.dispatch({ type: "menuStepped", by: MENU_STEPS[input.name] ?? 0 });
      });
    },

    pick<Item extends PickerItem>(picking: Picking<Item>) {
      const { title, offers } = picking;
      let list = picking.list("");
      let timer: NodeJS.Timeout | undefined;
      const selected = (): Item | undefined => {
        const { dialog } = store.getState();
        return dialog?.kind === "picker" ? list.items[dialog.selected] : undefined;
      };
      async function describe(): Promise<void> {
        const item = selected();
        // If git cannot tell, running the command will say why.
        const remark = item && (await picking.describe(item).catch(() => ""));
        if (item && remark) store.dispatch({ type: "pickerItemDescribed", item, remark });
      }
      const describeSoon = (): void => {
        clearTimeout(timer);
        timer = setTimeout(() => void describe(), SETTLE_MS);
      };
      describeSoon();
      const lines = Math.min(PICKER_LINES, list.items.length + 1);
      const picker: Dialog = { kind: "picker", title, offers, field: fieldWith(""), lines, ...list };
      return show<{ item: Item; key: KeyName } | undefined>(picker, (input, answer) => {
        const [{ dialog }, item] = [store.getState(), selected()];
        if (input.type === "mouse" || dialog?.kind !== "picker") return;
        const key = input.type === "key" ? input.name : "";
        if (key === "escape") return answer(undefined);
        if (key === "enter" || key === "tab") return item && answer({ item, key });
        describeSoon();
        if (PICKER_STEPS[key]) return store.dispatch({ type: "pickerStepped", by: PICKER_STEPS[key] });
        const field =
          input.type === "paste" ? pasteInto(dialog.field, input.text) : editField(dialog.field, key);
        list =
          fieldText(field) === fieldText(dialog.field)
            ? { ...list, selected: dialog.selected }
            : picking.list(fieldText(field));
        store.dispatch({ type: "pickerFiltered", field, list });
      }).finally(() => clearTimeout(timer));
    },

    write(writing) {
      const { title, offers, output, endKeys = [] } = writing;
      return show(
        { kind: "prompt", title, offers, output, field: fieldWith(writing.initial) },
        (input, answer) => {
          const { dialog } = store.getState();
          if (input.type === "mouse" || dialog?.kind !== "prompt") return;
          const was = fieldText(dialog.field);
          if (input.type === "key" && input.name === "escape") return answer(undefined);
          if (input.type === "key" && (input.name === "enter" || endKeys.includes(input.name)))
            return answer({ text: was, key: input.name });
          const edit =
            input.type === "paste"
              ? { field: pasteInto(dialog.field, input.text, writing.multiline) }
              : typeInto(dialog.field, input.name, writing);
          store.dispatch({ type: "fieldEdited", ...edit });
          try {
            if (fieldText(edit.field) !== was) writing.onChange?.(fieldText(edit.field));
          } catch {
            // A draft that cannot be saved must not stop the typing; saving it before git runs reports why.
          }
        },
      );
    },
  };

  return { open, ask, handle: (input) => listener.current?.(input) };
}
