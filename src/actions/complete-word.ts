import { readdirSync } from "node:fs";
import { join } from "node:path";
import { startFolder, type Repo } from "../git/repo.js";
import type { Field } from "../model/field.js";
import { DRAWN_COMMANDS } from "../commands/command-table.js";
import { parseGitCommand } from "../commands/parse.js";
import { pathText, relativeTo, unique } from "../model/path.js";
import type { Snapshot } from "../model/snapshot.js";
import { splitWords } from "../model/words.js";

function entriesLike(repo: Repo, start: string): string[] {
  const folder = start.slice(0, start.lastIndexOf("/") + 1);
  try {
    const entries = readdirSync(join(startFolder(repo).top, folder), { withFileTypes: true });
    return entries
      .filter(({ name }) => name !== ".git")
      .map((entry) => folder + entry.name + (entry.isDirectory() ? "/" : ""));
  } catch {
    return [];
  }
}

function commonStart([first = "", ...others]: string[]): string {
  const characters = [...first];
  while (others.some((other) => !other.startsWith(characters.join("")))) characters.pop();
  return characters.join("");
}

/** Completes the word at the caret: a command, else a changed file, else any file or ref. */
export function complete(
  repo: Repo,
  snapshot: Snapshot,
  refs: readonly string[],
  field: Field,
): { field: Field; candidates: string[] } {
  const typed = /(?:\\[^]|\S)*$/.exec(field.before)?.[0] ?? "";
  const head = field.before.slice(0, field.before.length - typed.length);
  const split = splitWords(typed);
  if (!("words" in split)) return { field, candidates: [] };
  const start = split.words[0] ?? "";
  const { prefix } = repo;
  const changed = snapshot.changes.map(({ path }) => pathText(relativeTo(prefix, path)));
  const isCommand = /^\s*(git\s+)?$/.test(head);
  const wantsRef =
    parseGitCommand(head.replace(/^\s*(git\s+)?/, "").split(/\s+/)).effects.operands === "refs";
  const sources = isCommand
    ? [DRAWN_COMMANDS]
    : wantsRef
      ? [refs]
      : [changed, [...entriesLike(repo, start), ...refs]];
  const candidates = unique(
    sources
      .map((names) => names.filter((name) => name.startsWith(start)))
      .find((names) => names.length > 0) ?? [],
  );
  if (candidates.length === 0) return { field, candidates };
  const word = commonStart(candidates);
  const literal =
    !isCommand && candidates.length === 1 && /^:|[*?[\\]/.test(word)
      ? ":(literal)"
      : word.startsWith("-")
        ? "./"
        : "";
  const finished = candidates.length === 1 && !word.endsWith("/") ? " " : "";
  return {
    field: { ...field, before: head + (literal + word).replace(/[\s'"\\|&;<>`]/g, "\\$&") + finished },
    candidates: candidates.length > 1 ? candidates : [],
  };
}
