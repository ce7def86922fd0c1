import type { Catalogue } from "../messages/index.js";
import { isRebase } from "./operations.js";
import type { Snapshot } from "./snapshot.js";

export interface Side {
  is: "branch" | "new-base" | "your-commit" | "picked" | "reverted" | "patch" | "other";
  name: string;
}

/** Who "ours" and "theirs" are. In a rebase, ours is the new base and theirs is the user's own work. */
export function conflictSides({ state, branch }: Snapshot): { ours: Side; theirs: Side } {
  const operation = state.operations.find(({ kind }) => kind !== "bisect");
  const ours: Side = { is: "branch", name: branch.name ?? "HEAD" };
  const name = operation?.source ?? "";
  if (!operation) return { ours, theirs: { is: "other", name } };
  if (isRebase(operation))
    return {
      ours: { is: "new-base", name },
      theirs: { is: "your-commit", name: operation.branch ?? "HEAD" },
    };
  const kinds = { merge: "branch", "cherry-pick": "picked", revert: "reverted" } as const;
  return {
    ours,
    theirs: { is: operation.kind in kinds ? kinds[operation.kind as keyof typeof kinds] : "patch", name },
  };
}

export function sideName(snapshot: Snapshot, side: "ours" | "theirs", text: Catalogue): string {
  const { is, name } = conflictSides(snapshot)[side];
  return text.states.sides[is](name);
}
