// Names the command that ran elsewhere, from what git wrote down.
import { shellText } from "./command-line.js";
import { fileCommands, stashCommand, type Transition } from "./infer.js";
import { cellsByPath, cellsOf } from "./moves.js";
import { gitVerbOf, type Operation } from "./operations.js";
import { unique, type RepoPath } from "./path.js";
import { shortRef, type RefChange } from "./ref-changes.js";
import { shortOid } from "./snapshot.js";
import { checkoutTarget, rebaseStep, resetTarget, type ReflogLine, type Traces } from "./traces.js";

export interface NamedCommand {
  line: string;
  /** Some of it is a guess from its effects: another command could have left the same traces. */
  inferred: boolean;
}

type Seen = Transition & Traces;

const logged = (line: string): NamedCommand => ({ line, inferred: false });
const guessed = (line: string): NamedCommand => ({ line, inferred: true });

const MOST_COMMANDS = 3;
const MOST_REFS = 6;

const quoted = (words: string): string => words.split(" ").map(shellText).join(" ");
const revision = (name: string): string => (/^[0-9a-f]{40,}$/.test(name) ? shortOid(name) : shellText(name));

/** An operation that is in the first snapshot and not in the second. */
const onlyIn = ({ state }: Seen["before"], other: Seen["before"]): Operation | undefined =>
  state.operations.find((one) => !other.state.operations.some((two) => gitVerbOf(one) === gitVerbOf(two)));

/** Git does not log a reset's mode, so it is read from what became of the index and the files. */
function resetCommand(target: string, seen: Seen): NamedCommand {
  const { moves, after, headChanges = [] } = seen;
  const now = cellsByPath(after.changes);
  const left = headChanges.map((path) => cellsOf(now, path));
  const line = (flag: string): string => `git reset${flag}${target === "HEAD" ? "" : ` ${revision(target)}`}`;
  const discards = moves.some(({ from, to }) => to === "discarded" && from !== "untracked");
  if (discards) return guessed(line(" --hard"));
  if (left.some(({ staged }) => staged)) return guessed(line(" --soft"));
  const wroteFiles =
    left.length > 0 && moves.length === 0 && left.every((cells) => Object.keys(cells).length === 0);
  // A mixed reset shows in the changes that it unstages. Without any, every mode would have looked the same.
  const unstages = moves.some(({ to }) => to === "unstaged" || to === "untracked");
  if (!wroteFiles) return (unstages ? logged : guessed)(line(""));
  return guessed(line(after.changes.some(({ place }) => place === "unstaged") ? " --keep" : " --hard"));
}

/** Git logs `switch` and `checkout` in the same words. */
function switchCommand(target: string, { refs, moves, after }: Seen, isLast: boolean): NamedCommand {
  const isNew = refs.some(({ ref, flag }) => flag === "*" && ref === `refs/heads/${target}`);
  const forced = isLast && moves.some(({ from, to }) => to === "discarded" && from !== "untracked");
  const flag = isNew ? " -c" : isLast && after.branch.name === null ? " --detach" : "";
  return guessed(`git switch${forced ? " -f" : ""}${flag} ${revision(target)}`);
}

function rebaseCommand(steps: readonly ReflogLine[], { before }: Seen): NamedCommand {
  const kinds = steps.map(rebaseStep);
  const action = /^(.*?) \(\w+\): /.exec(steps[0]?.message ?? "")?.[1] ?? "";
  if (kinds.includes("abort")) return logged("git rebase --abort");
  if (!before.state.operations.some((operation) => gitVerbOf(operation) === "rebase"))
    return logged(action.startsWith("pull") ? `git ${quoted(action)}` : "git rebase");
  return (kinds.includes("continue") ? logged : guessed)("git rebase --continue");
}

