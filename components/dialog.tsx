import type { ReactNode } from "react";
import type { Dialog as DialogData } from "../src/model/dialog-content.js";
import type { Size } from "../src/model/keys.js";
import { Menu } from "./menu.js";
import { Notice } from "./notice.js";
import { Picker } from "./picker.js";
import { Prompt } from "./prompt.js";
import { Question } from "./question.js";

interface Props extends Size {
  dialog: DialogData;
  /** The screen line at which it begins, for placing the terminal's cursor. */
  top: number;
}

export function Dialog({ dialog, top, ...size }: Props): ReactNode {
  switch (dialog.kind) {
    case "question":
      return <Question question={dialog} {...size} />;
    case "preview":
      return <Notice notice={dialog.notice} {...size} />;
    case "menu":
      return <Menu menu={dialog} {...size} />;
    case "picker":
      return <Picker picker={dialog} top={top} {...size} />;
    case "prompt":
      return <Prompt prompt={dialog} top={top} {...size} />;
  }
}
