import { plural } from "./board.en.js";

const cannot = (reason: string): string => `This cannot be previewed: ${reason}.`;

export const preview = {
  heading: (command: string) => `Preview of ${command}`,
  armed: "Press an action's key to preview it, or Esc.",
  nothingChanged: "Nothing has happened yet, and previews skip hooks and signing.",
  remoteMayRefuse: "The remote's own hooks and rules may still refuse the push.",
  wouldMove: (files: string, places: string) => `It would move ${files} to ${places}.`,
  wouldMoveNothing: "It would move nothing.",
  wouldFail: (code: number) => `It would fail with exit status ${code}.`,
  wouldConflict: (names: string) => `It would stop with conflicts in: ${names}.`,
  destroys: (command: string) => `${command} deletes work that is in no commit:`,
  removesFromDisk: (command: string) => `${command} takes these off the disk, ignored files too:`,
  mayDestroy: (command: string) =>
    `${command} can delete work that is in no commit, and cannot be previewed.`,
  pressEnter: "Press Enter to go back to the board.",
  unknownCommand: (name: string) => cannot(`git ${name} is not known to be safe in a scratch copy`),
  unknownOption: (option: string) => cannot(`the option ${option} is not known to be safe in a scratch copy`),
  interactive: cannot("what it does depends on what you type"),
  runsPrograms: (cause: string) => cannot(`${cause} runs a program, which could change anything`),
  submodules: cannot("it would change files inside a submodule"),
  outside: (path: string) => cannot(`${path} is not a path inside the work tree`),
  tooMuch: (size: string, files: number) =>
    cannot(`it would take copying more than ${size} or ${files} files`),
  unlike: (name: string) => cannot(`a scratch copy does not see ${name} as the repository does`),
  unknownStorage: (setting: string) =>
    cannot(`${setting} keeps part of the repository where a scratch copy may not hold it`),
  gitsOwnDryRun: "This is git's own dry run instead.",
  notThisAction: cannot("it is not one git command on files"),
  refs: {
    none: "(none)",
    onRemote: (name: string) => `${name} on the remote`,
    switched: "switched",
    forward: (count?: number) => (count ? `forward by ${plural(count, "commit")}` : "forward"),
    forced: (gained: number, lost: number) => `FORCED: ${plural(lost, "commit")} lost, ${gained} gained`,
    fates: {
      replayed: (count: number) => `${plural(count, "commit")} replayed`,
      amended: (count: number) => `${plural(count, "commit")} amended`,
      folded: (count: number) => `${plural(count, "commit")} folded in`,
      takenBack: (count: number) => `${plural(count, "commit")} taken back`,
      removed: (count: number) => `${plural(count, "commit")} taken off the branch`,
      elsewhere: (count: number) => `${plural(count, "commit")} left on another branch or tag`,
      lost: (count: number) => `${plural(count, "commit")} lost`,
    },
    rejected: (reason?: string) => (reason ? `REJECTED: ${reason}` : "REJECTED"),
    flags: { "*": "new", "-": "deleted", t: "tag moved", "=": "unchanged" },
  },
  prompt: {
    title: "Git command:",
    preview: "preview",
    complete: "complete",
    history: "history",
    quote: (mark: string) => `That has a ${mark} with nothing to close or follow it.`,
    shell: (mark: string) =>
      `There is no shell here, so ${mark} means nothing. Type one git command, or quote it.`,
    startWithCommand: "Start with a git command, such as add or commit.",
  },
  remote: {
    none: "This repository has no remote. Add one with: git remote add origin <url>",
    detached: "HEAD is detached. Switch to a branch first.",
    noUpstream: (branch: string) => `${branch} has no upstream. Set one?`,
    push: (target: string) => `push to ${target} and follow it`,
    pull: (source: string) => `pull from ${source} and follow it`,
  },
};
