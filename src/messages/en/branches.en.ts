import { plural } from "./board.en.js";

export const branches = {
  title: "Branch:",
  current: "current",
  remote: "remote",
  create: (name: string) => `+ create ${name}`,
  switchOrCreate: "switch or create",
  more: "merge, rebase, rename, delete",
  comeAlong: (count: number, names: string) =>
    `${plural(count, "change comes", "changes come")} along: ${names}`,
  inTheWay: (names: string) => `In the way, since that branch has them otherwise: ${names}`,
  untrackedInTheWay: (branch: string, names: string) =>
    `${branch} would overwrite these untracked files, so move or delete them first: ${names}`,
  stashQuestion: (branch: string) =>
    `These changes are in the way of ${branch}. Stash your changes, switch, and bring them over?`,
  yesStash: "bring them over",
  switched: (name: string, changes: number) =>
    `Now on ${name}.${changes > 0 ? ` ${plural(changes, "change")} came along.` : ""}`,
  alreadyOn: (name: string) => `You are on ${name}.`,
  noSuchBranch: (name: string) => `There is no branch called ${name}.`,
  badName: (name: string) =>
    `"${name}" cannot be a branch's name. Among other things, git forbids spaces, a leading -, two dots in a row, and ~ ^ : ? * [ \\`,
  onlyLocal: "That works only on a local branch.",
  merge: (current: string) => `merge it into ${current}`,
  rebase: (current: string) => `rebase ${current} onto it`,
  rename: "rename it",
  renameTitle: (name: string) => `New name for ${name}:`,
  delete: "delete it",
};

export const remotes = {
  diverged: (branch: string, upstream: string, ahead: number, behind: number) =>
    `${branch} has ${plural(ahead, "new commit")} and ${upstream} has ${behind}. Preview which way to join them?`,
  merge: "merge: keep both, and add a merge commit",
  rebase: (ahead: number) => `rebase: replay your ${plural(ahead, "commit")} on top`,
  onlyFetched: "Both sides have new commits, so git did not join them. Your branch is as it was.",
  behind: (branch: string) =>
    `The remote's ${branch} has commits that yours lacks, and the push would have dropped them. Unless you rewrote them yourself, pull first.`,
  leaseBroken:
    "The remote's branch has moved since you last fetched, so nothing was overwritten. Fetch to see what is new.",
  forceQuestion: (upstream: string, count: number) =>
    `You have rewritten what was pushed. Push with --force-with-lease? ${upstream} would lose ${plural(count, "commit")}:`,
  yesForce: "force the push",
};
