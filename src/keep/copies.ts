import * as fs from "node:fs";
import { join } from "node:path";
import { onDisk, statAt } from "../git/disk.js";
import { createHash } from "../git/hash.js";
import type { Repo } from "../git/repo.js";
import { whyGone } from "../git/run.js";
import { namesOfOneFile } from "../git/spelling.js";
import { foldedPath, type RepoPath } from "../model/path.js";
import type { KeepLimits } from "../model/settings.js";
import { yieldToInput } from "../model/yield-to-input.js";
import { hashOf, type ContentStore } from "../undo/content-store.js";

/** Git's own overwrite is seen as a save too, and must not push out the version before it. */
const MOST_VERSIONS = 6;
/** What may wait in memory between two reads of the repository, so that a build cannot fill it. */
const UNSORTED = { files: 200, bytes: 16 << 20 };
const FILES_BETWEEN_YIELDS = 50;

/** A file as it is on disk, without its content. */
export interface FileFacts {
  symlink?: true;
  /** Permission bits. */
  mode: number;
  size: number;
  /** The same for as long as a file is only written to. Git always puts a new file in its place. */
  identity: string;
  changedAt: number;
  writtenAt: number;
}

/** One version of a file. Its bytes stay in memory until git has said that the file is not ignored. */
export interface Copy extends FileFacts {
  content: Buffer | { sha256: string };
}

export function factsOf(root: string, path: RepoPath): FileFacts | undefined {
  const stats = statAt(root, path);
  if (!stats?.isFile() && !stats?.isSymbolicLink()) return undefined;
  return {
    symlink: stats.isSymbolicLink() || undefined,
    mode: stats.mode & 0o7777,
    size: stats.size,
    identity: `${stats.ino} ${stats.birthtimeMs}`,
    changedAt: stats.ctimeMs,
    writtenAt: stats.mtimeMs,
  };
}

export const isSameVersion = (a: FileFacts, b: FileFacts | undefined): boolean =>
  a.identity === b?.identity && a.changedAt === b.changedAt && a.size === b.size;

/** Undefined if the file has gone or cannot be read. */
export function readBytes(root: string, path: RepoPath, { symlink }: FileFacts): Buffer | undefined {
  try {
    return symlink ? fs.readlinkSync(onDisk(root, path), "buffer") : fs.readFileSync(onDisk(root, path));
  } catch {
    return undefined;
  }
}

/** The id that git gives these bytes. */
export const blobId = ({ hash }: Repo, bytes: Buffer): string =>
  createHash(hash).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");

/** Writing makes its folders, which would bring back the git folder of a repository that has just been deleted. */
export function requireRepository(repo: Repo): void {
  const gone = whyGone(repo);
  if (gone) throw gone;
}

/** The latest versions of the changed and untracked files, in a store that belongs to this board alone. */
export class Copies {
  /** Oldest first. */
  readonly versions = new Map<RepoPath, Copy[]>();
  /** The files that a limit leaves without a copy. */
  overLimit = new Set<RepoPath>();
  /** The names that git last listed, by their folded form. */
  private listedAs = new Map<RepoPath, RepoPath>();
  private readonly stored = new Set<string>();
  private unsorted = { files: 0, bytes: 0 };

  constructor(
    private readonly repo: Repo,
    private readonly store: ContentStore,
    private readonly limits: KeepLimits,
  ) {}

  /** Reads a file on the event itself. Waiting even 10 ms for quiet would miss many saves that are reset at once. */
  noteSave(path: RepoPath): void {
    const isKnown = this.versions.has(path);
    if (this.unsorted.bytes > UNSORTED.bytes || (!isKnown && ++this.unsorted.files > UNSORTED.files)) return;
    const facts = factsOf(this.repo.top, path);
    if (facts && facts.size <= this.limits.fileBytes && this.read(path, facts))
      this.unsorted.bytes += facts.size;
  }

