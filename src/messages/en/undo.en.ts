export const undo = {
  canBeUndone: "You can undo this.",
  tooLarge: (size: string, limit: string) =>
    `This cannot be undone: it touches ${size}, and undo saves at most ${limit}.`,
  runAnyway: (command: string) => `Run ${command}?`,
  run: "run",
  steps: {
    reading: "Looking at the repository",
    previewing: "Trying it in a scratch copy",
    waiting: "Waiting for another git stages",
    saving: "Saving for undo",
    running: "Working",
    count: (step: string, done: number, total: number) => `${step}: ${done}/${total}`,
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
