import type { Plan } from "../commands/plan.js";
import { removeFiles, statAt } from "../git/disk.js";
import { MOST_PATHSPECS, removeTracked, writeOnPaths } from "../git/pathspecs.js";
import type { Repo } from "../git/repo.js";
import { inSequence, SUCCESS, write, type GitResult } from "../git/run.js";
import { Failure } from "../model/failure.js";
import { isFolder, joinNul, unique, type RepoPath } from "../model/path.js";
import { changesIn, isIntentToAdd, isSubmodule, pathsOf, type Change } from "../model/snapshot.js";
import type { Question } from "../model/dialog-content.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";
import { commandOn, countOrName, hasAny, refuseIfSomethingIsInTheWay, untrackedFiles } from "./targets.js";

const isOurs = (change: Change): boolean => !isSubmodule(change) && change.kind !== "repository";

function questionAbout(
  { text, repo }: Context,
  reverted: RepoPath[],
  deleted: RepoPath[],
  notes: string[],
): Question {
  const { discard } = text.actions;
  const [many, mixed] = [reverted.length + deleted.length > 1, reverted.length > 0 && deleted.length > 0];
  const title = mixed
    ? discard.both(countOrName(text, reverted), countOrName(text, deleted))
    : deleted.length > 0
      ? discard.delete(countOrName(text, deleted))
      : discard.changes(countOrName(text, reverted));
  const items = [
    ...deleted.map((path) => (mixed ? discard.deleteItem(displayPath(path)) : displayPath(path))),
    ...reverted.map(displayPath),
  ];
  return {
    title,
    items: many ? items : [],
    notes: many ? [...notes, discard.inRepository(repo.top)] : notes,
    yes: reverted.length > 0 ? discard.yesDiscard : discard.yesDelete,
  };
}

function restoreFromIndex(repo: Repo, paths: RepoPath[]): Promise<GitResult> {
  if (paths.length <= MOST_PATHSPECS) return writeOnPaths(repo, ["restore"], paths);
  return write(repo, ["checkout-index", "--force", "--index", "-z", "--stdin"], { input: joinNul(paths) });
}

/** One step back: files return to what is staged, and files that git has no copy of are deleted. */
export async function planDiscard(context: Context, changes: Change[]): Promise<Plan> {
  const { text, repo } = context;
  const { files, repositories } = await untrackedFiles(repo, changes);
  const unstaged = changesIn(changes, "unstaged");
  // `git restore` would empty such a file rather than remove it.
  const intents = unstaged.filter(isIntentToAdd);
  const edits = unstaged.filter((change) => !isIntentToAdd(change));
  const intended = intents.map(({ path }) => path);
  const reverted = unstaged.flatMap(pathsOf).filter((path) => !intended.includes(path));
  if (files.length + unstaged.length === 0) throw new Failure((text) => text.actions.neverDeletesRepository);
  refuseIfSomethingIsInTheWay(repo, unstaged, new Set(files));

  const untracked = changesIn(changes, "untracked");
  const clean = untracked.some(({ path }) => isFolder(path)) ? "git clean -fd" : "git clean -f";
  const parts: [string, Change[]][] = [
    [clean, untracked],
    ["git rm -f", intents],
    ["git restore", edits],
  ];
  const notes = repositories.map((path) => text.actions.repositoryLeft(displayPath(path))).slice(0, 1);
  return {
    command: parts
      .flatMap(([command, some]) => (some.length > 0 ? commandOn(context, command, some) : []))
      .join(" && "),
    scope: { files: [...files, ...intended, ...reverted], index: unstaged.flatMap(pathsOf) },
    question: questionAbout(context, reverted, [...files, ...intended], notes),
    run: (target) =>
      inSequence(
        () => {
          // Only the files that were named: `git clean` would also take any that appeared since.
          removeFiles(target.top, files, target.prefix);
          return Promise.resolve(SUCCESS);
        },
        () => removeTracked(target, intended),
        () => restoreFromIndex(target, reverted),
      ),
  };
}

/** All the way back to the last commit, in the staging area and on disk. */
function planDiscardStaged(context: Context, changes: Change[]): Plan {
  const { text, repo, snapshot } = context;
  const paths = unique(changes.flatMap(pathsOf));
  const named = new Set(paths);
  refuseIfSomethingIsInTheWay(repo, changes, named);
  const deleted = new Set(
    changes.filter(({ before, from }) => !before || from !== undefined).map(({ path }) => path),
  );
  const stillOnDisk = changes.some(
    ({ kind, path, from }) =>
      statAt(repo.top, kind === "renamed" ? (from ?? path) : path) &&
      (kind === "deleted" || kind === "renamed"),
  );
  const editedSince =
    stillOnDisk || changesIn(snapshot.changes, "unstaged").some(({ path }) => named.has(path));
  const args = snapshot.branch.oid ? ["restore", "--staged", "--worktree"] : ["rm", "-f"];
  const { discard } = text.actions;
  return {
    command: commandOn(context, `git ${args.join(" ")}`, changes),
    scope: { files: paths, index: paths },
    question: questionAbout(
      context,
      paths.filter((path) => !deleted.has(path)),
      [...deleted],
      [editedSince ? discard.stagedAndUnstaged : discard.staged],
    ),
    run: (target) => (snapshot.branch.oid ? writeOnPaths(target, args, paths) : removeTracked(target, paths)),
  };
}

export const discard: Action = {
  refusal({ text, selection: { changes } }) {
    if (hasAny(changes.filter(isOurs), "untracked", "unstaged", "staged")) return undefined;
    if (changes.length === 0) return text.actions.noFile;
    if (hasAny(changes, "conflicted")) return text.actions.resolveFirst;
    if (hasAny(changes, "ignored")) return text.actions.neverDeletesIgnored;
    return changes.some(isSubmodule)
      ? text.actions.submoduleNotDiscarded
      : text.actions.neverDeletesRepository;
  },
  plan(context) {
    const changes = context.selection.changes.filter(isOurs);
    const onDisk = changesIn(changes, "untracked", "unstaged");
    return onDisk.length > 0
      ? planDiscard(context, onDisk)
      : planDiscardStaged(context, changesIn(changes, "staged"));
  },
};

/** Unlike discarding, restoring never deletes an untracked file. */
export const restoreFile: Action = {
  refusal(context) {
    const {
      text,
      selection: { changes },
    } = context;
    if (hasAny(changes, "untracked") && !hasAny(changes, "unstaged")) return text.actions.nothingToRestore;
    return discard.refusal({
      ...context,
      selection: { changes: changesIn(changes, "unstaged", "conflicted", "ignored") },
    });
  },
  plan: (context) => planDiscard(context, changesIn(context.selection.changes, "unstaged").filter(isOurs)),
};
