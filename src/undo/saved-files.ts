import * as fs from "node:fs";
import { join } from "node:path";
import { blockerAbove, onDisk, statAt } from "../git/disk.js";
import { errorCode, Failure } from "../model/failure.js";
import { foldersAbove, pathText, type RepoPath } from "../model/path.js";
import type { FileValue, Slots } from "./record.js";
import { createHash } from "../git/hash.js";
import { yieldToInput } from "../model/yield-to-input.js";

const CHUNK_BYTES = 1 << 20;

export const uniqueName = (extension: string): string =>
  `${Math.random().toString(36).slice(2)}.${extension}`;

async function* chunksOf(file: fs.PathLike, start: number, length: number): AsyncGenerator<Buffer> {
  const descriptor = fs.openSync(file, "r");
  try {
    const buffer = Buffer.allocUnsafe(Math.min(length, CHUNK_BYTES));
    for (let done = 0; done < length;) {
      const count = fs.readSync(descriptor, buffer, 0, Math.min(buffer.length, length - done), start + done);
      if (count === 0) return;
      done += count;
      yield buffer.subarray(0, count);
      await yieldToInput();
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A file or symlink that is really at this path, and not reached through a linked folder. */
export function statFile(root: string, path: RepoPath): fs.Stats | undefined {
  const stats = statAt(root, path);
  return (stats?.isFile() || stats?.isSymbolicLink()) && !blockerAbove(root, path) ? stats : undefined;
}

/** Describes files as they are on disk. Given a folder, it also copies their bytes into one file there. */
export async function readFiles(
  root: string,
  paths: readonly RepoPath[],
  folder?: string,
): Promise<Slots<FileValue>> {
  const file = uniqueName("data");
  let store: number | undefined;
  let end = 0;
  const slots: Slots<FileValue> = [];
  try {
    for (const path of paths) {
      const stats = statFile(root, path);
      if (!stats) {
        slots.push([path, null]);
        continue;
      }
      if (folder) store ??= fs.openSync(join(folder, file), "wx", 0o600);
      const [source, hash, offset] = [onDisk(root, path), createHash("sha256"), end];
      const symlink = stats.isSymbolicLink() || undefined;
      for await (const chunk of symlink
        ? [fs.readlinkSync(source, "buffer")]
        : chunksOf(source, 0, stats.size)) {
        hash.update(chunk);
        if (store !== undefined) fs.writeFileSync(store, chunk);
        end += chunk.length;
      }
      const saved = folder ? { file, offset } : undefined;
      slots.push([
        path,
        { symlink, mode: stats.mode & 0o7777, size: end - offset, sha256: hash.digest("hex"), saved },
      ]);
    }
    if (store !== undefined) fs.fsyncSync(store);
  } finally {
    if (store !== undefined) fs.closeSync(store);
  }
  return slots;
}

/** Makes a checked copy of a saved file inside `folder`, and returns its path. */
export async function unpackFile(folder: string, path: RepoPath, value: FileValue): Promise<string> {
  const copy = join(folder, uniqueName("tmp"));
  const hash = createHash("sha256");
  fs.writeFileSync(copy, "", { mode: 0o600 });
  if (value.saved) {
    for await (const chunk of chunksOf(join(folder, value.saved.file), value.saved.offset, value.size)) {
      hash.update(chunk);
      fs.appendFileSync(copy, chunk);
    }
  }
  if (hash.digest("hex") !== value.sha256)
    throw new Failure((text) => text.undo.copyDamaged(pathText(path)), 1);
  if (!value.symlink) {
    fs.chmodSync(copy, value.mode);
    return copy;
  }
  fs.symlinkSync(fs.readFileSync(copy), `${copy}.link`);
  fs.unlinkSync(copy);
  return `${copy}.link`;
}

function removeEmptyFolders(root: string, folder: RepoPath): void {
  for (const name of fs.readdirSync(onDisk(root, folder), "latin1"))
    removeEmptyFolders(root, `${folder}/${name}`);
  fs.rmdirSync(onDisk(root, folder));
}

/** Moves an unpacked copy to its place in one step, so that the file is never seen half written. */
export function placeFile(
  copy: string,
  root: string,
  path: RepoPath,
  folderModes: Map<RepoPath, number>,
): void {
  for (const folder of foldersAbove(path).filter((above) => !statAt(root, above))) {
    fs.mkdirSync(onDisk(root, folder));
    const mode = folderModes.get(folder);
    if (mode !== undefined) fs.chmodSync(onDisk(root, folder), mode);
  }
  if (statAt(root, path)?.isDirectory()) removeEmptyFolders(root, path);
  try {
    fs.renameSync(copy, onDisk(root, path));
  } catch (error) {
    // The git folder may be on another file system than the work tree.
    if (errorCode(error) !== "EXDEV") throw error;
    const beside = onDisk(root, `${foldersAbove(path).at(-1) ?? ""}.${uniqueName("tmp")}`);
    if (fs.lstatSync(copy).isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(copy, "buffer"), beside);
    else fs.copyFileSync(copy, beside);
    fs.renameSync(beside, onDisk(root, path));
  }
}
