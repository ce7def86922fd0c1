import { commandLine } from "./command-line.js";
import { cellsByPath, stashesOnlyIn, type Move } from "./moves.js";
import { gitVerbOf } from "./operations.js";
import { isFolder, type RepoPath } from "./path.js";
import { shortOid, stashName, type Snapshot, type Stash } from "./snapshot.js";

export interface Transition {
  before: Snapshot;
  after: Snapshot;
  moves: Move[];
  /** The stash entry that was applied, popped or dropped. */
  unstashed?: Stash;
  /** The new HEAD was committed on top of the old one, or amends it. */
  committed?: boolean;
}

function stashCommand({ before, after, moves }: Transition, folder: RepoPath): string | undefined {
  const stashed = moves.filter((move) => move.to === "stash");
  if (stashed.length > 0) {
    const flag = stashed.some((move) => move.from === "untracked") ? " -u" : "";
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

function historyCommand({ before, after, moves }: Transition): string | undefined {
  const [was, now] = [before.state.operations[0], after.state.operations[0]];
  if (after.state.operations.length > before.state.operations.length && now) return `git ${gitVerbOf(now)}`;
  const committed = moves.filter((move) => move.to === "commit");
  if (committed.length > 0) {
    if (was && was.kind !== "bisect") return `git ${gitVerbOf(was)} --continue`;
    if (committed.some((move) => move.from === "untracked")) return "git add -A && git commit";
    return committed.some((move) => move.from === "unstaged") ? "git commit -a" : "git commit";
  }
  if (was && was.kind !== "bisect" && !now) return `git ${gitVerbOf(was)} --abort`;
  if (after.branch.oid === null || after.branch.oid === before.branch.oid) return undefined;
  const has = (place: string): boolean => moves.some((move) => move.to === place);
  const mode = has("discarded") ? " --hard" : has("staged") ? " --soft" : "";
  return `git reset${mode} ${shortOid(after.branch.oid)}`;
}

function fileCommands({ before, after, moves }: Transition, folder: RepoPath): string | undefined {
  const [was, now] = [cellsByPath(before.changes), cellsByPath(after.changes)];
  const pathsByCommand = new Map<string, Set<RepoPath>>();
  const commandFor = ({ path, from, to, partial }: Move): string | undefined => {
    const patch = partial ? " -p" : "";
    const staged = now.get(path)?.staged;
    if (to === "staged") return staged?.kind === "deleted" && !was.has(path) ? "git rm" : `git add${patch}`;
    if (from === "commit") return "git rm --cached";
    if (to === "conflicted") return "git restore --merge";
    if (to === "discarded") {
      if (from === "untracked") return isFolder(path) ? "git clean -fd" : "git clean -f";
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

/** A command that would have made these moves. Something else, such as an editor, may really have. */
export function inferCommand(transition: Transition, folder: RepoPath): string | undefined {
  if (transition.moves.length === 0) return undefined;
  return stashCommand(transition, folder) ?? historyCommand(transition) ?? fileCommands(transition, folder);
}
