export const outside = {
  gone: (what: string) => `No longer on disk: ${what}.`,
  changedBack: (what: string) => `Back to the version that git has: ${what}.`,
  replaced: (what: string) => `The changes to ${what} were replaced by an older version.`,
  leftCommit: (what: string) => `Took ${what} out of the commit: kept on disk, and untracked.`,
  parked: (what: string) => `Set aside the changes to ${what} until this ends.`,
  unparked: (what: string) => `Put back the changes to ${what} that were set aside.`,
  stillParked: "Your uncommitted changes are set aside until it ends.",
  parkedByHook: (what: string, command: string) =>
    `The changes to ${what} are set aside while a hook of ${command} runs.`,
  renamed: (from: string, to: string, others: number) =>
    `Renamed ${from} to ${to}${others > 0 ? `, and ${others} more` : ""}.`,
  stagedVersionGone: (what: string) => `The version of ${what} that was staged is gone.`,
  notKept: (what: string) => `No copy of ${what} was kept: over the limit on size or number.`,
  cannotKeep: (reason: string) => `Cannot keep copies, so work lost elsewhere may not come back: ${reason}`,
  offer: (key: string) => `${key} brings back what the board last saw.`,
  lossOf: (what: string) => `the loss of ${what}`,
  branch: (name: string) => `branch ${name}`,
  broughtBack: (what: string, command: string) =>
    `Brought back ${what}${command && ` from before ${command}`}.`,
  elsewhere: "lost elsewhere",
  notInEntry: (name: string, id: number) => `Entry ${id} does not hold ${name}.`,
  inTheWay: (name: string) => `Other files are where ${name} was. Move them, or bring back the whole entry.`,
  oneFileUsage: "To bring back one file, use: git stages undo <entry> -- <file>.",
  timeline: {
    bringBack: "bring back",
    patchTitle: (name: string) => `${name}: what bringing it back would change`,
    same: "Its text is the same now.",
    notShown: "It is binary, or too large to compare.",
    alreadyBack: "That has already been brought back. Pick one of its files to bring it back again.",
    off: "stages.keep is off, so work lost elsewhere cannot come back.",
    limited: (what: string, size: string, files: number, total: string) =>
      `No copy of ${what}: the limits are ${size} a file, ${files} files and ${total} in all.`,
  },
  commits: { arrived: "new", rewritten: "rewritten", left: "left" },
};
