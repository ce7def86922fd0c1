import type { Catalogue } from "../messages/index.js";
import { pathText, unique } from "../model/path.js";
import { shortRef } from "../model/ref-changes.js";
import { subjectOf } from "../view/sentences.js";
import { namesOf, type JournalRecord } from "./record.js";

/** The files that an entry would bring back or, without any, its branches or stash entries. */
function contentsInWords({ before }: JournalRecord, text: Catalogue): string {
  const saved = before.files.flatMap(([path, value]) => (value && "saved" in value ? path : []));
  const branches = namesOf(before, "refs").filter((ref) => ref.startsWith("refs/heads/"));
  // Where a ref moved, the other files are those of its commits. Otherwise each is a change that comes back.
  const paths =
    before.refs.length > 0 && saved.length + branches.length > 0
      ? saved
      : unique([...namesOf(before, "files"), ...namesOf(before, "index")]);
  const parts = [
    ...(paths.length > 0
      ? [
          subjectOf(
            paths.map((path) => ({ path })),
            text,
          ),
        ]
      : []),
    ...branches.map((ref) => text.outside.branch(shortRef(pathText(ref)))),
    ...(before.stashes.length > 0 ? [text.moved.stashes(before.stashes.length)] : []),
  ];
  return parts.join(", ") || "HEAD";
}

/** An entry's command or, for a loss that names none, what was lost. */
export const labelOf = (record: JournalRecord, text: Catalogue): string =>
  record.command || text.outside.lossOf(contentsInWords(record, text));

export const describeRecovery = (record: JournalRecord, text: Catalogue): string =>
  text.outside.broughtBack(contentsInWords(record, text), record.command);
