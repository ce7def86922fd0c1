import * as fs from "node:fs";
import { dirname } from "node:path";

const below = (folder: Buffer, name: Buffer): Buffer => Buffer.concat([folder, Buffer.from("/"), name]);

function copyEntry(from: Buffer, to: Buffer): void {
  const link =
    fs.lstatSync(from, { throwIfNoEntry: false })?.isSymbolicLink() && fs.readlinkSync(from, "latin1");
  // With core.preferSymlinkRefs, HEAD is a link whose text names the branch, and which may lead nowhere.
  if (link && link.startsWith("refs/")) return fs.writeFileSync(to, `ref: ${link}\n`, "latin1");
  const stats = fs.statSync(from, { throwIfNoEntry: false });
  if (stats?.isFile()) {
    fs.copyFileSync(from, to);
    // Git compares the index's time with those of its files, to tell which it must read again.
    fs.utimesSync(to, stats.atime, stats.mtime);
  } else if (stats?.isDirectory()) {
    fs.mkdirSync(to, { recursive: true });
    for (const name of fs.readdirSync(from, "buffer"))
      if (!name.toString().endsWith(".lock")) copyEntry(below(from, name), below(to, name));
  }
}

/** Copies a file or folder of a git folder, if it is there. Links are followed, so that none leads back to the original. */
export function copyIfPresent(from: string, to: string): void {
  if (!fs.existsSync(dirname(from)) || !fs.lstatSync(from, { throwIfNoEntry: false })) return;
  fs.mkdirSync(dirname(to), { recursive: true });
  copyEntry(Buffer.from(from), Buffer.from(to));
}
