import { parseGitCommand } from "../commands/parse.js";
import { spawnProgram } from "../git/spawn.js";
import { findRepo, readConfig } from "../git/repo.js";
import { configBoolean, type Config } from "../model/config.js";
import { hasOption } from "../model/git-command.js";
import { warn } from "./output.js";
import { usageError, type Options } from "./arguments.js";
import { isDrawnStatus, status } from "./status-command.js";

const WRAPPED = [
  "status",
  "add",
  "restore",
  "rm",
  "mv",
  "commit",
  "clean",
  "stash",
  "reset",
  "checkout",
  "switch",
];

/** `function git`, unlike `git()`, is safe when git is an alias. Anything not on a terminal never starts Node. */
const POSIX_WRAPPER = `function git {
  case "\${1-}" in
    ${WRAPPED.join("|")})
      if [ -t 1 ] && command -v git-stages >/dev/null; then command git-stages from-shell "$@"; return; fi ;;
  esac
  command git "$@"
}
`;

const FISH_WRAPPER = `function git;
  if contains -- "$argv[1]" ${WRAPPED.join(" ")}; and isatty stdout; and command -q git-stages;
    command git-stages from-shell $argv;
  else;
    command git $argv;
  end;
end
`;

export function shellInit([shell, ...extra]: readonly string[]): number {
  if (extra.length > 0 || (shell !== "bash" && shell !== "zsh" && shell !== "fish"))
    throw usageError((text) => text.cli.whichShell);
  process.stdout.write(shell === "fish" ? FISH_WRAPPER : POSIX_WRAPPER);
  return 0;
}

function wantsTable({ text }: Options, config: Config, name: string): boolean {
  const key = [`stages.${name}.verbose`, "stages.verbose"].find((setting) => config.has(setting));
  const value = key && config.get(key);
  const on = key === undefined || value?.toLowerCase() === "extended" || configBoolean(config, key);
  if (on === undefined) warn(text.cli.badSetting(key ?? "", value ?? ""));
  return on ?? true;
}

/** Plain git, typed in a shell that has the wrapper. It never asks, and is git's alone wherever a table would be wrong. */
export async function fromShell(words: readonly string[], options: Options): Promise<number> {
  const command = parseGitCommand(words);
  const config = await findRepo(".").then(readConfig, () => undefined);
  const plain =
    !config ||
    !wantsTable(options, config, command.name) ||
    (command.name === "status"
      ? !isDrawnStatus(command.typed) || configBoolean(config, "status.short")
      : command.effects.onlyPrints ||
        hasOption(command, "porcelain", "short", "long", "z", "null", "dry-run") ||
        !command.effects.previewable ||
        command.subcommand === "store");
  if (plain) {
    process.on("SIGINT", () => undefined);
    return (await spawnProgram({ top: "." }, "git", words, "inherit")).code;
  }
  if (command.name === "status") return status(command.typed, options);
  return (await import("./typed-command.js")).gitCommand(words, { ...options, yes: true });
}
