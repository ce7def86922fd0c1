import { parseGitCommand } from "../commands/parse.js";
import type { Assessment, Plan } from "../commands/plan.js";
import { assessCommand } from "../commands/typed-scope.js";
import { gitFoldersInWorkTree, holdsGitFolder } from "../git/git-folders.js";
import { MOST_PATHSPECS, writeOnPaths } from "../git/pathspecs.js";
import { inSequence, write } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import { commandLine, shellText } from "../model/command-line.js";
import { Failure } from "../model/failure.js";
import type { Transition } from "../model/infer.js";
import { stashesOnlyIn } from "../model/moves.js";
import { isInside, pathText, unique } from "../model/path.js";
import {
  changesIn,
  isIntentToAdd,
  isSubmodule,
  pathsOf,
  type Change,
  type Snapshot,
} from "../model/snapshot.js";
import { listsUntracked } from "../model/untracked-listing.js";
import { displayPath } from "../view/display-text.js";
import { planFromMenu, type Action, type Choice, type Context } from "./action.js";
import { commandOn, hasAny, refuseIfSomethingIsInTheWay, untrackedFiles } from "./targets.js";
import { everythingTracked, withClashingEntries } from "../undo/scope.js";

const isStashable = (change: Change): boolean =>
  change.place !== "ignored" && change.kind !== "repository" && !isSubmodule(change);

const firstIntent = (changes: readonly Change[]): Change | undefined => changes.find(isIntentToAdd);

function whyNoStash(text: Catalogue, { branch, changes }: Snapshot): string | undefined {
  const { stash } = text.actions;
  if (!branch.oid) return stash.needsCommit;
  if (hasAny(changes, "conflicted")) return stash.notWithConflicts;
  const intent = firstIntent(changes);
  return intent && stash.notWithIntent(displayPath(intent.path));
}

/** Git can fail after it has made the entry. */
const explainFailure =
  (text: Catalogue) =>
  (words: string, { before, after }: Transition): string =>
    stashesOnlyIn(after, before).length > 0 ? `${words}\n${text.actions.stash.madeAnyway}` : words;

export const stashSelection: Action = {
  refusal({ text, selection: { changes, stash }, snapshot }) {
    if (stash) return text.actions.stash.alreadyStashed;
    if (changes.length === 0) return text.actions.noFile;
    return (
      whyNoStash(text, snapshot) ?? (changes.some(isStashable) ? undefined : text.actions.stash.notStashable)
    );
  },
  async plan(context) {
    const { text, repo, snapshot } = context;
    // A stash takes a path whole, its staged and unstaged parts together.
    const selected = context.selection.changes.filter(isStashable);
    const named = new Set([...selected.flatMap(pathsOf), ...(await untrackedFiles(repo, selected)).files]);
    const changes = snapshot.changes.filter(
      (change) => isStashable(change) && pathsOf(change).some((path) => named.has(path)),
    );
    const { files, repositories } = await untrackedFiles(repo, changes);
    const tracked = unique(changesIn(changes, "staged", "unstaged").flatMap(pathsOf));
    if (tracked.length + files.length === 0) throw new Failure((text) => text.actions.stash.notStashable);
    // A pathspec also matches what is, or was, below that name.
    const reached = new Set(withClashingEntries([...tracked, ...files], snapshot));
    refuseIfSomethingIsInTheWay(
      repo,
      snapshot.changes.filter((change) => pathsOf(change).some((path) => reached.has(path))),
      new Set(),
    );
    // Git refuses to stash a path that is not in the index, so a staged deletion is unstaged first.
    const removed = changesIn(changes, "staged").flatMap(({ kind, path, from }) =>
      kind === "deleted" ? path : kind === "renamed" && from ? from : [],
    );
    const folders = changesIn(changes, "untracked").map(({ path }) => path);
    // Git hands these on as arguments, so very many files go as their folders, if those hold nothing else.
    const holdsMore =
      repositories.length > 0 ||
      folders.some((folder) => holdsGitFolder(repo, folder)) ||
      everythingTracked(snapshot).index.some((path) => folders.some((folder) => isInside(path, folder)));
    const untracked = files.length > MOST_PATHSPECS && !holdsMore ? folders : files;
    const flags = files.length > 0 ? ["-u"] : [];
    const push = commandOn(context, ["git stash push", ...flags, "--"].join(" "), changes);
    const othersStaged = changesIn(snapshot.changes, "staged").some((change) => !changes.includes(change));
    return {
      command:
        removed.length > 0 ? `${commandLine("git restore --staged", removed, repo.prefix)} && ${push}` : push,
      scope: { files: [...tracked, ...files], index: [...tracked, ...files], addsStash: true },
      run: (target) =>
        inSequence(
          () => writeOnPaths(target, ["reset", "--quiet"], removed),
          () =>
            writeOnPaths(
              target,
              ["-c", "apply.whitespace=nowarn", "stash", "push", ...flags],
              unique([...tracked, ...untracked]),
            ),
        ),
      explain: (usual) => (othersStaged ? `${usual} ${text.actions.stash.copiesStaged}` : usual),
      explainFailure: explainFailure(text),
    };
  },
};

