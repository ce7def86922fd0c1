import type { Plan } from "../commands/plan.js";
import { SUCCESS } from "../git/run.js";
import { commandLine } from "../model/command-line.js";
import { Failure } from "../model/failure.js";
import { cellsByPath, cellsOf } from "../model/moves.js";
import type { RepoPath } from "../model/path.js";
import { EntryContents } from "../undo/entry-contents.js";
import { labelOf } from "../undo/entry-label.js";
import { findEntry, readRecord } from "../undo/journal.js";
import { differing, isEmpty, restrictedTo, type Part, type State } from "../undo/record.js";
import { restore } from "../undo/restore.js";
import { find, readFiles } from "../undo/saved-files.js";
import { findWithFilesInTheWay } from "../undo/survey.js";
import { displayPath } from "../view/display-text.js";
import type { Context } from "./action.js";

/** Puts one file back as an entry of the journal has it. That is an action like any other, so it can be undone. */
export async function planBringBackFile(
  { repo, text, reread }: Pick<Context, "repo" | "text" | "reread">,
  id: number,
  path: RepoPath,
): Promise<Plan> {
  const entry = findEntry(repo, id);
  if (!entry) throw new Failure(text.undo.noSuchEntry(id), 1);
  const record = readRecord(entry);
  const name = displayPath(path);
  // Bytes that were saved go back on the disk, and what is staged stays as it is.
  const isSaved = record.before.files.some(([file, value]) => file === path && value && "saved" in value);
  const parts: Part[] = isSaved ? ["files"] : ["files", "index"];
  const only = (state: State): State =>
    restrictedTo(state, (part) =>
      parts.includes(part) && record.before[part].some(([slot]) => slot === path) ? [path] : [],
    );
  const target = only(record.before);
  if (isEmpty(target)) throw new Failure(text.outside.notInEntry(name, id), 1);
  if ([...(await findWithFilesInTheWay(repo.top, [path])).keys()].some((other) => other !== path))
    throw new Failure(text.outside.inTheWay(name), 1);

  const cells = cellsOf(cellsByPath((await reread()).changes), path);
  const now = only({ ...target, files: await readFiles(repo.top, await find(repo.top, [path])) });
  const differsFrom = (state: State): boolean => differing(now, only(state), "files").length > 0;
  const hasLaterWork =
    Object.keys(cells).length > 0 && differsFrom(target) && differsFrom(record.after ?? target);
  const label = labelOf(record, text);
  return {
    command: commandLine(`git stages undo ${id} --`, [path], repo.prefix).replace(":(literal)", ""),
    question: hasLaterWork
      ? { title: text.undo.changedSince(label), items: [name], yes: text.undo.anyway.undo }
      : undefined,
    scope: { files: [path], index: [path] },
    origin: { restored: new Set([path]) },
    async run(_repo, work) {
      const contents = new EntryContents(repo, entry);
      const restoration = {
        record: { ...record, rebuiltStash: undefined },
        contents,
        target,
        keptFolders: [],
      };
      await restore(repo, restoration, work, () => Promise.resolve());
      return SUCCESS;
    },
    explain: () => text.outside.broughtBack(name, record.command),
  };
}
