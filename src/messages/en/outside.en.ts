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
  commits: { arrived: "new", rewritten: "rewritten", left: "left" },
};
