import { statAt } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import type { Config } from "../model/config.js";
import { objectsIn } from "../undo/capture.js";
import type { ContentStore } from "../undo/content-store.js";
import { EntryContents } from "../undo/entry-contents.js";
import {
  createEntry,
  readRecordIfWhole,
  removeEntry,
  setStatus,
  usableEntries,
  withJournal,
  type Entry,
} from "../undo/journal.js";
import { pruneIfOverLimit } from "../undo/prune.js";
import {
  contentsIn,
  fingerprint,
  slotsOf,
  type JournalRecord,
  type Part,
  type State,
} from "../undo/record.js";

const ENTRIES_COMPARED = 10;

export interface Loss {
  record: JournalRecord;
  /** Holds the bytes that the record needs, until the journal has taken them. */
  store: ContentStore;
  /** The slots whose content was lost. The record's others only put things back around them. */
  essential: [Part, string][];
  since: number;
  /** The commit whose history need not be saved. */
  head: string | null;
}

/** Another board saw the same loss, or it was an action of `git stages`, which saved what it removed. */
function entryHolding(repo: Repo, { record, essential, since }: Loss): Entry | undefined {
  const holds = (state: State | null | undefined): boolean => {
    const prints = (from: State): string[] => {
      const slots = new Map(
        [...new Set(essential.map(([part]) => part))].map((part) => [part, slotsOf(from, part)]),
      );
      return essential.map(([part, name]) => fingerprint(slots.get(part)?.get(name)));
    };
    return Boolean(state) && prints(state ?? record.before).join() === prints(record.before).join();
  };
  return usableEntries(repo)
    .slice(0, ENTRIES_COMPARED)
    .filter(({ folder }) => (statAt(folder, "")?.ctimeMs ?? 0) >= since)
    .find((entry) => {
      const other = readRecordIfWhole(entry);
      return holds(entry.status === "done" ? other?.before : other?.after);
    });
}

/** Puts a loss in the journal, unless it is there. Returns the number of the entry that undo would bring it back from. */
export function recordLoss(repo: Repo, config: Config, loss: Loss): Promise<number | undefined> {
  return withJournal(repo, undefined, async () => {
    const known = entryHolding(repo, loss);
    if (known) return known.status === "done" ? known.id : undefined;
    const entry = createEntry(repo);
    try {
      const contents = new EntryContents(repo, entry);
      await contents.incoming.takeFrom(loss.store, contentsIn(loss.record));
      // If git has already pruned these, the files can still come back.
      const packs = await contents.saveObjects(objectsIn(loss.record.before), [loss.head]).catch(() => []);
      await contents.commit({ ...loss.record, packs });
    } catch (error) {
      removeEntry(repo, entry);
      throw error;
    }
    setStatus(repo, entry, "done");
    await pruneIfOverLimit(repo, config);
    return entry.id;
  });
}
