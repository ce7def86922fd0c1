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
