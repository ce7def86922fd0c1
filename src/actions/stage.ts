import type { Plan } from "../commands/plan.js";
import { LARGEST_DIFF, readDiskBytes } from "../git/read-diffs.js";
import { statAt } from "../git/disk.js";
import { MOST_PATHSPECS, writeOnPaths } from "../git/pathspecs.js";
import type { Repo } from "../git/repo.js";
import { inSequence, write, type GitResult } from "../git/run.js";
import type { Question } from "../model/dialog-content.js";
import { Failure } from "../model/failure.js";
import { isUtf8Path, joinNul, pathText, unique, withoutSlash, type RepoPath } from "../model/path.js";
import { changedOnlyInside, changesIn, isSubmodule, pathsOf, type Change } from "../model/snapshot.js";
import { listsUntracked } from "../model/untracked-listing.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";
import { commandOn, countOrName, hasAny, untrackedFiles } from "./targets.js";

const canBeStaged = (change: Change): boolean =>
  change.place === "untracked" || (change.place === "unstaged" && !changedOnlyInside(change));

/** In bulk, conflicts and nested repositories are left alone: each takes a decision of its own. */
const isRoutine = (change: Change): boolean => canBeStaged(change) && change.kind !== "repository";

const isPlainEdit = (change: Change): boolean =>
  change.kind === "modified" && !isSubmodule(change) && isUtf8Path(change.path);

function addPaths(
  repo: Repo,
  changes: Change[],
  tracked: RepoPath[],
  untracked: RepoPath[],
): Promise<GitResult> {
  if (tracked.length + untracked.length > MOST_PATHSPECS) {
    const input = joinNul([...tracked, ...untracked]);
    return write(repo, ["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], { input });
  }
  // The commonest key of all. Add would first match its pathspecs against every entry.
  if (untracked.length === 0 && changes.every(isPlainEdit))
    return write(repo, ["update-index", "--remove", "--", ...tracked.map(pathText)]);
  // -u keeps to tracked files, where a folder has taken a file's place or the folder is ignored.
  return inSequence(
    () => writeOnPaths(repo, ["add", "-u"], tracked),
    () => writeOnPaths(repo, ["add"], untracked),
  );
}

async function markersQuestion({ text, repo }: Context, conflicts: Change[]): Promise<Question | undefined> {
  const marked: RepoPath[] = [];
  for (const { path } of conflicts) {
    if ((statAt(repo.top, path)?.size ?? 0) > 32 * LARGEST_DIFF) continue;
    // Dropping NULs finds the markers in UTF-16 too.
    const content = (await readDiskBytes(repo, path)).replaceAll("\0", "");
    if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?(<{7,}|>{7,})( |$)/m.test(content)) marked.push(path);
  }
  if (marked.length === 0) return undefined;
  const { markers } = text.states;
  return { title: markers.title(countOrName(text, marked)), notes: [markers.note], yes: markers.yes };
}

export async function planStage(
  context: Context,
  changes: Change[],
  command = commandOn(context, "git add", changes),
): Promise<Plan> {
  const { text, repo } = context;
  const { files, repositories } = await untrackedFiles(repo, changes);
  const [only] = changes;
  const gitlink = changes.length === 1 && only?.kind === "repository" ? withoutSlash(only.path) : undefined;
  const untracked = gitlink ? [gitlink] : files;
  const tracked = unique(changesIn(changes, "unstaged", "conflicted").flatMap(pathsOf));
  const leftOut = gitlink ? [] : repositories;
  if (tracked.length + untracked.length === 0) throw new Failure((text) => text.actions.onlyRepositories);
  const nested = text.actions.nestedQuestion;
  return {
    command,
    scope: { index: [...tracked, ...untracked] },
    question: gitlink
      ? { title: nested.title(displayPath(gitlink)), notes: [nested.note], yes: nested.yes }
      : await markersQuestion(context, changesIn(changes, "conflicted")),
    run: (target) => addPaths(target, changes, tracked, untracked),
    explain: (usual) =>
      leftOut.length > 0 ? `${usual} ${text.actions.repositoryLeft(displayPath(leftOut[0] ?? ""))}` : usual,
  };
}

function targetsIn(changes: Change[]): Change[] {
  const onlyConflicts = changes.every(({ place }) => place === "conflicted");
  return onlyConflicts ? changes : changes.filter(changes.length === 1 ? canBeStaged : isRoutine);
}

export const stage: Action = {
  refusal({ text, selection: { changes } }) {
    const [first] = changes;
    if (!first) return text.actions.noFile;
    if (targetsIn(changes).length > 0) return undefined;
    if (changes.some(changedOnlyInside)) return text.actions.insideSubmodule(displayPath(first.path));
    return hasAny(changes, "ignored") ? text.actions.isIgnored : text.actions.alreadyStaged;
  },
  plan: (context) => planStage(context, targetsIn(context.selection.changes)),
};

export const stageAll: Action = {
  refusal({ text, shown, snapshot }) {
    if (shown.some(isRoutine)) return undefined;
    if (hasAny(shown, "conflicted")) return text.actions.conflictsOneByOne;
    return listsUntracked(snapshot) ? text.actions.nothingToStage : text.board.untracked.nothingToStage;
  },
  async plan(context) {
    const { text, shown, snapshot } = context;
    const changes = shown.filter(isRoutine);
    const everything =
      changes.length === changesIn(snapshot.changes, "untracked", "unstaged", "conflicted").length;
    const addAll = listsUntracked(snapshot) ? "git add -A" : "git add -u";
    const plan = await planStage(context, changes, everything ? addAll : undefined);
    if (!hasAny(shown, "conflicted")) return plan;
    return { ...plan, explain: (usual) => `${usual} ${text.actions.conflictsOneByOne}` };
  },
};
