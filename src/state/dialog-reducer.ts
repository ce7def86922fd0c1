import type { Dialog } from "../model/dialog-content.js";
import type { AppEvent } from "./events.js";

function pickerReducer(picker: Extract<Dialog, { kind: "picker" }>, event: AppEvent): Dialog {
  const { items, selected } = picker;
  switch (event.type) {
    case "pickerFiltered":
      return { ...picker, field: event.field, ...event.list, remark: undefined };
    case "pickerStepped":
      return {
        ...picker,
        selected: Math.max(0, Math.min(selected + event.by, items.length - 1)),
        remark: undefined,
      };
    case "pickerItemDescribed":
      return event.item === items[selected] ? { ...picker, remark: event.remark } : picker;
    default:
      return picker;
  }
}

export function dialogReducer(dialog: Dialog | undefined, event: AppEvent): Dialog | undefined {
  if (event.type === "dialogOpened") return event.dialog;
  if (event.type === "dialogClosed") return undefined;
  if (dialog?.kind === "prompt" && event.type === "fieldEdited")
    return { ...dialog, field: event.field, hint: event.hint };
  if (dialog?.kind === "picker") return pickerReducer(dialog, event);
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
