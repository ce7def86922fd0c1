export const undo = {
  canBeUndone: "You can undo this.",
  gaps: {
    tooLarge: (size: string, limit: string, names: string) =>
      `This cannot be undone: it touches ${size}, and undo saves at most ${limit}. Not saved: ${names}.`,
    unreadable: (names: string) => `This cannot be undone: ${names} cannot be read, and so cannot be saved.`,
    unknown: (command: string) =>
      `This cannot be undone in full: ${command} could change anything. This work tree, the stash, refs and settings are saved; reflogs, submodules' commits, other worktrees, remotes and files elsewhere are not.`,
    untracked: "Nor are untracked files, since status.showUntrackedFiles is off.",
    gitFolder: (name: string) =>
      `Git sees ${name} as untracked files. If it deletes them, the repository and undo go too.`,
    remote: "This cannot be undone: it can replace or delete commits on the remote.",
    worktree: "This cannot be undone: the files and staged changes of that worktree are not saved.",
    submodules: "This cannot be undone inside submodules: their files and commits are not saved.",
    unfetched: "This cannot be undone if the new commits overwrite an ignored file, or a file's permissions.",
  },
  keepsIgnored:
    "Ignored files, which may hold secrets, will be kept for undo. git stages undo --clear deletes them.",
  slippedPast: (names: string) =>
    `These went while it ran and had not been saved, so undo cannot bring them back: ${names}.`,
  andMore: (names: string, count: number) => `${names} and ${count} more`,
  inPart: {
    undo: (command: string, names: string) => `"${command}" was only partly taken back. Not back: ${names}.`,
    redo: (command: string, names: string) => `"${command}" was only partly done again. Not back: ${names}.`,
  },
  onlyWhatWasSaved: "That covers only what could be saved.",
  otherBranch: (then: string, now: string) => `That was done on ${then}, and you are now on ${now}.`,
  noBranch: "a detached HEAD",
  pushed: (remote: string) => `Those commits have been pushed to ${remote}, which keeps them.`,
  goOn: {
    undo: (command: string) => `Undoing "${command}" changes:`,
    redo: (command: string) => `Redoing "${command}" changes:`,
  },
  inOtherWorktree: (branch: string, folder: string) =>
    `The branch ${branch} is checked out in ${folder}, so nothing was changed.`,
  size: (size: string, limit: string) => `Undo is using ${size} of ${limit}.`,
  clear: {
    title: (size: string) => `Delete everything that is kept for undo and redo (${size})?`,
    warning: "This cannot be undone.",
    yes: "delete",
    done: (size: string) => `Deleted ${size} that was kept for undo.`,
  },
  runAnyway: (command: string) => `Run ${command}?`,
  run: "run",
  steps: {
    reading: "Looking at the repository",
    previewing: "Trying it in a scratch copy",
    waiting: "Waiting for another git stages",
    saving: "Saving for undo",
    running: "Working",
    count: (step: string, count: string) => `${step}: ${count}`,
  },
  stopped: "Stopped. Nothing was done.",
  couldNotSave: (reason: string) =>
    `Nothing was done, because it could not be saved for undo first: ${reason}`,
  nothing: { undo: "There is nothing to undo.", redo: "There is nothing to redo." },
  did: { undo: (command: string) => `Undid: ${command}`, redo: (command: string) => `Did again: ${command}` },
  undone: "undone",
  noSuchEntry: (id: number) => `Entry ${id} is not one that can go that way. See git stages undo --list.`,
  changedSince: (command: string) => `These have changed since "${command}":`,
  interrupted: (command: string) => `"${command}" was interrupted, so these may hold later work:`,
  replacesLaterWork: {
    undo: "Undoing replaces them. They are saved first, and redo brings them back.",
    redo: "Redoing replaces them. They are saved first, and undo brings them back.",
  },
  anyway: { undo: "undo anyway", redo: "redo anyway" },
  needsYes: (direction: string) => `Nothing was done. To go ahead: git stages --yes ${direction}`,
  parts: {
    index: (name: string) => `${name} (staged version)`,
    stashes: () => "the stash",
    refs: (name: string) => name.replace(/^refs\/heads\//, "branch "),
    settings: (name: string) => `${name} (setting)`,
    gitFiles: (name: string) => `${name} (in the git folder)`,
  },
  busy: (pid: number, ticket: string) =>
    `Another git stages (process ${pid}) is in the middle of an action. If it is not, delete ${ticket}.`,
  damaged: (id: number, reason: string) => `Undo entry ${id} is damaged and is left out (${reason}).`,
  newerFormat: (version: number) =>
    `This undo entry has format ${version}, from a newer git stages. Upgrade to use it.`,
  copyDamaged: (name: string) => `The saved copy of ${name} is damaged, so nothing was changed.`,
  objectsGone: "Git has pruned commits that this step depends on, so nothing was changed.",
  repositoryInTheWay: (name: string) =>
    `A nested repository now stands at ${name}, so nothing was changed. Move it first.`,
};