function stepCommand(step: ReflogLine, seen: Seen, isLast: boolean): NamedCommand | undefined {
  const { before, after } = seen;
  const [action = ""] = step.message.split(": ");
  const [target, branch] = [resetTarget(step), checkoutTarget(step)];
  const ended = onlyIn(before, after);
  if (target !== undefined && ended && ended.kind !== "bisect")
    return guessed(`git ${gitVerbOf(ended)} --abort`);
  if (target !== undefined) return resetCommand(target, seen);
  if (branch !== undefined && ended?.kind === "bisect") return guessed("git bisect reset");
  if (branch !== undefined && after.state.operations[0]?.kind === "bisect") return guessed("git bisect");
  if (branch !== undefined) return switchCommand(branch, seen, isLast);
  if (action === "commit (amend)") return logged("git commit --amend");
  if (action === "commit (merge)") return guessed("git merge --continue");
  if (action === "commit (cherry-pick)") return guessed("git cherry-pick --continue");
  if (action === "commit" && ended?.kind === "revert") return guessed("git revert --continue");
  if (action === "commit" || action === "commit (initial)") return logged("git commit");
  if (action.startsWith("merge "))
    return logged(`git merge ${action.split(" ").slice(1).map(revision).join(" ")}`);
  return /^(pull( |$)|(cherry-pick|revert|am)$)/.test(action) ? logged(`git ${quoted(action)}`) : undefined;
}

/** What HEAD's reflog tells. All the steps of a rebase are one command. */
function headCommands(seen: Seen): NamedCommand[] {
  const { steps, before, after } = seen;
  const kinds = steps.map(rebaseStep);
  const [first, last] = [kinds.findIndex(Boolean), kinds.findLastIndex(Boolean)];
  // A stash resets to HEAD as it runs, and so does an autostash, or a hook that parks edits.
  const parks =
    after.stashes[0]?.oid !== before.stashes[0]?.oid ||
    onlyIn(after, before) !== undefined ||
    !seen.moves.some(({ from, to }) => to === "discarded" || (from === "staged" && to !== "commit")) ||
    first >= 0;
  const rebased =
    first >= 0 && !before.state.operations.some((operation) => gitVerbOf(operation) === "rebase");
  const isInRebase = (at: number): boolean =>
    first >= 0 && at >= first && (at <= last || (rebased && after.state.operations.length > 0));
  return steps.flatMap((step, at) => {
    if (at === first) return rebaseCommand(steps.slice(first, last + 1), seen);
    const isAbort = steps.length === 1 && onlyIn(before, after) !== undefined;
    if (isInRebase(at) || (resetTarget(step) === "HEAD" && parks && !isAbort)) return [];
    return stepCommand(step, seen, at === steps.length - 1) ?? [];
  });
}

/** A merge or the like that stops at once, or ends without a commit, moves no ref. */
function operationCommand(seen: Seen): NamedCommand | undefined {
  const { before, after, fetched, squashed, steps } = seen;
  const [begun, ended] = [onlyIn(after, before), onlyIn(before, after)];
  if (squashed && steps.length === 0) return guessed("git merge --squash");
  if (begun?.kind === "bisect") return guessed("git bisect start");
  if (begun?.kind === "merge" && fetched !== undefined) return guessed("git pull");
  if (begun)
    return guessed(
      `git ${gitVerbOf(begun)}${begun.kind === "merge" && begun.source ? ` ${shellText(begun.source)}` : ""}`,
    );
  if (ended?.kind === "bisect") return guessed("git bisect reset");
  const undone =
    ended &&
    steps.length === 0 &&
    after.changes.every(({ place }) => place !== "conflicted" && place !== "staged");
  return undone && after.branch.oid === before.branch.oid
    ? guessed(`git ${gitVerbOf(ended)} --abort`)
    : undefined;
}

