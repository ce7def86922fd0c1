import { plural } from "./board.en.js";

const replayed = (count: number): string =>
  count > 0 ? `, and replayed the ${plural(count, "commit")} after it` : "";

export const history = {
  notDuringOperation: "Finish or abort what is in progress first.",
  notOnBranch: (id: string) => `${id} is no longer on this branch.`,
  movedMeanwhile: "The branch moved while git was committing, so no older commit was rewritten.",
  pushed: (id: string, remote: string) =>
    `${id} is already pushed to ${remote}, so you would have to force the next push.`,
  nothingToFold: "Nothing is staged. Stage the fix first, then fold it into a commit.",
  foldQuestion: (id: string, subject: string, later: number) =>
    `Fold these into ${id} "${subject}"${later > 0 ? `, and replay the ${plural(later, "commit")} after it` : ""}?`,
  wouldConflict: (target: string, name: string, id: string) =>
    `Folding into ${target} would conflict: the staged change does not fit ${name} as it is in ${id}. Nothing was changed.`,
  folded: (id: string, newId: string, later: number) =>
    `Folded the staged changes into ${id}, now ${newId}${replayed(later)}.`,
  rewordTitle: (id: string) => `New message for ${id}:`,
  rewordAnyway: "Reword it anyway?",
  sameMessage: "The message is the same, so nothing was changed.",
  reworded: (id: string, newId: string, later: number) => `Reworded ${id}, now ${newId}${replayed(later)}.`,
  onlyNewest: "Only the newest commit can be taken back. An older one can be reverted.",
  noParent: "This commit has no parent here for the branch to go back to.",
  undoesMerge: "This is a merge. Its changes would be staged, but the branches would no longer be joined.",
  takeBackAnyway: "Take it back anyway?",
  tookFileBack: (name: string, id: string, newId: string) =>
    `Took the change to ${name} out of ${id}. The commit without it is ${newId}.`,
  revertsWhole: "A commit is reverted whole. Move to the commit itself.",
  merge: "merge",
  noFiles: "It changes no files.",
  againstFirstParent: "A merge. Compared with its first parent:",
  onlyOnBoard: "That key works on the board, and the cursor is in the commits.",
  alreadyOnBoard: "The cursor is already on the board.",
  blamed: {
    all: (id: string) => `${id} was the last commit to change the lines that you have staged.`,
    some: (id: string) => `${id} was the last commit to change some of the lines that you have staged.`,
    beside: (id: string) => `${id} was the last commit to change a line next to those that you have staged.`,
  },
};
