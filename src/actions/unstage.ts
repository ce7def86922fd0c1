import type { Plan } from "../commands/plan.js";
import { writeIndexEntries, type IndexEntry } from "../git/index-entries.js";
import { MOST_PATHSPECS, writeOnPaths } from "../git/pathspecs.js";
import { unique, type RepoPath } from "../model/path.js";
import { changesIn, isIntentToAdd, pathsOf, type Change } from "../model/snapshot.js";
import type { Action, Context } from "./action.js";
import { commandOn, hasAny } from "./targets.js";

const canBeUnstaged = (change: Change): boolean => change.place === "staged" || isIntentToAdd(change);

/** What HEAD holds for each path of these changes. */
function entriesInHead(changes: readonly Change[]): Map<RepoPath, IndexEntry[]> {
  const entries = new Map<RepoPath, IndexEntry[]>();
  for (const { path, from, kind, place, before } of changes) {
    const inHead =
      place === "staged" && before?.oid ? [{ mode: before.mode, oid: before.oid, stage: 0 }] : [];
    if (kind === "renamed" && from !== undefined && place === "staged") entries.set(from, inHead);
    if (!entries.has(path)) entries.set(path, from === undefined ? inHead : []);
  }
  return entries;
}

export function planUnstage(context: Context, changes: Change[]): Plan {
  const paths = unique(
    changes.flatMap((change) => (change.place === "staged" ? pathsOf(change) : change.path)),
  );
  const born = context.snapshot.branch.oid !== null;
  return {
    command: commandOn(context, born ? "git restore --staged" : "git reset --", changes),
    scope: { index: paths },
    // Reset also works before the first commit and, given paths, leaves a merge going.
    run: (repo) =>
      paths.length > MOST_PATHSPECS
        ? writeIndexEntries(repo, entriesInHead(changes))
        : writeOnPaths(repo, ["reset", "--quiet"], paths),
    explain: (usual, { moves }) =>
      moves.some(({ to }) => to === "discarded") ? context.text.actions.onlyInIndex : usual,
  };
}

export const unstage: Action = {
  refusal({ text, selection: { changes } }) {
    if (changes.some(canBeUnstaged)) return undefined;
    if (changes.length === 0) return text.actions.noFile;
    return hasAny(changes, "conflicted") ? text.actions.resolveFirst : text.actions.notStaged;
  },
  plan: (context) => planUnstage(context, context.selection.changes.filter(canBeUnstaged)),
};

export const unstageAll: Action = {
  refusal: ({ text, shown }) => (hasAny(shown, "staged") ? undefined : text.actions.nothingStaged),
  plan(context) {
    const { shown, snapshot } = context;
    const changes = changesIn(shown, "staged");
    const plan = planUnstage(context, changes);
    const everything = changes.length === changesIn(snapshot.changes, "staged", "conflicted").length;
    if (!everything) return plan;
    return { ...plan, command: snapshot.branch.oid ? "git restore --staged :/" : "git reset" };
  },
};
