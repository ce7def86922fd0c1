import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { ownPath } from "../git/own-folder.js";
import { packObjects, unpackObjects } from "../git/packs.js";
import type { Repo } from "../git/repo.js";
import type { Location } from "./content-batch.js";
import { ContentStore, readInChunks } from "./content-store.js";
import { writeRecord, type Entry } from "./journal.js";
import { addToJournalSize, sizeOfFolder } from "./journal-size.js";
import { contentsIn, type FileValue, type JournalRecord } from "./record.js";

export const sharedStore = (repo: Repo): ContentStore => new ContentStore(ownPath(repo, "store"));

/**
 * The bytes that one entry needs. They are first saved in the entry's own folder, and only those that turn
 * out to be needed go on to the store that all entries share.
 */
export class EntryContents {
  readonly incoming: ContentStore;
  private readonly shared: ContentStore;

  constructor(
    private readonly repo: Repo,
    private readonly entry: Entry,
  ) {
    this.incoming = new ContentStore(join(entry.folder, "incoming"));
    this.shared = sharedStore(repo);
  }

  locateFile({ saved, sha256, size }: FileValue): Location | undefined {
    if (typeof saved === "object")
      return { file: join(this.entry.folder, saved.file), offset: saved.offset, size };
    return this.locate(sha256);
  }

  locate(sha256: string): Location | undefined {
    return this.shared.locate(sha256) ?? this.incoming.locate(sha256);
  }

  /**
   * Keeps objects out of reach of `git gc` without a ref, which would show in logs and be pushed by a mirror.
   * What `kept` leads to is left out. Returns the hash of the pack, if one was needed.
   */
  async saveObjects(
    oids: readonly string[],
    kept: readonly (string | null | undefined)[],
  ): Promise<string[]> {
    if (oids.length === 0) return [];
    const file = this.incoming.temporaryFile();
    await packObjects(this.repo, [...oids, ...kept.flatMap((oid) => (oid ? `^${oid}` : []))], file);
    const sha256 = await readInChunks({ file, offset: 0, size: statSync(file).size });
    this.incoming.moveIn(file, sha256);
    return [sha256];
  }

  async unpackObjects({ packs = [] }: JournalRecord): Promise<void> {
    const { folder } = this.entry;
    const ofVersion1 = readdirSync(folder).flatMap((name) =>
      name.endsWith(".pack") ? join(folder, name) : [],
    );
    for (const file of [...ofVersion1, ...packs.flatMap((sha256) => this.locate(sha256)?.file ?? [])])
      // A pack that is damaged does no harm here, since the caller checks the objects that it needs.
      await unpackObjects(this.repo, file).catch(() => undefined);
  }

  /** Writes the record, and keeps what has been saved only as far as the record needs it. */
  async commit(record: JournalRecord): Promise<void> {
    const wanted = contentsIn(record);
    writeRecord(this.entry, record, wanted.size > 0);
    addToJournalSize(this.repo, sizeOfFolder(this.entry.folder));
    await this.shared.takeFrom(this.incoming, wanted);
  }

  hasIncoming(): boolean {
    return existsSync(this.incoming.folder);
  }

  /** Drops what an undo or redo saved before it found that it could not go on. */
  discard(): void {
    rmSync(this.incoming.folder, { recursive: true, force: true });
  }
}
