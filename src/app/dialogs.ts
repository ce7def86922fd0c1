import type { Prompter, Writing } from "../actions/action.js";
import type { Dialog, MenuItem, Notice, Question } from "../model/dialog.js";
import { editField, fieldText, fieldWith, insertText } from "../model/field.js";
import type { Input, KeyName } from "../model/keys.js";
import type { Store } from "./store.js";

/** Questions, menus and text fields. While one is open it gets all input. */
export class Dialogs implements Prompter {
  private listener: ((input: Input) => void) | undefined;
  private drawn = false;

  /** `opened` lets keys that were typed ahead reach the new dialog. */
  constructor(
    private readonly store: Store,
    private readonly opened: () => void,
  ) {}

  get isOpen(): boolean {
    return this.listener !== undefined;
  }

  /** A question takes only an answer that was typed after it was drawn. */
  handle(input: Input): void {
    const kind = this.store.state.dialog?.kind;
    if (this.drawn || (kind !== "question" && kind !== "preview")) this.listener?.(input);
  }

  confirm(question: Question): Promise<boolean> {
    return this.open({ kind: "question", ...question }, (input, answer) => {
      if (input.type === "key") answer(input.name === "y");
    });
  }

  offerToRun(notice: Notice): Promise<boolean> {
    return this.open({ kind: "preview", notice }, (input, answer) => {
      if (input.type === "key") answer(input.name === "enter");
    });
  }

  choose<Item extends MenuItem>(
    title: string,
    items: Item[],
    { inline = false } = {},
  ): Promise<Item | undefined> {
    let selected = Math.max(
      0,
      items.findIndex((item) => !item.refusal),
    );
    const menu = (complaint?: string): Dialog => ({
      kind: "menu",
      title,
      items,
      selected,
      complaint,
      inline,
    });
    return this.open(menu(), (input, answer) => {
      if (input.type !== "key") return;
      const { name } = input;
      const picked = name === "enter" ? items[selected] : items.find(({ key }) => key === name);
      if (picked ? !picked.refusal : name === "escape" || name === "q") return answer(picked);
      const step = ["down", "j", "right", "l"].includes(name)
        ? 1
        : ["up", "k", "left", "h"].includes(name)
          ? -1
          : 0;
      selected = picked ? items.indexOf(picked) : (selected + step + items.length) % items.length;
      this.store.update({ dialog: menu(picked?.refusal) });
    });
  }

  write(writing: Writing): Promise<{ text: string; key: KeyName } | undefined> {
    let field = fieldWith(writing.initial);
    const { title, offers, output, multiline, endKeys = [] } = writing;
    const prompt = (hint?: string): Dialog => ({ kind: "prompt", title, offers, output, field, hint });
    return this.open(prompt(), (input, answer) => {
      if (input.type === "mouse") return;
      const was = fieldText(field);
      const own = input.type === "key" ? writing.onKey?.(input.name, field) : undefined;
      if (input.type === "paste") {
        const pasted = input.text.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\n\t]/gu, "");
        field = insertText(field, multiline ? pasted : pasted.replace(/\n$/, "").replaceAll("\n", " "));
      } else if (input.name === "escape") return answer(undefined);
      else if (input.name === "enter" || endKeys.includes(input.name))
        return answer({ text: was, key: input.name });
      else if (multiline && (input.name === "ctrl-j" || input.name === "alt-enter"))
        field = insertText(field, "\n");
      else field = own?.field ?? editField(field, input.name);
      this.store.update({ dialog: prompt(own?.hint) });
      try {
        if (fieldText(field) !== was) writing.onChange?.(fieldText(field));
      } catch {
        // A draft that cannot be saved must not stop the typing; saving it before git runs reports why.
      }
    });
  }

  private open<Answer>(
    dialog: Dialog,
    listen: (input: Input, answer: (value: Answer) => void) => void,
  ): Promise<Answer> {
    return new Promise((resolve) => {
      this.listener = (input) =>
        listen(input, (value) => {
          this.listener = undefined;
          this.store.update({ dialog: undefined });
          resolve(value);
        });
      this.store.update({ dialog, notice: undefined });
      this.drawn = false;
      this.opened();
      setImmediate(() => (this.drawn = true));
    });
  }
}
