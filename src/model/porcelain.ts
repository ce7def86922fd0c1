import { pathText, splitNul, type RepoPath } from "./path.js";
import type { Branch, Change, ConflictKind, Edit, EditKind, SubmoduleFlags, Version } from "./snapshot.js";

const EDIT_KINDS: Record<string, EditKind> = {
  M: "modified",
  A: "added",
  D: "deleted",
  R: "renamed",
  C: "copied",
  T: "type-changed",
};

const CONFLICT_KINDS: Record<string, ConflictKind> = {
  UU: "both-modified",
  AA: "both-added",
  DD: "both-deleted",
  AU: "added-by-us",
  UA: "added-by-them",
  DU: "deleted-by-us",
  UD: "deleted-by-them",
};

const version = (mode = "000000", oid?: string): Version | undefined =>
  mode === "000000" ? undefined : { mode, oid };

/** The first `count` space-separated fields, and the path that follows them, which may hold spaces. */
function fieldsAndPath(record: string, count: number): [string[], RepoPath] {
  const fields = record.split(" ", count);
  return [fields, record.slice(fields.reduce((length, field) => length + field.length + 1, 0))];
}

function submoduleFlags(field = "N"): SubmoduleFlags | undefined {
  if (field[0] !== "S") return undefined;
  return {
    newCommits: field[1] === "C",
    modifiedContent: field[2] === "M",
    untrackedContent: field[3] === "U",
  };
}

function trackedChanges(record: string, source: RepoPath | undefined): Change[] {
  const [fields, path] = fieldsAndPath(record, source === undefined ? 8 : 9);
  const [, letters = "", flags, headMode, indexMode, diskMode, headOid, indexOid] = fields;
  const index = version(indexMode, indexOid);
  const changes: Change[] = [];
  const add = (letter: string, sides: Omit<Change, "path" | "kind">): void => {
    const kind = EDIT_KINDS[letter];
    if (kind) changes.push({ path, kind, from: "RC".includes(letter) ? source : undefined, ...sides });
  };
  add(letters.charAt(1), {
    place: "unstaged",
    before: index,
    after: version(diskMode),
    submodule: submoduleFlags(flags),
  });
  add(letters.charAt(0), { place: "staged", before: version(headMode, headOid), after: index });
  return changes;
}

function conflict(record: string): Change {
  const [[, letters = "", , , ourMode, theirMode, , , ourOid, theirOid], path] = fieldsAndPath(record, 10);
  return {
    path,
    place: "conflicted",
    kind: CONFLICT_KINDS[letters] ?? "both-modified",
    before: version(ourMode, ourOid),
    after: version(theirMode, theirOid),
  };
}

function branchFrom(headers: Map<string, string>): Branch {
  const [name, oid, upstream] = ["head", "oid", "upstream"].map((key) => headers.get(`branch.${key}`));
  const distance = /^\+(\d+) -(\d+)$/.exec(headers.get("branch.ab") ?? "");
  const born = oid !== undefined && oid !== "(initial)";
  return {
    name: name === undefined || name === "(detached)" ? null : name,
    oid: born ? oid : null,
    upstream: upstream ?? null,
    upstreamGone: born && upstream !== undefined && distance === null,
    ahead: Number(distance?.[1] ?? 0),
    behind: Number(distance?.[2] ?? 0),
  };
}

export const untrackedChange = (path: RepoPath, place: "untracked" | "ignored" = "untracked"): Change => ({
  path,
  place,
  kind: path.endsWith("/") ? "folder" : "file",
});

/** Parses `git status --porcelain=v2 --branch -z`. */
export function parseStatus(output: Buffer): { branch: Branch; changes: Change[] } {
  const records = splitNul(output).values();
  const headers = new Map<string, string>();
  const changes: Change[] = [];
  for (const record of records) {
    const type = record[0];
    if (type === "#") {
      const [[, key = ""], value] = fieldsAndPath(record, 2);
      headers.set(key, pathText(value));
    } else if (type === "1") changes.push(...trackedChanges(record, undefined));
    else if (type === "2") changes.push(...trackedChanges(record, records.next().value));
    else if (type === "u") changes.push(conflict(record));
    else if (type === "?") changes.push(untrackedChange(record.slice(2)));
    else if (type === "!") changes.push(untrackedChange(record.slice(2), "ignored"));
  }
  return { branch: branchFrom(headers), changes };
}

/** Parses the output of `git diff-tree --raw -z --no-renames`. */
export function parseRawDiff(output: Buffer): (Edit & { kind: EditKind })[] {
  const records = splitNul(output);
  const edits: (Edit & { kind: EditKind })[] = [];
  for (let at = 0; at + 1 < records.length; at += 2) {
    const [oldMode, newMode, oldOid, newOid, letter = ""] = (records[at] ?? "").slice(1).split(" ");
    edits.push({
      path: records[at + 1] ?? "",
      kind: EDIT_KINDS[letter] ?? "modified",
      before: version(oldMode, oldOid),
      after: version(newMode, newOid),
    });
  }
  return edits;
}
