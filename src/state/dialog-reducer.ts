import type { Dialog } from "../model/dialog-content.js";
import type { AppEvent } from "./events.js";

export function dialogReducer(dialog: Dialog | undefined, event: AppEvent): Dialog | undefined {
  if (event.type === "dialogOpened") return event.dialog;
  if (event.type === "dialogClosed") return undefined;
  if (dialog?.kind === "prompt" && event.type === "fieldEdited")
    return { ...dialog, field: event.field, hint: event.hint };
  if (dialog?.kind !== "menu") return dialog;
  const { items, selected } = dialog;
  if (event.type === "menuStepped" && event.by !== 0) {
    const from = selected === -1 && event.by < 0 ? 0 : selected;
    return { ...dialog, selected: (from + event.by + items.length) % items.length, complaint: undefined };
  }
  if (event.type === "menuItemRefused")
    return { ...dialog, selected: event.index, complaint: items[event.index]?.refusal };
  return dialog;
}
