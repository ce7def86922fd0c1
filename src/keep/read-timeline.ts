import { structuredPatch } from "diff";
import { readIndexEntries } from "../git/index-entries.js";
import type { Repo } from "../git/repo.js";
import { query } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import { isFolder, pathText, unique, type RepoPath } from "../model/path.js";
import { shortRef } from "../model/ref-changes.js";
import type { FilePatch, JournalItem } from "../model/timeline.js";
import { readInChunks } from "../undo/content-store.js";
import { EntryContents } from "../undo/entry-contents.js";
import { labelOf } from "../undo/entry-label.js";
import { findEntry, readRecord, readRecordIfWhole, usableEntries, type Entry } from "../undo/journal.js";
import { namesOf, valuesIn, type JournalRecord } from "../undo/record.js";
import { factsOf, readBytes } from "./copies.js";

/** `git stages undo --list` has the older ones. */
const ENTRIES_LISTED = 100;
const FILES_LISTED = 2000;
const BYTES_COMPARED = 1 << 20;
const EDITS_COMPARED = 2000;
const EMPTY = Buffer.alloc(0);

function itemOf({ id, status }: Entry, record: JournalRecord, text: Catalogue): JournalItem {
  const { before, command, outside, time } = record;
  const paths = unique([...namesOf(before, "files"), ...namesOf(before, "index")]);
  return {
    ...{ id, command, outside },
    time: new Date(time),
    label: labelOf(record, text),
    undone: status === "undone",
    files: paths.filter((path) => !isFolder(path)).slice(0, FILES_LISTED),
    others: [
      ...namesOf(before, "refs").flatMap((ref) =>
        ref.startsWith("refs/heads/") ? text.outside.branch(shortRef(pathText(ref))) : [],
      ),
      ...valuesIn(before.stashes).map(({ message }) => `${text.board.places.stash[0]}: ${message}`),
    ],
  };
}

/** The latest entries of the journal, oldest first. */
export function readJournalItems(repo: Repo, text: Catalogue): JournalItem[] {
  const latest = usableEntries(repo)
    .sort((a, b) => a.id - b.id)
    .slice(-ENTRIES_LISTED);
  return latest.flatMap((entry) => {
    const record = readRecordIfWhole(entry);
    return record ? itemOf(entry, record, text) : [];
  });
}

async function readBlob(repo: Repo, oid: string | undefined): Promise<Buffer | undefined> {
  if (!oid) return EMPTY;
  const size = Number((await query(repo, ["cat-file", "-s", oid])).stdout.toString() || Infinity);
  return size > BYTES_COMPARED ? undefined : (await query(repo, ["cat-file", "blob", oid])).stdout;
}

/** The file, or else its index entry, as it is now and as the entry has it. Undefined for one that cannot be shown. */
async function versionsOf(
  repo: Repo,
  entry: Entry,
  { before }: JournalRecord,
  path: RepoPath,
): Promise<(Buffer | undefined)[]> {
  const file = before.files.find(([name]) => name === path)?.[1];
  const inIndex = before.index.find(([name]) => name === path)?.[1]?.[0]?.oid;
  if (file === undefined) {
    const now = (await readIndexEntries(repo, [path])).get(path)?.[0]?.oid;
    return Promise.all([readBlob(repo, now), readBlob(repo, inIndex)]);
  }
  const facts = factsOf(repo.top, path);
  const now = !facts ? EMPTY : facts.size > BYTES_COMPARED ? undefined : readBytes(repo.top, path, facts);
  if (!file || !("sha256" in file)) return [now, file ? await readBlob(repo, inIndex) : EMPTY];
  const [location, chunks] = [new EntryContents(repo, entry).locateFile(file), [] as Buffer[]];
  if (!location || file.size > BYTES_COMPARED) return [];
  await readInChunks(location, (chunk) => chunks.push(chunk));
  return [now, Buffer.concat(chunks)];
}

/** What bringing back these files of an entry would change. */
export async function readPatches(repo: Repo, id: number, paths: readonly RepoPath[]): Promise<FilePatch[]> {
  const entry = findEntry(repo, id);
  if (!entry) return [];
  const record = readRecord(entry);
  const patchOf = async (path: RepoPath): Promise<FilePatch> => {
    const [now, then] = await versionsOf(repo, entry, record, path);
    const patch =
      now && then && !now.includes(0) && !then.includes(0)
        ? structuredPatch("", "", now.toString(), then.toString(), "", "", {
            context: 2,
            maxEditLength: EDITS_COMPARED,
          })
        : undefined;
    return { path, lines: patch?.hunks.flatMap(({ newStart, lines }) => [`@@ ${newStart}`, ...lines]) };
  };
  return Promise.all(paths.map(patchOf));
}
