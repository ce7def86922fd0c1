import type { Plan } from "../commands/plan.js";
import { removeTracked, writeOnPaths } from "../git/pathspecs.js";
import { commandLine } from "../model/command-line.js";
import { unique, type RepoPath } from "../model/path.js";
import { changesIn, isSubmodule, type Change } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import { planFromMenu, type Action, type Context } from "./action.js";
import { countOrName, hasAny } from "./targets.js";

const trackedPaths = (changes: readonly Change[]): RepoPath[] =>
  unique(
    changesIn(changes, "unstaged", "staged", "conflicted")
      .filter((change) => !isSubmodule(change) && (change.place !== "staged" || change.after))
      .map(({ path }) => path),
  );

function planUntrack({ text, repo, selection }: Context): Plan {
  const paths = trackedPaths(selection.changes);
  return {
    command: commandLine("git rm --cached", paths, repo.prefix),
    scope: { index: paths },
    // Git refuses when the staged content exists nowhere else, but that has been saved.
    run: (target) => writeOnPaths(target, ["rm", "--cached", "--force", "--quiet"], paths),
    explain: () => text.moved.untracked(countOrName(text, paths)),
  };
}

function planDelete({ text, repo, selection }: Context): Plan {
  const paths = trackedPaths(selection.changes);
  const { discard, remove } = text.actions;
  return {
    command: commandLine("git rm -f", paths, repo.prefix),
    scope: { files: paths, index: paths },
    question: {
      title: discard.delete(countOrName(text, paths)),
      items: paths.length > 1 ? paths.map(displayPath) : [],
      yes: discard.yesDelete,
    },
    run: (target) => removeTracked(target, paths),
    explain: () => remove.deleted(countOrName(text, paths)),
  };
}

export const untrack: Action = {
  refusal({ text, selection: { changes } }) {
    if (trackedPaths(changes).length > 0) return undefined;
    if (changes.length === 0) return text.actions.noFile;
    if (changes.some(isSubmodule)) return text.actions.submoduleNotDiscarded;
    return hasAny(changes, "staged") ? text.actions.remove.alreadyRemoved : text.actions.remove.notTracked;
  },
  plan: planUntrack,
};

export const remove: Action = {
  ...untrack,
  plan(context) {
    const { text } = context;
    const words = text.actions.remove;
    return planFromMenu(context, words.title(countOrName(text, trackedPaths(context.selection.changes))), [
      { key: "s", label: words.untrack, command: "git rm --cached", plan: () => planUntrack(context) },
      { key: "d", label: words.delete, command: "git rm -f", plan: () => planDelete(context) },
    ]);
  },
};
