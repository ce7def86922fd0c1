// Checks every field of a stored record, since undo writes files and refs from what it finds there.
import type { IndexEntry } from "../git/index-entries.js";
import type { ReflogEntry } from "../model/reflog.js";
import type { FileValue, FolderValue, JournalRecord, Pending, StashValue, State } from "./record.js";
import type { Scope } from "./scope.js";

type Check = (value: unknown) => boolean;

const matches =
  (pattern: RegExp): Check =>
  (value) =>
    typeof value === "string" && pattern.test(value);
const oneOf =
  (...checks: Check[]): Check =>
  (value) =>
    checks.some((check) => check(value));
const optional = (check: Check): Check => oneOf((value) => value === undefined, check);
const orNull = (check: Check): Check => oneOf((value) => value === null, check);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const pairsOf = (first: Check, second: Check): Check =>
  listOf((pair) => Array.isArray(pair) && first(pair[0]) && second(pair[1]));

/** The type names the fields, so that one which is added to the format cannot be forgotten here. */
function fields<Shape>(checks: Record<keyof Shape, Check>): Check {
  const named = Object.entries<Check>(checks);
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    named.every(([name, check]) => check((value as Record<string, unknown>)[name]));
}

const isTrue: Check = (value) => value === true;
const flag: Check = (value) => typeof value === "boolean";
const count: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const permissions: Check = (value) => count(value) && (value as number) <= 0o7777;
/** A NUL could not be passed to git or to the system. */
const text = matches(/^[^\0]*$/);
const oid = matches(/^[0-9a-f]{40,64}$/);
const sha256 = matches(/^[0-9a-f]{64}$/);
const leadsOutside = matches(/^\/|(^|\/)\.\.(\/|$)/);
const pathInWorkTree: Check = (value) => text(value) && !leadsOutside(value);
const texts = listOf(text);
const slots = (name: Check, value: Check): Check => pairsOf(name, orNull(value));

const fileOrFolder = oneOf(
  fields<FileValue>({
    symlink: optional(isTrue),
    mode: permissions,
    size: count,
    sha256,
    saved: optional(oneOf(isTrue, fields({ file: matches(/^[^/\0]+$/), offset: count }))),
  }),
  fields<FolderValue>({ folder: isTrue, mode: permissions }),
);

const indexEntry = fields<IndexEntry>({
  mode: matches(/^[0-7]{5,6}$/),
  oid,
  stage: count,
  intentToAdd: optional(isTrue),
  assumeUnchanged: optional(isTrue),
  skipWorktree: optional(isTrue),
});

const stash = fields<StashValue>({ oid, message: text, date: text, height: count });

const state = fields<State>({
  files: slots(pathInWorkTree, oneOf(fileOrFolder, fields({ clean: isTrue }))),
  index: slots(pathInWorkTree, listOf(indexEntry)),
  stashes: slots(text, stash),
  refs: slots(text, text),
  gitFiles: slots(text, fileOrFolder),
  // Version 1 has none.
  settings: optional(slots(text, texts)),
});

const scope = fields<Scope>({
  files: optional(texts),
  precautions: optional(texts),
  folders: optional(texts),
  index: optional(texts),
  cleanFiles: optional(flag),
  commits: optional(flag),
  dropsStashes: optional(texts),
  addsStash: optional(flag),
  history: optional(flag),
  namedRefs: optional(texts),
  otherRefs: optional(text),
  settings: optional(flag),
  gitFiles: optional(texts),
  gitFolders: optional(texts),
});

const reflogEntry = fields<ReflogEntry>({ oid, name: text, email: text, date: text, message: text });

const record = fields<JournalRecord>({
  version: (value) => count(value) && value !== 0,
  time: (value) => typeof value === "string" && !Number.isNaN(Date.parse(value)),
  command: (value) => typeof value === "string",
  outside: optional(fields({ byGit: flag, inferred: flag })),
  branch: optional(orNull(text)),
  before: state,
  after: orNull(state),
  pending: optional(
    fields<Pending>({ scope, head: orNull(oid), mayWait: flag, leftOut: texts, autostashes: texts }),
  ),
  listed: optional(fields({ stashes: optional(flag), history: optional(flag) })),
  interrupted: optional(isTrue),
  folders: pairsOf(text, permissions),
  packs: optional(listOf(sha256)),
  reflogs: optional(pairsOf(text, listOf(reflogEntry))),
  unpushed: optional(listOf(oid)),
  hasGaps: optional(flag),
  lost: optional(texts),
  holdsLaterWork: optional(isTrue),
  rebuiltStash: optional(listOf(stash)),
});

export const isRecord = (value: unknown): value is JournalRecord => record(value);
