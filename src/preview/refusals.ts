// The commands that a scratch repository cannot predict, or in which it could not contain the damage.
import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { readTextIfPresent, statAt } from "../git/disk.js";
import { startFolder, type Repo } from "../git/repo.js";
import { configBoolean, type Config } from "../model/config.js";
import type { Wording } from "../model/failure.js";
import {
  hasOption,
  hasOwnStrategy,
  isInteractive,
  optionIn,
  optionOfKind,
  type GitCommand,
} from "../model/git-command.js";
import type { Snapshot } from "../model/snapshot.js";

interface Request {
  repo: Repo;
  config: Config;
  before: Snapshot | Promise<Snapshot>;
  command: GitCommand;
}

async function pullsInteractively({ config, command, before }: Request): Promise<boolean> {
  if (command.name !== "pull" || hasOption(command, "no-rebase")) return false;
  const given = optionIn(command, "rebase");
  const mode = given
    ? given.value
    : (config.get(`branch.${(await before).branch.name}.rebase`) ?? config.get("pull.rebase"));
  return mode?.startsWith("i") === true;
}

/** A pipe can be read only once, and the real command needs it. */
const readsInput = ({ repo, command }: Request): boolean =>
  ["file", "pathspec-from-file"].some((name) => {
    const file = optionIn(command, name)?.value;
    if (!file) return false;
    const stats = statSync(resolve(startFolder(repo).top, file), { throwIfNoEntry: false });
    return file === "-" || (stats !== undefined && !stats.isFile() && !stats.isDirectory());
  });

/** The option or setting that makes the command run a program. */
function programRun({ repo, config, command }: Request): string | undefined {
  const { name, effects } = command;
  const option = optionOfKind(command, "program");
  if (option) return `--${option.name}`;
  if (hasOwnStrategy(command)) return "--strategy";
  const todo =
    name === "rebase" &&
    hasOption(command, "continue", "skip") &&
    readTextIfPresent(join(repo.gitDir, "rebase-merge/git-rebase-todo"));
  if (todo && /^\s*(x|exec)\s/m.test(todo)) return "exec";
  const merges = effects.merges || (name !== "reset" && hasOption(command, "merge", "conflict"));
  return [...config].find(
    ([key, value]) =>
      (merges && /^merge\..*\.driver$/.test(key) && /(^|\s)[\w.][\w.-]*\//.test(value ?? "")) ||
      (/^trailer\..*\.(cmd|command)$/.test(key) && hasOption(command, "trailer")),
  )?.[0];
}

function entersSubmodules({ repo, config, command }: Request): boolean {
  if (!statAt(repo.top, ".gitmodules") || hasOption(command, "no-recurse-submodules")) return false;
  const given = optionIn(command, "recurse-submodules") ?? optionOfKind(command, "submodules");
  return given
    ? !/^(no|false|off|0)$/i.test(given.value ?? "")
    : command.effects.recurses === true && configBoolean(config, "submodule.recurse") === true;
}

export async function whyNotPreviewable(request: Request): Promise<Wording | undefined> {
  const { command } = request;
  const name = [command.name, command.subcommand ?? []].flat().join(" ");
  if (!command.effects.previewable) return (text) => text.preview.unknownCommand(name);
  if (isInteractive(command) || readsInput(request) || (await pullsInteractively(request)))
    return (text) => text.preview.interactive;
  const unknown = optionOfKind(command, "unknown", "skipWorktree")?.words[0];
  if (unknown) return (text) => text.preview.unknownOption(unknown);
  const program = programRun(request);
  if (program) return (text) => text.preview.runsPrograms(program);
  return entersSubmodules(request) ? (text) => text.preview.submodules : undefined;
}
