import { stateTokens } from "./operations.js";
import { isUtf8Path, pathBytes, pathText, type RepoPath } from "./path.js";
import { changesIn, type Change, type Snapshot, type StatusPlace } from "./snapshot.js";
import type { Transition } from "./infer.js";
import type { RefChange } from "./ref-changes.js";
import { listsUntracked } from "./untracked-listing.js";

export const JSON_VERSION = 1;

const pathFields = (path: RepoPath, name = "path"): Record<string, string> => ({
  [name]: pathText(path),
  ...(isUtf8Path(path) ? {} : { [`${name}Base64`]: pathBytes(path).toString("base64") }),
});

function changeJson(change: Change): object {
  if (change.place === "untracked" || change.place === "ignored") {
    return { ...pathFields(change.path), ...(change.kind === "repository" ? { repository: true } : {}) };
  }
  return {
    ...pathFields(change.path),
    change: change.kind,
    ...(change.from === undefined ? {} : pathFields(change.from, "from")),
    ...(change.submodule ? { submodule: change.submodule } : {}),
  };
}

/** The public shape of `status --json`; see docs/commands.md. */
export function statusJson(snapshot: Snapshot): object {
  const { name, oid, upstream, ahead, behind } = snapshot.branch;
  const list = (place: StatusPlace): object[] =>
    changesIn(snapshot.changes, place)
      .filter(({ unlisted }) => !unlisted)
      .map(changeJson);
  const ignored = list("ignored");
  return {
    version: JSON_VERSION,
    branch: { name, oid, upstream, ahead, behind },
    state: stateTokens(snapshot.state),
    untracked: list("untracked"),
    ...(listsUntracked(snapshot) ? {} : { untrackedListed: false }),
    unstaged: list("unstaged"),
    staged: list("staged"),
    conflicted: list("conflicted"),
    stash: snapshot.stashes.map((stash) => ({ oid: stash.oid, message: stash.message })),
    ...(ignored.length > 0 ? { ignored } : {}),
  };
}

/** The public shape of `--json` for every command that runs or previews something. */
export function outcomeJson(
  { moves, after }: Transition,
  run: { dryRun: boolean; exitCode: number; refs: RefChange[] },
): object {
  return {
    version: JSON_VERSION,
    dryRun: run.dryRun,
    exitCode: run.exitCode,
    moves: moves.map(({ path, from, to, partial, stash }) => ({
      ...pathFields(path),
      from,
      to,
      partial,
      stash: stash?.oid,
    })),
    refs: run.refs.map(({ ref, flag, old, new: fresh, remote, reason }) => ({
      ref,
      flag,
      old,
      new: fresh,
      remote,
      reason,
    })),
    after: statusJson(after),
  };
}
