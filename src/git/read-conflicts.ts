import { isRunOf, parseConflicts, type Conflict, type ConflictFile } from "../model/conflict-file.js";
import { decodeLine, encodeAscii, splitLines, type Bytes, type Encoding } from "../model/encoding.js";
import { pathBytes, type RepoPath } from "../model/path.js";
import { statAt } from "./disk.js";
import { readIndexEntries } from "./index-entries.js";
import { mergeFiles } from "./merge-files.js";
import { LARGEST_DIFF, readAsCheckedOut, readDiskBytes } from "./read-diffs.js";
import type { Repo } from "./repo.js";

/** Lines as UTF-8 with plain endings, in which git can merge them whatever the file's own form is. */
const plainLines = (lines: Bytes[], encoding: Encoding): Bytes[] =>
  lines.map((line) => Buffer.from(`${decodeLine(line, encoding)}\n`).toString("latin1"));

/** Merges the three versions again in the style that shows the base. */
async function conflictsWithBases(repo: Repo, versions: Bytes[], encoding: Encoding): Promise<Conflict[]> {
  const [base = "", ours = "", theirs = ""] = versions.map((bytes) =>
    plainLines(splitLines(bytes, encoding), encoding).join(""),
  );
  const { merged } = await mergeFiles(repo, { ours, base, theirs });
  return parseConflicts(merged, { ours, theirs })?.conflicts ?? [];
}

/** Git's usual style leaves the base out. It is filled in where just one conflict of the other style matches. */
async function withBases(repo: Repo, file: ConflictFile, versions: Bytes[]): Promise<ConflictFile> {
  const { encoding } = file;
  const full = await conflictsWithBases(repo, versions, encoding);
  const inFileEncoding = (line: Bytes): Bytes => {
    if (encodeAscii("\n", encoding) === "\n") return line;
    const wide = Buffer.from(pathBytes(line).toString(), "utf16le");
    return (encoding === "utf-16be" ? wide.swap16() : wide).toString("latin1");
  };
  const conflicts = file.conflicts.map((conflict) => {
    const [ours, theirs] = [plainLines(conflict.ours, encoding), plainLines(conflict.theirs, encoding)];
    const [match, rival] = full.filter((other) => isRunOf(ours, other.ours) && isRunOf(theirs, other.theirs));
    return { ...conflict, base: conflict.base ?? (rival ? undefined : match?.base?.map(inFileEncoding)) };
  });
  return { ...file, conflicts };
}

/** The conflicts that are marked in a file. Undefined unless both sides have it as a text file that git has yet to merge. */
export async function readConflicts(repo: Repo, path: RepoPath): Promise<ConflictFile | undefined> {
  const stats = statAt(repo.top, path);
  if (!stats?.isFile() || stats.size > LARGEST_DIFF) return undefined;
  const entries = (await readIndexEntries(repo, [path])).get(path) ?? [];
  const [base, ours, theirs] = await Promise.all(
    [1, 2, 3].map(async (wanted) => {
      const entry = entries.find(({ stage, mode }) => stage === wanted && mode.startsWith("100"));
      return entry && readAsCheckedOut(repo, path, entry.oid);
    }),
  );
  if (ours === undefined || theirs === undefined) return undefined;
  const file = parseConflicts(await readDiskBytes(repo, path), { ours, theirs });
  // Where both sides added the file, the markers may show a base, but there was none.
  if (!file || base === undefined)
    return file && { ...file, conflicts: file.conflicts.map((each) => ({ ...each, base: undefined })) };
  return file.conflicts.every((each) => each.base) ? file : withBases(repo, file, [base, ours, theirs]);
}