function whatStayed(text: Catalogue, usual: string, { after, moves }: Transition, flags: string[]): string {
  const { stash } = text.actions;
  if (flags.includes("--keep-index") && hasAny(after.changes, "staged"))
    return moves.length > 0 ? `${usual} ${stash.stagedStays}` : stash.stagedStays;
  if (flags.includes("-u")) return `${usual} ${stash.ignoredStay}`;
  if (flags.includes("--staged") && hasAny(after.changes, "unstaged"))
    return `${usual} ${stash.unstagedStay}`;
  return hasAny(after.changes, "untracked") ? `${usual} ${stash.untrackedStay}` : usual;
}

async function assessStashAll(context: Context, flags: string[], snapshot: Snapshot): Promise<Assessment> {
  const staged = new Set(changesIn(snapshot.changes, "staged").map(({ path }) => path));
  refuseIfSomethingIsInTheWay(context.repo, snapshot.changes, staged);
  return assessCommand(context, parseGitCommand(["stash", ...flags]), snapshot);
}

function planStashAll(context: Context, flags: string[]): Plan {
  const { text } = context;
  const spared = flags.includes("-u") ? gitFoldersInWorkTree(context.repo) : [];
  const pathspecs = spared.map((folder) => `:(top,exclude,literal)${pathText(folder)}`);
  const args = [...flags, ...(spared.length > 0 ? ["--", ":/", ...pathspecs] : [])];
  return {
    command: ["git stash", ...args.map(shellText)].join(" "),
    assess: (snapshot) => assessStashAll(context, args, snapshot),
    run: (repo) => write(repo, ["-c", "apply.whitespace=nowarn", "stash", "push", ...args]),
    explain: (usual, transition) => whatStayed(text, usual, transition, flags),
    explainFailure: explainFailure(text),
  };
}

/** `--staged` makes its entry and then fails, if it cannot separate a file's two parts. */
function whyNotStagedOnly(text: Catalogue, changes: Change[]): string | undefined {
  if (!hasAny(changes, "staged")) return text.actions.nothingStaged;
  const staged = new Set(changesIn(changes, "staged").flatMap(pathsOf));
  const both = changesIn(changes, "unstaged", "untracked").find(({ path }) => staged.has(path));
  return both && text.actions.stash.cannotSeparate(displayPath(both.path));
}

export const stashMenu: Action = {
  refusal({ text, snapshot }) {
    const nothing = listsUntracked(snapshot)
      ? text.actions.stash.nothing
      : text.board.untracked.nothingToStash;
    return whyNoStash(text, snapshot) ?? (snapshot.changes.some(isStashable) ? undefined : nothing);
  },
  plan(context) {
    const { text } = context;
    const { menu, onlyUntracked } = text.actions.stash;
    const changes = context.snapshot.changes.filter(isStashable);
    const noTracked = hasAny(changes, "staged", "unstaged") ? undefined : onlyUntracked;
    const unseen = listsUntracked(context.snapshot) ? undefined : text.board.untracked.notStashedUnseen;
    const choice = (key: string, label: string, flags: string[], refusal?: string): Choice => ({
      key,
      label,
      refusal,
      command: ["git stash", ...flags].join(" "),
      plan: () => planStashAll(context, flags),
    });
    const withMessage = async (): Promise<Plan | undefined> => {
      const answer = await context.ask.write({
        title: menu.messageTitle,
        initial: "",
        offers: [["Enter", menu.stashIt]],
      });
      return (
        answer &&
        planStashAll(context, [
          ...(noTracked && !unseen ? ["-u"] : []),
          ...(answer.text.trim() ? ["-m", answer.text.trim()] : []),
        ])
      );
    };
    return planFromMenu(
      context,
      context.shown.length < context.snapshot.changes.length ? menu.titleFiltered : menu.title,
      [
        choice("t", menu.tracked, [], noTracked),
        choice("u", menu.withUntracked, ["-u"], unseen),
        choice("s", menu.stagedOnly, ["--staged"], whyNotStagedOnly(text, changes)),
        choice("k", menu.keepIndex, ["--keep-index"], noTracked),
        {
          key: "m",
          label: menu.withMessage,
          command: `git stash ${noTracked && !unseen ? "-u " : ""}-m <message>`,
          plan: withMessage,
        },
      ],
    );
  },
};
