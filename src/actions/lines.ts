import { mkdir, writeFile } from "node:fs/promises";
import type { Plan } from "../commands/plan.js";
import { readAsCheckedOut, readUnconvertedDiff, readDiskBytes, writeBlob } from "../git/read-diffs.js";
import { onDisk, statAt } from "../git/disk.js";
import { readIndexEntries, writeIndexEntries } from "../git/index-entries.js";
import type { Repo } from "../git/repo.js";
import { SUCCESS } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import { commandLine } from "../model/command-line.js";
import { configBoolean } from "../model/config.js";
import { sideOf, type TextDiff } from "../model/diff.js";
import { detectEncoding, endingOf, markOf, splitLines, type Bytes } from "../model/encoding.js";
import { Failure } from "../model/failure.js";
import { partialContent } from "../model/partial.js";
import { foldersAbove, pathBytes } from "../model/path.js";
import { SYMLINK_MODE, type Change, type StatusPlace } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";
import { planDiscard } from "./discard.js";
import { planStage } from "./stage.js";
import { refuseIfSomethingIsInTheWay } from "./targets.js";
import { planUnstage } from "./unstage.js";

interface Picked {
  change: Change;
  diff: TextDiff;
  chosen: ReadonlySet<number>;
}

/** Whether it makes sense to move less than all of a change. */
export const hasMovableLines = (change: Change): boolean =>
  change.kind !== "type-changed" &&
  !(change.place === "unstaged" && change.from !== undefined) &&
  ![change.before?.mode, change.after?.mode].includes(SYMLINK_MODE) &&
  ["untracked", "unstaged", "staged"].includes(change.place);

/** The lines were picked from a picture; they mean nothing unless the repository still matches it. */
async function requireUnchanged(repo: Repo, { change, diff }: Picked): Promise<void> {
  const [now, entries] = await Promise.all([
    readUnconvertedDiff(repo, change, change.place !== "staged"),
    readIndexEntries(repo, [change.path]),
  ]);
  const entry = entries.get(change.path)?.[0];
  const expected = change.place === "staged" ? change.after : change.before;
  const sameEntry = (entry?.intentToAdd ? undefined : entry?.oid) === expected?.oid;
  if (!sameEntry || JSON.stringify(now) !== JSON.stringify(diff))
    throw new Failure((text) => text.diff.stale);
}

function lineAction(
  places: StatusPlace[],
  why: (text: Catalogue) => string,
  whole: (context: Context, changes: Change[]) => Plan | Promise<Plan>,
  part: (context: Context, picked: Picked) => Plan | Promise<Plan>,
): Action {
  return {
    refusal: ({ text, selection }) =>
      selection.changes.some(({ place }) => places.includes(place)) ? undefined : why(text),
    async plan(context) {
      const {
        changes: [change],
        lines,
      } = context.selection;
      if (!change || !lines) return undefined;
      const picked = { change, ...lines };
      const all = lines.diff.lines.every(({ kind }, at) => kind === "context" || lines.chosen.has(at));
      // All the lines of a new or deleted file are the file itself, not an empty one.
      const isWholeFile = all && (!change.before || !change.after);
      const plan = await (isWholeFile || statAt(context.repo.top, change.path)?.isSymbolicLink()
        ? whole(context, [change])
        : part(context, picked));
      return {
        ...plan,
        run: (repo, work) => requireUnchanged(repo, picked).then(() => plan.run(repo, work)),
      };
    },
  };
}

function planIndexWrite(
  { repo }: Context,
  command: string,
  { change }: Picked,
  content: Bytes,
  mode: string,
  raw: boolean,
): Plan {
  const { path } = change;
  return {
    command: commandLine(command, [path], repo.prefix),
    scope: { index: [path] },
    // Writing the blob, unlike applying a patch, depends on none of the user's settings.
    async run(target) {
      const oid = await writeBlob(target, content, raw ? path : undefined);
      return writeIndexEntries(target, new Map([[path, [{ mode, oid, stage: 0 }]]]));
    },
  };
}

