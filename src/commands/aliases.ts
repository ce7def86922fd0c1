import type { Config } from "../model/config.js";
import { splitWords } from "../model/words.js";
import { readLine, type GitContext } from "../git/run.js";
import { isInTable } from "./command-table.js";

const DEEPEST_ALIAS = 10;

/** Replaces an alias for a command in the table, so that it is previewed, asked about and saved like one. */
export function expandAlias(config: Config, words: readonly string[]): string[] {
  let expanded = [...words];
  for (let depth = 0; depth < DEEPEST_ALIAS; depth++) {
    const [name = "", ...rest] = expanded;
    if (isInTable(name)) return expanded;
    const split = splitWords(config.get(`alias.${name.toLowerCase()}`) ?? "");
    if (!("words" in split) || split.words.length === 0) break;
    expanded = [...split.words, ...rest];
  }
  return [...words];
}

export const gitCommandNames = async (context: GitContext): Promise<string[]> =>
  (await readLine(context, ["--list-cmds=main,others,alias"]))?.split("\n") ?? [];
