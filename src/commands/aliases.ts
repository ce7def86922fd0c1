import type { Config } from "../model/config.js";
import { splitWords } from "../model/words.js";
import { readLine, type GitContext } from "../git/run.js";
import { isInTable } from "./command-table.js";

const DEEPEST_ALIAS = 10;

/** Undefined if there is no such alias, or if it is defined both ways and git's choice cannot be told from here. */
function definitionOf(config: Config, name: string): string | undefined {
  const definitions = [`alias.${name.toLowerCase()}`, `alias.${name}.command`].flatMap(
    (key) => config.get(key) ?? [],
  );
  return definitions.length === 1 ? definitions[0] : undefined;
}

/** Replaces an alias for a command in the table, so that it is previewed, asked about and saved like one. */
export async function expandAlias(
  context: GitContext,
  config: Config,
  words: readonly string[],
): Promise<string[]> {
  let expanded = [...words];
  let commands: string[] | undefined;
  for (let depth = 0; depth < DEEPEST_ALIAS; depth++) {
    const [name = "", ...rest] = expanded;
    if (isInTable(name)) return expanded;
    const split = splitWords(definitionOf(config, name) ?? "");
    if (!("words" in split) || split.words.length === 0) break;
    // Git ignores an alias that has the name of a real command.
    commands ??= (await readLine(context, ["--list-cmds=main,others"]))?.split("\n") ?? [];
    if (commands.includes(name)) break;
    expanded = [...split.words, ...rest];
  }
  return [...words];
}

export const gitCommandNames = async (context: GitContext): Promise<string[]> =>
  (await readLine(context, ["--list-cmds=main,others,alias"]))?.split("\n") ?? [];
