import { lessonIds } from "../learn/course.js";
import { DRAWN_COMMANDS } from "../commands/command-table.js";
import { OWN_COMMANDS, usageError } from "./arguments.js";

const COMMANDS = [...OWN_COMMANDS, ...DRAWN_COMMANDS].join(" ");
const OPTIONS = "-C --dry-run --yes --json --color --no-color --ascii --version";

/** What can follow each of our own commands. After one of git's, git's own completion takes over. */
const ARGUMENTS: [commands: string, words: string][] = [
  ["status", "--json --untracked-files --ignored --ignore-submodules --renames --no-renames --find-renames"],
  ["state", "-z"],
  ["undo redo", "--list --clear --yes --json"],
  ["learn", `--list --seed ${lessonIds().join(" ")}`],
  ["shell-init completion", "bash zsh fish"],
];

const cases = (offer: (words: string) => string): string =>
  ARGUMENTS.map(([commands, words]) => `    ${commands.replace(" ", "|")}) ${offer(words)} ;;`).join("\n");

/** Git's completion calls _git_<command>. Zsh also does, when it uses the script that comes with git. */
const BASH = `_git_stages() {
  local at=$((\${__git_cmd_idx:-1} + 1))
  while [ "$at" -lt "$cword" ]; do
    case "\${words[at]}" in -C) at=$((at + 2)) ;; -*) at=$((at + 1)) ;; *) break ;; esac
  done
  if [ "$at" -ge "$cword" ]; then
    case "$cur" in -*) __gitcomp "${OPTIONS}" ;; *) __gitcomp "${COMMANDS}" ;; esac
    return
  fi
  case "\${words[at]}" in
${cases((words) => `__gitcomp "${words}"`)}
    *) local __git_cmd_idx=$at; __git_complete_command "\${words[at]}" ;;
  esac
}
`;

const ZSH = `${BASH}_git-stages() {
  local at=2
  while (( at < CURRENT )); do
    case $words[at] in -C) (( at += 2 )) ;; -*) (( at += 1 )) ;; *) break ;; esac
  done
  if (( at >= CURRENT )); then
    if [[ $PREFIX == -* ]]; then compadd -- ${OPTIONS}; else compadd -- ${COMMANDS}; fi
    return
  fi
  case $words[at] in
${cases((words) => `compadd -- ${words}`)}
    *) words=(git "\${(@)words[at,-1]}"); (( CURRENT -= at - 2 )); _normal ;;
  esac
}
compdef _git-stages git-stages
`;

const fishRules = (program: string, when: string): string[] => [
  `complete -c ${program} -f -n '${when}not __fish_seen_subcommand_from ${COMMANDS}' -a '${COMMANDS} ${OPTIONS}'`,
  ...ARGUMENTS.map(
    ([commands, words]) =>
      `complete -c ${program} -f -n '${when}__fish_seen_subcommand_from ${commands}' -a '${words}'`,
  ),
];

const FISH = `${[...fishRules("git", "__fish_seen_subcommand_from stages; and "), ...fishRules("git-stages", "")].join("\n")}\n`;

export function completion([shell = "", ...extra]: readonly string[]): number {
  const script = new Map([
    ["bash", BASH],
    ["zsh", ZSH],
    ["fish", FISH],
  ]).get(shell);
  if (!script || extra.length > 0) throw usageError((text) => text.cli.whichShell);
  process.stdout.write(script);
  return 0;
}