function refCommands({ refs, reasons, fetched, steps, before, after }: Seen): NamedCommand[] {
  const messages = [...reasons.values()];
  const renamed = messages
    .map((message) => /^Branch: renamed refs\/heads\/(\S+) to refs\/heads\/(\S+)/.exec(message))
    .find(Boolean);
  if (renamed) return [logged(`git branch -m ${quoted(renamed.slice(1).join(" "))}`)];
  const onRefs = (command: string, kind: string, test: (change: RefChange) => boolean): NamedCommand[] => {
    const names = refs.filter((change) => change.ref.startsWith(`refs/${kind}/`) && test(change));
    const words = names.slice(0, MOST_REFS).map(({ ref }) => shellText(shortRef(ref)));
    const rest = names.length > words.length ? ` # +${names.length - words.length}` : "";
    return names.length > 0 ? [guessed(`${command} ${words.join(" ")}${rest}`)] : [];
  };
  const isFetched = ({ ref }: RefChange): boolean => fetched?.includes(`tag '${shortRef(ref)}'`) === true;
  const isOwn = ({ ref }: RefChange): boolean =>
    [before.branch.name, after.branch.name, ...steps.map(checkoutTarget)].includes(shortRef(ref));
  const says = (start: string) => (change: RefChange) =>
    !isOwn(change) && Boolean(reasons.get(change.ref)?.startsWith(start));
  const transfers = [...reasons].flatMap(([ref, message]) =>
    !ref.startsWith("refs/remotes/")
      ? []
      : message === "update by push"
        ? "push"
        : (/^(?:fetch|pull)\b.*?(?=: )/.exec(message)?.[0] ?? []),
  );
  const fetchedUnlogged =
    transfers.length === 0 &&
    fetched !== undefined &&
    refs.some((change) => change.ref.startsWith("refs/remotes/") || isFetched(change));
  return [
    ...transfers.map((words) => logged(`git ${quoted(words)}`)),
    ...(fetchedUnlogged ? [guessed("git fetch")] : []),
    ...onRefs("git branch", "heads", says("branch: Created")),
    ...onRefs("git branch -f", "heads", says("branch: Reset")),
    ...onRefs("git branch -d", "heads", ({ flag, lost }) => flag === "-" && !lost),
    ...onRefs("git branch -D", "heads", ({ flag, lost }) => flag === "-" && lost !== undefined),
    ...onRefs("git tag", "tags", (change) => change.flag === "*" && !isFetched(change)),
    ...onRefs("git tag -f", "tags", (change) => change.flag === "t" && !isFetched(change)),
    ...onRefs("git tag -d", "tags", ({ flag }) => flag === "-" && fetched === undefined),
  ];
}

/** Undefined where there is no evidence of git, or none that points to one command. */
export function nameCommand(
  transition: Transition,
  traces: Traces,
  folder: RepoPath,
): NamedCommand | undefined {
  const seen = { ...transition, ...traces };
  const { before, after, moves, committed } = transition;
  const [head, refs, stash] = [headCommands(seen), refCommands(seen), stashCommand(transition, folder)];
  const verbOf = ({ line }: NamedCommand): string | undefined => line.split(" ")[1];
  // These are guesses, so they give way to a log line about the same command.
  const operation = [operationCommand(seen) ?? []]
    .flat()
    .filter((named) => ![...head, ...refs].some((other) => [verbOf(named), "pull"].includes(verbOf(other))));
  const headMoved = before.branch.oid !== after.branch.oid;
  const intoStash = moves.some(({ to }) => to === "stash");
  const isFetch = (named: NamedCommand): boolean => ["fetch", "pull"].includes(verbOf(named) ?? "");
  const all = [
    ...(stash && intoStash ? [guessed(stash)] : []),
    ...refs.filter(isFetch),
    ...head,
    ...operation,
    ...refs.filter((named) => !isFetch(named)),
    ...(stash && !intoStash ? [guessed(stash)] : []),
  ];
  const wroteIndex =
    before.indexStamp !== after.indexStamp || moves.some(({ from, to }) => [from, to].includes("staged"));
  if (all.length === 0 && headMoved)
    return committed && traces.steps.length === 0 && moves.some(({ to }) => to === "commit")
      ? guessed("git commit")
      : undefined;
  const files = all.length === 0 && wroteIndex && fileCommands(transition, folder);
  if (files) return guessed(files);
  const lines = unique(all.map(({ line }) => line));
  if (lines.length === 0) return undefined;
  const skipped = lines.length > MOST_COMMANDS ? ` # +${lines.length - MOST_COMMANDS}` : "";
  return {
    line: lines.slice(-MOST_COMMANDS).join(" && ") + skipped,
    inferred: all.some(({ inferred }) => inferred),
  };
}
