export const cli = {
  usage: {
    board: "the live board",
    status: "print the table once",
    command: "run a git command and draw what it moved",
    state: "name the operation in progress",
    undo: "take back an action, or do it again",
    learn: "lessons on real git",
    demo: "a playground",
    shellInit: "make plain git draw the table",
    completion: "print shell completion",
    folder: "run as if started in <dir>",
    dryRun: "preview the command in a scratch copy",
    yes: "do not ask",
    json: "print JSON",
    colour: "always, never or auto",
    ascii: "draw with ASCII only",
    version: "print the version",
  },
  seeHelp: "See git stages -h.",
  unknownOption: (option: string) => `unknown option '${option}'.`,
  unknownCommand: (command: string) => `'${command}' is not a command.`,
  didYouMean: (name: string) => `Did you mean '${name}'?`,
  whichShell: "name a shell: bash, zsh or fish.",
  needsValue: (option: string) => `${option} needs a value.`,
  badColour: (when: string) => `--color takes always, never or auto, not '${when}'.`,
  badSetting: (key: string, value: string) => `${key} cannot be '${value}', so its default is used.`,
  unknownAction: (key: string) => `${key} names no action, so it is ignored.`,
  keyClash: (key: string, value: string, other: string) =>
    `${key} = ${value} clashes with the key for ${other}, so its default is used.`,
  noSuchFolder: (folder: string) => `there is no folder '${folder}'. Check the path after -C.`,
  missingObject: (oid: string) =>
    `this version is not in the repository. In a partial clone, git show ${oid} downloads it.`,
  gitMissing: (oldest: string) =>
    `git was not found. Install git ${oldest} or later and put it on your PATH.`,
  gitTooOld: (found: string, oldest: string) => `git ${found} is too old. Upgrade to git ${oldest} or later.`,
  notARepository: (folder: string) =>
    `not a git repository: ${folder}. Change to one, start one with git init, or try git stages demo or git stages learn.`,
  bareRepository: "this is a bare repository, which has no files to show. Clone it, or use git worktree add.",
  insideGitFolder: "this is git's own folder, not the work tree. Change to a folder of the project.",
  dubiousOwnership: (folder: string) =>
    `git found dubious ownership: another user owns this repository. If you trust it, run: git config --global --add safe.directory ${folder}`,
};
