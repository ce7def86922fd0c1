// Guesses, from what moved, at the commands that git keeps no log of.
import { commandLine } from "./command-line.js";
import { cellsByPath, stashesOnlyIn, type Move } from "./moves.js";
import { type RepoPath } from "./path.js";
import { stashName, type Snapshot, type Stash } from "./snapshot.js";

export interface Transition {
  /** The commit that files went into, if the command that ran has said. */
  receivedBy?: string;
  before: Snapshot;
  after: Snapshot;
  moves: Move[];
  /** The stash entry that was applied, popped or dropped. */
  unstashed?: Stash;
  /** The new HEAD was committed on top of the old one, or amends it. */
  committed?: boolean;
  /** The paths that differ between the old HEAD and the new. */
  headChanges?: RepoPath[];
  /** Files that were removed, or replaced with a version that git already had. */
  overwritten?: ReadonlySet<RepoPath>;
}

export function stashCommand(transition: Transition, folder: RepoPath): string | undefined {
  const { before, after } = transition;
  const moves = transition.moves.filter(({ parked }) => !parked);
  const stashed = moves.filter((move) => move.to === "stash");
  if (stashed.some(({ partial }) => partial)) return "git stash -p";
  if (stashed.length > 0) {
    const flag = stashed.some((move) => move.from === "untracked") ? " -u" : "";
    if (
      !stashed.some(({ from }) => from === "staged") &&
      after.changes.length > 0 &&
      after.changes.every(({ place }) => place === "staged")
    )
      return `git stash --keep-index${flag}`;
    const someStayed = after.changes.some(({ place }) => flag !== "" || place !== "untracked");
    const paths = stashed.map((move) => move.path);
    return someStayed ? commandLine(`git stash push${flag} --`, paths, folder) : `git stash${flag}`;
  }
  if (!moves.some((move) => move.from === "stash")) return undefined;
  const [gone, ...others] = stashesOnlyIn(before, after);
  if (!gone) return "git stash apply";
  if (others.length > 0 && after.stashes.length === 0) return "git stash clear";
  const verb = moves.some((move) => move.stash) ? "drop" : "pop";
  return `git stash ${verb}${gone.position > 0 ? ` ${stashName(gone)}` : ""}`;
}

export function fileCommands(
  { before, after, moves, overwritten }: Transition,
  folder: RepoPath,
): string | undefined {
  const [was, now] = [cellsByPath(before.changes), cellsByPath(after.changes)];
  const pathsByCommand = new Map<string, Set<RepoPath>>();
  const commandFor = ({ path, from, to, partial }: Move): string | undefined => {
    const patch = partial ? " -p" : "";
    const staged = now.get(path)?.staged;
    // Checkout, restore, `cherry-pick -n` and others all bring a version out of some commit.
    if (overwritten?.has(path) && staged?.after && staged.after.oid !== was.get(path)?.staged?.after?.oid)
      return undefined;
    if (to === "staged") return staged?.kind === "deleted" && !was.has(path) ? "git rm" : `git add${patch}`;
    if (from === "commit") return "git rm --cached";
    if (to === "conflicted") return "git restore --merge";
    if (to === "discarded") {
      // `git clean` leaves the same traces as `rm`: none.
      if (from === "untracked" || from === "ignored" || now.get(path)?.unstaged) return undefined;
      if (staged?.kind === "deleted") return "git rm -f";
      return was.get(path)?.staged && !staged ? "git restore --staged --worktree" : "git restore";
    }
    if (from === "untracked") return to === "unstaged" ? "git add -N" : undefined;
    if (from === "ignored") return undefined;
    return after.branch.oid === null ? "git reset --" : `git restore --staged${patch}`;
  };
  const rename = now.get(moves.find(({ path }) => now.get(path)?.staged?.from)?.path ?? "")?.staged;
  if (moves.length === 2 && rename?.kind === "renamed" && rename.from && !was.has(rename.from)) {
    return commandLine("git mv", [rename.from, rename.path], folder);
  }
  for (const move of moves) {
    const command = commandFor(move);
    if (command)
      pathsByCommand.set(command, (pathsByCommand.get(command) ?? new Set<string>()).add(move.path));
  }
  const lines = [...pathsByCommand].map(([command, paths]) => commandLine(command, [...paths], folder));
  return lines.length > 0 ? lines.join(" && ") : undefined;
}
