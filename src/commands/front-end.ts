import type { Origin } from "../git/evidence.js";
import type { GitResult } from "../git/run.js";
import type { Notice, Question } from "../model/dialog-content.js";
import type { Failure } from "../model/failure.js";
import type { Transition } from "../model/infer.js";
import type { RepoPath } from "../model/path.js";
import type { Snapshot } from "../model/snapshot.js";
import type { Preview } from "./preview-plan.js";

export interface PreviewOffer {
  /** What the command would do, or why that cannot be told. */
  notice: Notice;
  found: Preview | Failure;
  /** False if it was made only to find out what the command would destroy. */
  requested: boolean;
}

/** What came of a command. */
export interface Outcome {
  result: GitResult;
  /** Set if it was not git that failed, so that the reason is on no terminal yet. */
  failure?: Failure;
  transition: Transition;
  notice: Notice;
  /** Losses that undo will not cover. The notice includes them. */
  warnings: string[];
}

export interface ObservedRun {
  /** Never throws. */
  run(): Promise<void>;
  origin?: Origin;
  /** If set, no other path can change, so a full status is not needed. */
  only?: readonly RepoPath[];
  describe(transition: Transition): Outcome;
}

/** All that the flow needs from the command line or the board. */
export interface FrontEnd {
  /** Whether the user is to be asked before a typed command destroys work. */
  confirms: boolean;
  /** Stops whatever has not yet changed the repository. */
  signal: AbortSignal;
  /** The repository as it was last seen. */
  current(): Promise<Snapshot>;
  reread(): Promise<Snapshot>;
  confirm(question: Question): Promise<boolean>;
  /** "run": the user has agreed to go on. "ask": go on only after a question. */
  showPreview(offer: PreviewOffer): Promise<"run" | "ask" | "stop">;
  /** `showPreview` returns without waiting for the user. */
  showsPreviewAtOnce?: boolean;
  /** With `pause`, that line is shown afterwards until the user presses Enter. */
  lendTerminal<T>(work: () => Promise<T>, pause?: string): Promise<T>;
  /** A line about a slow step, several times a second, and undefined when that step ends. */
  progress(line: string | undefined, canStop?: boolean): void;
  /** Nothing more will be asked before the command runs. With `mayAskAfterwards`, a dialog may follow it. */
  approved?(mayAskAfterwards: boolean): void;
  /** Calls `run`, reads what moved, and returns what `describe` makes of that. */
  observe(observed: ObservedRun): Promise<Outcome>;
  report(outcome: Outcome): void;
}
