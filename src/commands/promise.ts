// What undo will and will not bring back: said before a command runs, and checked after it.
import { listFiles } from "../git/affected-paths.js";
import { asGitSpells } from "../git/spelling.js";
import type { Question } from "../model/dialog-content.js";
import type { Transition } from "../model/infer.js";
import { stashesOnlyIn } from "../model/moves.js";
import {
  foldersAbove,
  foldersHolding,
  isFolder,
  pathFromText,
  unique,
  type RepoPath,
} from "../model/path.js";
import { readSettings } from "../model/settings.js";
import { changesIn, stashName } from "../model/snapshot.js";
import { DiskView, isSameOnDisk } from "../undo/disk-view.js";
import type { Recording } from "../undo/recording.js";
import type { Found, Survey } from "../undo/survey.js";
import { displayPath, formatSize } from "../view/display-text.js";
import type { Plan, PlanContext } from "./plan.js";
import { someOf } from "./report.js";

const LEAST_SAVED_AT_ONCE = 2 * 1024 ** 3;

/** The most that one action saves. A lower limit on the journal only shortens its history. */
export const mostSavedAtOnce = ({ config }: PlanContext): number =>
  Math.max(LEAST_SAVED_AT_ONCE, readSettings(config).undoLimit);

/** A sentence for each thing that the plan can destroy and that will not have been saved. */
export function gapsIn(context: PlanContext, plan: Plan, survey: Survey | undefined): string[] {
  const { undo } = context.text;
  const names = (found: Found): string => someOf(context.text, [...found.keys()].map(displayPath));
  const limit = formatSize(mostSavedAtOnce(context));
  return [
    ...(plan.gaps ?? []),
    ...(survey?.tooLarge.size
      ? [undo.gaps.tooLarge(formatSize(survey.bytes), limit, names(survey.tooLarge))]
      : []),
    ...(survey?.unreadable.size ? [undo.gaps.unreadable(names(survey.unreadable))] : []),
  ];
}

async function keepsIgnoredFiles(
  { repo, config }: PlanContext,
  plan: Plan,
  survey: Survey | undefined,
): Promise<boolean> {
  // No key is ever aimed at an ignored file.
  if (!plan.assess || !survey?.files.size) return false;
  const ignored = new Set(
    await listFiles(repo, ["--others", "--ignored", "--exclude-standard", "--directory"], []),
  );
  const precautions = new Set(plan.scope?.precautions);
  for (const [path, there] of ignored.size > 0 ? survey.files : [])
    if (
      there &&
      !isFolder(path) &&
      !precautions.has(path) &&
      [path, ...foldersAbove(path)].some((name) => ignored.has(asGitSpells(config, name)))
    )
      return true;
  return false;
}

/** Adds to a question either that it can be undone, or what cannot. */
export async function withPromise(
  context: PlanContext,
  plan: Plan,
  survey: Survey | undefined,
  question: Question,
): Promise<Question> {
  const { undo } = context.text;
  const gaps = gapsIn(context, plan, survey);
  // Undo leaves remote-tracking refs alone, and those are most of what a fetch changes.
  const promises = gaps.length === 0 && plan.scope !== undefined && plan.typed?.name !== "fetch";
  const secrets = await keepsIgnoredFiles(context, plan, survey);
  return {
    ...question,
    warning: [question.warning ?? [], gaps].flat().join(" ") || undefined,
    notes: [
      ...(question.notes ?? []),
      ...(secrets ? [undo.keepsIgnored] : []),
      ...(promises ? [undo.canBeUndone] : []),
    ],
  };
}

/** The files that could not be saved, as was said beforehand, and that have since changed. */
export function lostAsDeclared({ repo }: PlanContext, { tooLarge, unreadable }: Survey): RepoPath[] {
  const disk = new DiskView(repo.top);
  return [...tooLarge, ...unreadable].flatMap(([path, was]) =>
    isSameOnDisk(was, disk.slot(path)) ? [] : path,
  );
}

/** Work that went while the command ran, though it was not expected to and so was not saved. A hook can do that. */
export function slippedPast(
  { repo }: PlanContext,
  { scope = {} }: Plan,
  { survey, startedAt }: Recording,
  { before, after, moves }: Transition,
): RepoPath[] {
  const stashes = stashesOnlyIn(before, after).filter(({ oid }) => !scope.dropsStashes?.includes(oid));
  const discarded = moves.filter(({ to, stash }) => to === "discarded" && !stash);
  const foreseen = (path: RepoPath): boolean =>
    survey.files.has(path) || survey.tooLarge.has(path) || survey.unreadable.has(path);
  const [disk, index] = [new DiskView(repo.top), new Set(scope.index)];
  const folders = discarded.some(({ path }) => isFolder(path))
    ? foldersHolding([...survey.files.keys(), ...survey.tooLarge.keys()])
    : new Set();
  const hadNoContent = new Set(
    changesIn(before.changes, "unstaged").flatMap(({ kind, path }) => (kind === "deleted" ? path : [])),
  );
  const files = discarded.filter(({ path, from }) => {
    if (from === "staged") return !index.has(path);
    const wasWritten = (disk.at(path)?.changedAt ?? Infinity) >= startedAt;
    return (
      from !== "commit" && wasWritten && !foreseen(path) && !folders.has(path) && !hadNoContent.has(path)
    );
  });
  return unique([
    ...files.map(({ path }) => path),
    ...stashes.map((stash) => pathFromText(`${stashName(stash)} (${stash.message})`)),
  ]);
}