  /** The name under which this file already has copies, if that is another spelling of it. */
  knownAs(path: RepoPath): RepoPath {
    const known = this.listedAs.get(foldedPath(path)) ?? path;
    return known !== path && namesOfOneFile(this.repo.top, [known, path]).length > 0 ? known : path;
  }

  bytesOf({ content }: Copy): Buffer {
    return Buffer.isBuffer(content) ? content : fs.readFileSync(join(this.store.folder, content.sha256));
  }

  /** Forgets the versions of a file that came before the one on disk. */
  forgetEarlier(path: RepoPath): void {
    const facts = factsOf(this.repo.top, path);
    const left = this.versions.get(path)?.filter((copy) => isSameVersion(copy, facts)) ?? [];
    if (left.length > 0) this.versions.set(path, left);
    else this.versions.delete(path);
  }

  /**
   * Stores these files, the most important first, and lets go of all others. What has changed or gone since
   * `listedAt` keeps its earlier versions, as nobody has yet looked at what became of them.
   */
  async keepOnly(paths: Iterable<RepoPath>, listedAt: number, signal: AbortSignal): Promise<void> {
    const [kept, overLimit] = [new Set<RepoPath>(), new Set<RepoPath>()];
    let [room, seen] = [this.limits.bytes, 0];
    this.unsorted = { files: 0, bytes: 0 };
    for (const path of paths) {
      if (kept.size >= this.limits.files) {
        overLimit.add(path);
        continue;
      }
      if (++seen % FILES_BETWEEN_YIELDS === 0) await yieldToInput();
      signal.throwIfAborted();
      const facts = factsOf(this.repo.top, path);
      if (!facts) continue;
      if (facts.size > Math.min(room, this.limits.fileBytes)) {
        overLimit.add(path);
        continue;
      }
      room -= facts.size;
      kept.add(path);
      const isNew = this.read(path, facts);
      if (facts.changedAt < listedAt && this.versions.get(path)?.length !== 1) this.forgetEarlier(path);
      for (const copy of this.versions.get(path) ?? []) this.moveToStore(copy);
      if (isNew) await yieldToInput();
    }
    signal.throwIfAborted();
    for (const path of this.versions.keys())
      if (!kept.has(path) && (factsOf(this.repo.top, path)?.changedAt ?? Infinity) < listedAt)
        this.versions.delete(path);
    this.overLimit = overLimit;
    this.listedAs = new Map([...kept].map((path) => [foldedPath(path), path]));
    this.removeUnused();
  }

  /** False if this version is already known. */
  private read(path: RepoPath, facts: FileFacts): boolean {
    const known = this.versions.get(path) ?? [];
    const content = !isSameVersion(facts, known.at(-1)) && readBytes(this.repo.top, path, facts);
    if (!content) return false;
    // The oldest is the one that the board last showed, so it stays.
    if (known.length >= MOST_VERSIONS) known.splice(1, 1);
    this.versions.set(path, [...known, { ...facts, size: content.length, content }]);
    return true;
  }

  private moveToStore(copy: Copy): void {
    if (!Buffer.isBuffer(copy.content)) return;
    const sha256 = hashOf(copy.content);
    if (!this.stored.has(sha256)) {
      requireRepository(this.repo);
      const file = this.store.temporaryFile();
      fs.writeFileSync(file, copy.content, { mode: 0o600 });
      this.store.moveIn(file, sha256);
      this.stored.add(sha256);
    }
    copy.content = { sha256 };
  }

  private removeUnused(): void {
    const copies = [...this.versions.values()].flat();
    const used = new Set(copies.map(({ content }) => (Buffer.isBuffer(content) ? "" : content.sha256)));
    for (const sha256 of this.stored) {
      if (used.has(sha256)) continue;
      fs.rmSync(join(this.store.folder, sha256), { force: true });
      this.stored.delete(sha256);
    }
  }
}
