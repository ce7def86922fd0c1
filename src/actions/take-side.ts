import { writeFile } from "node:fs/promises";
import type { Plan } from "../commands/plan.js";
import { onDisk, statAt } from "../git/disk.js";
import { readDiskBytes } from "../git/read-diffs.js";
import { SUCCESS } from "../git/run.js";
import { commandLine } from "../model/command-line.js";
import {
  contentOf,
  withConflictResolved,
  type Conflict,
  type ConflictFile,
  type Taken,
} from "../model/conflict-file.js";
import { sideName } from "../model/conflict-sides.js";
import { Failure } from "../model/failure.js";
import { pathBytes, type RepoPath } from "../model/path.js";
import { displayPath } from "../view/display-text.js";
import type { Context } from "./action.js";

/** Resolves one conflict in the file on disk, as an editor would. */
export function planTakeSide(
  { repo, text, snapshot }: Context,
  path: RepoPath,
  file: ConflictFile,
  conflict: Conflict,
  taken: Taken,
): Plan {
  const words = text.conflicts;
  const line = conflict.start + 1;
  return {
    // Git has no command for a single conflict, so this is shown as a comment.
    command: `${commandLine("#", [path], repo.prefix)}:${line} ${words.take[taken]}`,
    scope: { files: [path] },
    async run(target) {
      const isAsDrawn =
        statAt(target.top, path)?.isFile() && (await readDiskBytes(target, path)) === contentOf(file);
      if (!isAsDrawn) throw new Failure(text.diff.stale);
      await writeFile(onDisk(target.top, path), pathBytes(withConflictResolved(file, conflict, taken)));
      return SUCCESS;
    },
    explain: () =>
      taken === "both"
        ? words.tookBoth(displayPath(path))
        : words.took(displayPath(path), sideName(snapshot, taken, text)),
  };
}
