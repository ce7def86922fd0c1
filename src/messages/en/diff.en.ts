import { plural } from "./board.en.js";

export const diff = {
  sides: {
    commit: "last commit",
    index: "staging area",
    disk: "your file",
    nothing: "nothing",
    stash: "the stash",
    "stash-base": "the commit it was made on",
  },
  ours: (name: string) => `ours (${name})`,
  encodings: { latin1: "not UTF-8; shown as Latin-1", "utf-16le": "UTF-16LE", "utf-16be": "UTF-16BE" },
  hunk: (hunk: number, hunks: number) => `hunk ${hunk} of ${hunks}`,
  from: (name: string) => `from ${name}`,
  mode: (before: string, after: string) => `mode ${before} to ${after}`,
  symlink: "symbolic link",
  noNewline: "no newline at the end",
  sameContent: "The content is the same.",
  sameAsOurs: "The file on disk is as our side has it.",
  emptyFile: "The file is empty.",
  binary: (sizes: string) => `Binary file: ${sizes}`,
  lfs: (sizes: string) => `Git LFS file: ${sizes}`,
  tooLarge: (size: string) => `Too large to show (${size}). It can still be moved whole.`,
  submodule: (commits: string) => `Submodule commit: ${commits}`,
  submoduleInside:
    "The submodule is on the same commit. Its changes are in its own files: run git stages inside it.",
  stale: "The file changed since this diff was drawn, so nothing was done. Here it is again.",
  filtered: "A filter changes this file's lines on their way into git, so it can only be discarded whole.",
  unstageFirst: "Staged lines go back one step at a time: unstage them first.",
  wholeOnly: "This change can only be moved whole.",
  cannotSplit: "This hunk cannot be split further. Pick its lines instead.",
  discardLines: (count: number, name: string) => `Discard ${plural(count, "changed line")} in ${name}?`,
};
