// Many small contents in one file, since a file and a flush to disk for each would take minutes.
// The contents come first, then an index sorted by hash, then the number of its rows.
import { closeSync, fstatSync, fsyncSync, openSync, readSync, writeFileSync } from "node:fs";

const HASH_BYTES = 32;
const NUMBER_BYTES = 6;
const ROW_BYTES = HASH_BYTES + 2 * NUMBER_BYTES;
const BUFFERED_BYTES = 1 << 20;

/** Where some bytes are kept. */
export interface Location {
  file: string;
  offset: number;
  size: number;
}

export class BatchWriter {
  private readonly descriptor: number;
  private readonly rows = new Map<string, [offset: number, size: number]>();
  private buffered: Buffer[] = [];
  private written = 0;
  private end = 0;

  constructor(readonly file: string) {
    this.descriptor = openSync(file, "wx", 0o600);
  }

  has(sha256: string): boolean {
    return this.rows.has(sha256);
  }

  add(sha256: string, bytes: Buffer): void {
    this.rows.set(sha256, [this.end, bytes.length]);
    this.buffered.push(bytes);
    this.end += bytes.length;
    if (this.end - this.written > BUFFERED_BYTES) this.flush();
  }

  finish(): void {
    this.flush();
    const index = Buffer.alloc(this.rows.size * ROW_BYTES + NUMBER_BYTES);
    let at = 0;
    for (const sha256 of [...this.rows.keys()].sort()) {
      at += index.write(sha256, at, "hex");
      for (const number of this.rows.get(sha256) ?? []) at = index.writeUIntBE(number, at, NUMBER_BYTES);
    }
    index.writeUIntBE(this.rows.size, at, NUMBER_BYTES);
    writeFileSync(this.descriptor, index);
    fsyncSync(this.descriptor);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private flush(): void {
    writeFileSync(this.descriptor, Buffer.concat(this.buffered));
    this.buffered = [];
    this.written = this.end;
  }
}

/** A file that has been cut short has no rows, so its contents count as missing. */
function readIndex(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const end = fstatSync(descriptor).size - NUMBER_BYTES;
    const count = Buffer.alloc(NUMBER_BYTES);
    if (end > 0) readSync(descriptor, count, 0, NUMBER_BYTES, end);
    const length = count.readUIntBE(0, NUMBER_BYTES) * ROW_BYTES;
    const index = Buffer.alloc(length <= end ? length : 0);
    if (index.length > 0) readSync(descriptor, index, 0, length, end - length);
    return index;
  } finally {
    closeSync(descriptor);
  }
}

export class Batch {
  private readonly index: Buffer;
  private readonly count: number;

  constructor(readonly file: string) {
    this.index = readIndex(file);
    this.count = this.index.length / ROW_BYTES;
  }

  hashes(): string[] {
    return Array.from({ length: this.count }, (_, row) => this.hashAt(row));
  }

  locate(sha256: string): Location | undefined {
    // Comparing the first bytes as a number is many times faster than comparing buffers.
    const start = parseInt(sha256.slice(0, 2 * NUMBER_BYTES), 16);
    let row = 0;
    for (let high = this.count; row < high;) {
      const middle = (row + high) >> 1;
      if (this.numberAt(middle, 0) < start) row = middle + 1;
      else high = middle;
    }
    for (; row < this.count && this.numberAt(row, 0) === start; row++) {
      if (this.hashAt(row) !== sha256) continue;
      const [offset, size] = [this.numberAt(row, HASH_BYTES), this.numberAt(row, HASH_BYTES + NUMBER_BYTES)];
      return { file: this.file, offset, size };
    }
    return undefined;
  }

  private hashAt(row: number): string {
    return this.index.toString("hex", row * ROW_BYTES, row * ROW_BYTES + HASH_BYTES);
  }

  private numberAt(row: number, offset: number): number {
    return this.index.readUIntBE(row * ROW_BYTES + offset, NUMBER_BYTES);
  }
}
