import { readdirSync } from "node:fs";
import { join } from "node:path";
import { startFolder, type Repo } from "../git/repo.js";
import type { Field } from "../model/field.js";
import { DRAWN_COMMANDS } from "../commands/command-table.js";
import { parseGitCommand } from "../commands/parse.js";
import type { Commit } from "../model/history.js";
import { pathText, relativeTo, unique } from "../model/path.js";
import { shortOid, stashName, type Snapshot } from "../model/snapshot.js";
import { splitWords } from "../model/words.js";

const MOST_LISTED = 30;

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

/** What the repository has besides files. */
export interface Names {
  refs: readonly string[];
  remotes: readonly string[];
  commits: readonly Commit[];
}

const TAKE_ONLY_PATHS = ["add", "rm", "mv", "clean", "restore", "commit"];
const TAKES_REVISION = /^(--(source|onto|fixup|squash|reuse-message|reedit-message|set-upstream-to)|-[sCc])$/;

/** The lists that the word may come from, most likely first. `lead` is the part of it that is already complete. */
function sourcesFor(
  repo: Repo,
  snapshot: Snapshot,
  names: Names,
  before: string[],
  word: string,
): { lead: string; sources: (readonly string[])[] } {
  if (before.length === 0) return { lead: "", sources: [DRAWN_COMMANDS] };
  const { name, effects, operands, paths } = parseGitCommand(before);
  const revisions = [
    [...names.refs, ...snapshot.stashes.map(stashName)],
    names.commits.map(({ oid }) => shortOid(oid)),
  ];
  const changed = snapshot.changes.map(({ path }) => pathText(relativeTo(repo.prefix, path)));
  const files = [changed, entriesLike(repo, word)];
  const [, option = "", value] = /^(--[\w-]+)=(.*)/.exec(word) ?? [];
  if (paths) return { lead: "", sources: files };
  if (value !== undefined)
    return { lead: `${option}=`, sources: TAKES_REVISION.test(option) ? revisions : [] };
  const last = before.at(-1) ?? "";
  // These letters take a revision in one command each, and mean other things elsewhere.
  const isValue =
    TAKES_REVISION.test(last) && (last.startsWith("--") || name === (last === "-s" ? "restore" : "commit"));
  if (isValue) return { lead: "", sources: revisions };
  if (TAKE_ONLY_PATHS.includes(name)) return { lead: "", sources: files };
  if (effects.usesNetwork) return { lead: "", sources: [operands.length === 0 ? names.remotes : names.refs] };
  const range = /^[^.].*?\.{2,3}(?!\/)/.exec(word)?.[0];
  if (range) return { lead: range, sources: revisions };
  if (name === "revert") return { lead: "", sources: revisions.toReversed() };
  return {
    lead: "",
    sources:
      effects.operands === "refs"
        ? revisions
        : [[...changed, ...(revisions[0] ?? [])], ...files, ...revisions],
  };
}

/** Completes the word at the caret with what the command takes there. A commit's id is listed with its subject. */
export function complete(
  repo: Repo,
  snapshot: Snapshot,
  names: Names,
  field: Field,
): { field: Field; candidates: string[] } {
  const typed = /(?:\\[^]|\S)*$/.exec(field.before)?.[0] ?? "";
  const head = field.before.slice(0, field.before.length - typed.length);
  const split = splitWords(typed);
  if (!("words" in split)) return { field, candidates: [] };
  const before = head
    .replace(/^\s*(git\s+)?/, "")
    .split(/\s+/)
    .filter(Boolean);
  const { lead, sources } = sourcesFor(repo, snapshot, names, before, split.words[0] ?? "");
  const start = (split.words[0] ?? "").slice(lead.length);
  const candidates = unique(
    sources.map((list) => list.filter((name) => name.startsWith(start))).find((list) => list.length > 0) ??
      [],
  );
  const described = (name: string): string => {
    const subject = names.commits.find(({ oid }) => shortOid(oid) === name)?.subject;
    return subject === undefined ? name : `${name} (${subject})`;
  };
  if (candidates.length === 0) return { field, candidates };
  const word = commonStart(candidates);
  const literal =
    before.length > 0 && candidates.length === 1 && /^:|[*?[\\]/.test(word)
      ? ":(literal)"
      : word.startsWith("-")
        ? "./"
        : "";
  const finished = candidates.length === 1 && !word.endsWith("/") ? " " : "";
  return {
    field: { ...field, before: head + (lead + literal + word).replace(/[\s'"\\|&;<>`]/g, "\\$&") + finished },
    candidates: candidates.length > 1 ? candidates.slice(0, MOST_LISTED).map(described) : [],
  };
}
