export type OperationKind =
  "merge" | "am" | "rebase" | "rebase-interactive" | "cherry-pick" | "revert" | "bisect";

export type SubState = "conflicted" | "resolved" | "edited" | "editing" | "splitting" | "am-empty";

export interface Operation {
  kind: OperationKind;
  /** The branch being rebased, or the one a bisect started from. */
  branch?: string;
  /** What is being brought in: the merged branch, the picked commit, the new base of a rebase. */
  source?: string;
  progress?: { step: number; total: number };
  /** The commit that holds the edits which it has set aside until it ends. */
  autostash?: string;
}

export interface RepoState {
  /** Innermost first: a merge started while a rebase is stopped must end before the rebase can go on. */
  operations: Operation[];
  /** Conflicts can stand alone, as after a stash pop. */
  subState?: SubState;
}

export const isRebase = ({ kind }: Operation): boolean => kind === "rebase" || kind === "rebase-interactive";

export const gitVerbOf = (operation: Operation): string => (isRebase(operation) ? "rebase" : operation.kind);

export function stateTokens({ operations, subState }: RepoState): string[] {
  const progress = operations.find((operation) => operation.progress)?.progress;
  return [
    ...operations.map((operation) => operation.kind),
    ...(subState ? [subState] : []),
    ...(progress ? [`${progress.step}/${progress.total}`] : []),
  ];
}
