import type { Catalogue } from "../messages/index.js";
import { gitVerbOf, isRebase, type Operation } from "../model/operations.js";
import { changesIn, type Snapshot } from "../model/snapshot.js";
import type { Sentence } from "./line.js";

function describeOperation(operation: Operation, { branch }: Snapshot, text: Catalogue): string {
  const { kind, source = "?", progress } = operation;
  const doing = text.states.doing;
  const words = isRebase(operation)
    ? doing.rebase(operation.branch ?? "HEAD", source, kind === "rebase-interactive")
    : kind === "merge"
      ? doing.merge(source, branch.name ?? "HEAD")
      : kind === "cherry-pick" || kind === "revert"
        ? doing[kind](operation.source)
        : doing[kind === "am" ? "am" : "bisect"];
  return progress ? `${words} (${progress.step}/${progress.total})` : words;
}

/** What is going on, and what to do next. `how` words a git command, which in the app is a key. */
function describeState(
  snapshot: Snapshot,
  text: Catalogue,
  how: (command: string) => string,
): [string, string] | undefined {
  const { operations, subState } = snapshot.state;
  const [innermost] = operations;
  const conflicts = changesIn(snapshot.changes, "conflicted").length;
  const { next, status } = text.states;
  if (!innermost) return subState ? [`${status.conflicted(conflicts)}.`, next.conflictsAlone] : undefined;
  const doing = operations.map((operation) => describeOperation(operation, snapshot, text)).join("; ");
  const command = (flag: string): string => how(`git ${gitVerbOf(innermost)} ${flag}`);
  if (subState === "conflicted")
    return [`${doing}: ${status.conflicted(conflicts)}.`, next.conflicted(command("--continue"))];
  if (innermost.kind === "bisect")
    return [`${doing}.`, next.bisect(how("git bisect good | bad | skip | reset"))];
  const key = subState ?? "am-stopped";
  return [`${doing}: ${status[key]}.`, next[key](command(key === "am-empty" ? "--skip" : "--continue"))];
}

/** The merge, rebase or the like that is in progress, and what to do next. Empty if there is none. */
export function operationSummary(
  snapshot: Snapshot,
  text: Catalogue,
  how: (command: string) => string,
): Sentence[] {
  const [what, next] = describeState(snapshot, text, how) ?? [];
  if (!what || !next) return [];
  const isParked = snapshot.state.operations.some(({ autostash }) => autostash);
  return [
    { text: what.charAt(0).toUpperCase() + what.slice(1), roles: ["hint", "strong"] },
    { text: isParked ? `${next} ${text.outside.stillParked}` : next, roles: ["hint"] },
  ];
}
