import type { Transition } from "./infer.js";
import type { NamedCommand } from "./name-command.js";
import { baseName, type RepoPath } from "./path.js";
import type { Traces } from "./traces.js";

/** All that git shows of the time between two looks at the repository. */
export interface Interval {
  transition: Transition;
  traces: Traces;
  /** The paths that were committed. */
  recorded: ReadonlySet<RepoPath>;
  since: number;
  until: number;
}

/** Something that was done to the repository from elsewhere. */
export interface OutsideEvent {
  transition: Transition;
  traces: Traces;
  command?: NamedCommand;
  /** There is evidence of git, even if it points to no one command. */
  byGit: boolean;
  /** Set while a command, such as "commit", is still running and its hook has taken these edits away. */
  parkedByHookOf?: string;
  /** Files that are whole under another name. */
  renamed?: ReadonlyMap<RepoPath, RepoPath>;
  /** Files whose staged version is now nowhere. */
  lostStaged?: RepoPath[];
  /** Files that are lost, and of which a limit had allowed no copy. */
  notKept?: RepoPath[];
  /** If something was lost, the number of the journal's entry that holds it, once that is written. */
  entry?: Promise<number | undefined>;
}

/** Any `git status` may write the index, so that alone is no evidence about a file which is not in it. */
export function showsGitAtWork({ before, after, moves }: Transition, { steps, refs }: Traces): boolean {
  const wroteIndex = before.indexStamp !== after.indexStamp;
  return (
    steps.length + refs.length > 0 ||
    moves.some(({ from }) => from === "stash" || from === "staged" || (wroteIndex && from !== "untracked"))
  );
}

const SCRATCH_FILE =
  /^(\..+\.s[uvw][a-z]|.+~|\.#.+|#.+#|4913|.+___jb_\w+___|.+\.(tmp|crswap|kate-swp)|\.~lock\..+#|~\$.+|sed\w{6})$/;

/** Whether this is the name of a file that an editor makes for itself and removes again. */
export const isScratchFile = (path: RepoPath): boolean => SCRATCH_FILE.test(baseName(path));
