import { either, type Action, type SelectionContext } from "./action.js";
import { amend } from "./commit.js";
import { discard, restoreFile } from "./discard.js";
import { fold } from "./fold.js";
import { discardLines, stageLines, unstageLines } from "./lines.js";
import { move } from "./move.js";
import { revert } from "./revert.js";
import { reword } from "./reword.js";
import { stage } from "./stage.js";
import { takeBack } from "./take-back.js";
import { unstage } from "./unstage.js";
import { applyStash, dropStash } from "./unstash.js";

// One key is several actions, depending on whether files, lines, a stash entry or a commit are selected.

function withWholeFolder<Context extends SelectionContext>(context: Context): Context {
  const { wholeFolder, changes } = context.selection;
  return { ...context, selection: { ...context.selection, changes: wholeFolder ?? changes } };
}

/** Like `git add` on a folder, this takes its new files and its modified ones, whichever column the cursor is in. */
const stageFiles: Action = {
  refusal: (context) => stage.refusal(withWholeFolder(context)),
  plan: (context) => stage.plan(withWholeFolder(context)),
};

const onlyStaged = ({ selection: { changes } }: SelectionContext): boolean =>
  changes.length > 0 && changes.every(({ place }) => place === "staged");

export const stageSelection = either(({ selection }) =>
  selection.stash ? applyStash : selection.lines ? stageLines : stageFiles,
);

export const unstageSelection = either(({ selection }) =>
  selection.inHistory ? takeBack : selection.lines ? unstageLines : unstage,
);

export const discardSelection = either(({ selection }) =>
  selection.inHistory ? revert : selection.stash ? dropStash : selection.lines ? discardLines : discard,
);

export const toggleSelection = either((context) =>
  onlyStaged(context) ? unstageSelection : context.selection.lines ? stageLines : stageFiles,
);

export const restoreSelection = either((context) =>
  onlyStaged(context) ? unstageSelection : context.selection.lines ? discardLines : restoreFile,
);

export const amendSelection = either(({ selection }) => (selection.inHistory ? fold : amend));

export const renameSelection = either(({ selection }) => (selection.inHistory ? reword : move));
