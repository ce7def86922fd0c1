import type { Origin } from "../git/evidence.js";
import type { Repo } from "../git/repo.js";
import type { GitResult } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import type { Config } from "../model/config.js";
import type { Question } from "../model/dialog-content.js";
import type { GitCommand } from "../model/git-command.js";
import type { Transition } from "../model/infer.js";
import type { LongWork } from "../model/long-work.js";
import type { RefChange } from "../model/ref-changes.js";
import type { Snapshot } from "../model/snapshot.js";
import type { Scope } from "../undo/scope.js";

/** Where a plan runs, and the language that it speaks. */
export interface PlanContext {
  repo: Repo;
  config: Config;
  text: Catalogue;
}

/** What a command puts at stake in the repository as it is. */
export interface Assessment {
  /** What it may change. Without one, nothing is saved. */
  scope?: Scope;
  question?: Question;
  origin?: Origin;
  /** A sentence for each thing that it can destroy outside that scope. */
  gaps?: string[];
  /** A harmless step on the terminal that must come first, after which the plan is assessed anew. */
  prepare?: () => Promise<void>;
}

/** One command that is ready for the flow, whether it came from a key or was typed. */
export interface Plan extends Assessment {
  /** As a person would type it. */
  command: string;
  /**
   * For a command that acts on whatever it finds, not on files that the user pointed at. The flow calls this
   * before it asks, and again if any time has passed when the command is about to run.
   */
  assess?(snapshot: Snapshot): Promise<Assessment>;
  /** It may start an editor, a hook or a prompt. */
  onTerminal?: boolean;
  /** It runs hooks, whose warnings on the error stream are worth reading even if it succeeds. */
  runsHooks?: boolean;
  /** It only prints, so the user is given time to read before the board comes back. */
  printsOutput?: boolean;
  /** The git command that it amounts to, which a preview runs in place of `run`. */
  typed?: GitCommand;
  previewFirst?: boolean;
  run(repo: Repo, work: LongWork): Promise<GitResult>;
  /** Takes the place of `run` in a preview, for a plan that is several commands or that needs the terminal. */
  rehearse?(scratch: Repo, work: LongWork): Promise<GitResult & { refs: RefChange[] }>;
  /** After it has run, the commit that files went into, if that may not be the newest. */
  receivedBy?(): string;
  /** After it has run. */
  movedRefs?(): RefChange[];
  /** Words for the outcome, given the usual sentence about what moved. */
  explain?(usual: string, transition: Transition, output: string): string;
  /** Words for a failure, if there are better ones than git's alone. */
  explainFailure?(words: string, transition: Transition): string;
  /** Any conflicts that it leaves are old ones put back, so they are never why it failed. */
  restoresConflicts?: boolean;
  /** What to do next if it fails. */
  recover?(words: string, transition: Transition): Promise<Plan | undefined>;
}