export const stageLines = lineAction(
  ["untracked", "unstaged"],
  (text) => text.actions.alreadyStaged,
  planStage,
  (context, picked) => {
    const { change, diff, chosen } = picked;
    const executable =
      (statAt(context.repo.top, change.path)?.mode ?? 0) & 0o100 &&
      configBoolean(context.config, "core.fileMode") !== false;
    const mode = change.before?.mode ?? (executable ? "100755" : "100644");
    // A file that git has no version of was read straight from the disk, so its filters have yet to run.
    const plan = planIndexWrite(
      context,
      "git add -p",
      picked,
      partialContent(diff, chosen, "apply"),
      mode,
      !change.before,
    );
    return change.place === "untracked"
      ? {
          ...plan,
          command: `${commandLine("git add -N", [change.path], context.repo.prefix)} && ${plan.command}`,
        }
      : plan;
  },
);

export const unstageLines = lineAction(
  ["staged"],
  (text) => text.actions.notStaged,
  planUnstage,
  (context, picked) => {
    const { change, diff, chosen } = picked;
    const mode = (change.after ?? change.before)?.mode ?? "100644";
    return planIndexWrite(
      context,
      "git restore --staged -p",
      picked,
      partialContent(diff, chosen, "revert"),
      mode,
      false,
    );
  },
);

/** The same diff, with each line as it is, or would be, on disk. */
async function asOnDisk(repo: Repo, { change, diff }: Picked): Promise<TextDiff> {
  const disk = await readDiskBytes(repo, change.path);
  const stored = sideOf(diff.lines, "after");
  if (!change.before?.oid || (disk !== "" && disk === diff.mark + stored.join(""))) return diff;
  const checkedOut = await readAsCheckedOut(repo, change.path, change.before.oid);
  const encoding = detectEncoding(disk || checkedOut) ?? "latin1";
  const [current, old] = [splitLines(disk, encoding), splitLines(checkedOut, encoding)];
  if (current.length !== stored.length || old.length !== sideOf(diff.lines, "before").length)
    throw new Failure((text) => text.diff.filtered);
  // With autocrlf=input git would check out LF, into a file that uses CRLF.
  const ending = current.map((line) => endingOf(line, encoding)).find(Boolean);
  const [fromDisk, fromIndex] = [current.values(), old.values()];
  const lines = diff.lines.map(({ kind }) => {
    const before = kind === "added" ? "" : (fromIndex.next().value ?? "");
    const own = endingOf(before, encoding);
    const restored = own && ending ? before.slice(0, -own.length) + ending : before;
    return { kind, bytes: kind === "removed" ? restored : (fromDisk.next().value ?? "") };
  });
  return { kind: "text", lines, encoding, mark: markOf(disk || checkedOut, encoding) };
}

export const discardLines = lineAction(
  ["untracked", "unstaged"],
  (text) => text.diff.unstageFirst,
  planDiscard,
  async ({ text, repo }, picked) => {
    const { change, chosen } = picked;
    const { path } = change;
    refuseIfSomethingIsInTheWay(repo, [change], new Set());
    const content = partialContent(await asOnDisk(repo, picked), chosen, "revert");
    return {
      command: commandLine("git restore -p", [path], repo.prefix),
      scope: { files: [path] },
      question: {
        title: text.diff.discardLines(chosen.size, displayPath(path)),
        yes: text.actions.discard.yesDiscard,
      },
      origin: { trimmed: path },
      async run({ top }) {
        await mkdir(onDisk(top, foldersAbove(path).at(-1) ?? ""), { recursive: true });
        await writeFile(onDisk(top, path), pathBytes(content), {
          mode: change.before?.mode === "100755" ? 0o777 : 0o666,
        });
        return SUCCESS;
      },
    };
  },
);
