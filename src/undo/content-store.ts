import * as fs from "node:fs";
import { join } from "node:path";
import { createHash } from "../git/hash.js";
import { yieldToInput } from "../model/yield-to-input.js";
import { Batch, BatchWriter, type Location } from "./content-batch.js";

/** Anything larger is read in pieces of this size, and gets a file of its own. */
export const CHUNK_BYTES = 1 << 20;
/** Up to this many contents saved at once get a file each. More go into a batch. */
const MOST_LOOSE = 16;

export const uniqueName = (extension: string): string =>
  `${Math.random().toString(36).slice(2)}.${extension}`;

export const hashOf = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("hex");

export const namesIn = (folder: string): string[] => (fs.existsSync(folder) ? fs.readdirSync(folder) : []);

/** Passes a range of a file to `take`, piece by piece, and returns its hash. */
export async function readInChunks(
  { file, offset, size }: Omit<Location, "file"> & { file: fs.PathLike },
  take?: (chunk: Buffer) => void,
  signal?: AbortSignal,
): Promise<string> {
  const hash = createHash("sha256");
  const descriptor = fs.openSync(file, "r");
  try {
    for (let done = 0; done < size;) {
      if (done > 0) await yieldToInput();
      signal?.throwIfAborted();
      const buffer = Buffer.allocUnsafe(Math.min(size - done, CHUNK_BYTES));
      const chunk = buffer.subarray(0, fs.readSync(descriptor, buffer, 0, buffer.length, offset + done));
      if (chunk.length === 0) break;
      hash.update(chunk);
      take?.(chunk);
      done += chunk.length;
    }
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest("hex");
}

/** A folder of contents, each named by its SHA-256 and kept once. Changes to it are made under the journal's lock. */
export class ContentStore {
  private opened: Batch[] | undefined;
  private readonly batchFolder: string;

  constructor(readonly folder: string) {
    this.batchFolder = join(folder, "batches");
  }

  locate(sha256: string): Location | undefined {
    for (const batch of this.batches()) {
      const found = batch.locate(sha256);
      if (found) return found;
    }
    const file = `${this.folder}/${sha256}`;
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats && { file, offset: 0, size: stats.size };
  }

  /** A path at which to write a file before it is given to `moveIn`. */
  temporaryFile(): string {
    fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    return join(this.folder, uniqueName("tmp"));
  }

  moveIn(file: string, sha256: string): void {
    fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    fs.renameSync(file, join(this.folder, sha256));
  }

  /**
   * Calls `fill` with a function that adds a small content. `expected` is about how many there will be.
   * They are all on disk when this returns.
   */
  async addSmall<T>(
    expected: number,
    fill: (add: (sha256: string, bytes: Buffer) => void) => Promise<T>,
  ): Promise<T> {
    let batch: BatchWriter | undefined;
    try {
      const result = await fill((sha256, bytes) => {
        if (expected > MOST_LOOSE) {
          batch ??= new BatchWriter(this.temporaryFile());
          if (!batch.has(sha256)) batch.add(sha256, bytes);
        } else {
          const file = this.temporaryFile();
          fs.writeFileSync(file, bytes, { mode: 0o600, flush: true });
          this.moveIn(file, sha256);
        }
      });
      batch?.finish();
      if (batch) this.moveBatchIn(batch.file);
      return result;
    } finally {
      batch?.close();
    }
  }

  /** Moves the wanted contents of another store into this one, and deletes that store. */
  async takeFrom(other: ContentStore, wanted: ReadonlySet<string>): Promise<void> {
    const isInBatch = (sha256: string): boolean => this.batches().some((batch) => batch.locate(sha256));
    for (const name of namesIn(other.folder))
      if (wanted.has(name) && !isInBatch(name)) this.moveIn(join(other.folder, name), name);
    for (const batch of other.batches()) {
      const loose = new Set(namesIn(this.folder));
      const hashes = batch.hashes();
      const kept = hashes.filter((sha256) => wanted.has(sha256) && !loose.has(sha256) && !isInBatch(sha256));
      if (kept.length === hashes.length && kept.length > MOST_LOOSE) this.moveBatchIn(batch.file);
      else await this.copyFrom(batch, kept);
    }
    fs.rmSync(other.folder, { recursive: true, force: true });
    other.opened = undefined;
  }

  /** Deletes every other content, and whatever a killed instance left half written. */
  async keepOnly(wanted: ReadonlySet<string>): Promise<void> {
    for (const name of namesIn(this.folder))
      if (!wanted.has(name) && name !== "batches") fs.rmSync(join(this.folder, name));
    for (const batch of this.batches()) {
      const hashes = batch.hashes();
      const kept = hashes.filter((sha256) => wanted.has(sha256));
      if (kept.length === hashes.length && kept.length > 0) continue;
      await this.copyFrom(batch, kept);
      fs.rmSync(batch.file);
    }
    this.opened = undefined;
  }

  private batches(): Batch[] {
    return (this.opened ??= namesIn(this.batchFolder).map((name) => new Batch(join(this.batchFolder, name))));
  }

  private moveBatchIn(file: string): void {
    fs.mkdirSync(this.batchFolder, { recursive: true, mode: 0o700 });
    fs.renameSync(file, join(this.batchFolder, uniqueName("batch")));
    this.opened = undefined;
  }

  private copyFrom(batch: Batch, hashes: readonly string[]): Promise<void> {
    return this.addSmall(hashes.length, async (add) => {
      for (const sha256 of hashes) {
        const [location, chunks] = [batch.locate(sha256), [] as Buffer[]];
        if (location) await readInChunks(location, (chunk) => chunks.push(chunk));
        add(sha256, Buffer.concat(chunks));
      }
    });
  }
}
