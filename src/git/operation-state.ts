import { existsSync } from "node:fs";
import { join } from "node:path";
import { isRebase, type Operation, type RepoState, type SubState } from "../model/operations.js";
import { shortOid } from "../model/snapshot.js";
import { readTextIfPresent } from "./disk.js";
import type { Repo } from "./repo.js";
import { readLine, query, read } from "./run.js";

/** What git keeps in a worktree's git folder about an operation in progress. */
export const OPERATION_FILES = [
  ...["MERGE_HEAD", "MERGE_MSG", "MERGE_MODE", "MERGE_RR", "MERGE_AUTOSTASH", "AUTO_MERGE", "SQUASH_MSG"],
  ...["ORIG_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD", "REBASE_HEAD"],
  ...[
    "BISECT_START",
    "BISECT_LOG",
    "BISECT_TERMS",
    "BISECT_NAMES",
    "BISECT_EXPECTED_REV",
    "BISECT_ANCESTORS_OK",
  ],
  ...["rebase-merge", "rebase-apply", "sequencer"],
];

const has = (repo: Repo, name: string): boolean => existsSync(join(repo.gitDir, name));
const contentOf = (repo: Repo, name: string): string | undefined =>
  readTextIfPresent(join(repo.gitDir, name))?.trim();

/** With the reftable format, most of these marker refs are not files. */
async function markerRef(repo: Repo, name: string): Promise<string | undefined> {
  return has(repo, "reftable")
    ? readLine(repo, ["rev-parse", "-q", "--verify", name])
    : contentOf(repo, name);
}

async function nameOfCommit(repo: Repo, oid: string | undefined): Promise<string | undefined> {
  if (!oid || !/^[0-9a-f]+$/.test(oid)) return undefined;
  const refs = ["refs/heads", "refs/remotes", "refs/tags"];
  // origin/HEAD is only another name for one of the remote's branches.
  const format = "--format=%(if)%(symref)%(then)%(else)%(refname:short)%(end)";
  const names = await readLine(repo, ["for-each-ref", `--points-at=${oid}`, format, ...refs]);
  return names?.split("\n").find(Boolean) ?? shortOid(oid);
}

function progressFrom(
  step: string | number | undefined,
  total: string | number | undefined,
): Operation["progress"] {
  return Number(step) > 0 && Number(total) > 0 ? { step: Number(step), total: Number(total) } : undefined;
}

/** Git's own counter also counts the blank lines and comments of an edited list, which `git status` leaves out. */
function commandsIn(list: string | undefined): number {
  // A comment starts with `core.commentChar`, and a command with its name.
  const command =
    /^\s*(pick|revert|edit|reword|fixup|squash|exec|break|label|reset|merge|update-ref|noop|drop|[prefsxbltmud])(\s|$)/;
  return (list ?? "").split("\n").filter((line) => command.test(line)).length;
}

async function mergeInProgress(repo: Repo): Promise<Operation | undefined> {
  const heads = contentOf(repo, "MERGE_HEAD");
  if (heads === undefined) return undefined;
  return {
    kind: "merge",
    source: await nameOfCommit(repo, heads.split("\n")[0]),
    autostash: await markerRef(repo, "MERGE_AUTOSTASH"),
  };
}

async function rebaseOrAm(repo: Repo): Promise<Operation | undefined> {
  const folder = ["rebase-apply", "rebase-merge"].find((name) => has(repo, name));
  if (!folder) return undefined;
  const file = (name: string): string | undefined => contentOf(repo, `${folder}/${name}`);
  const done = commandsIn(file("done"));
  const progress =
    folder === "rebase-apply"
      ? progressFrom(file("next"), file("last"))
      : progressFrom(done, done + commandsIn(file("git-rebase-todo")));
  if (file("applying") !== undefined) return { kind: "am", progress };
  // Git marks every rebase "interactive" since 2.26. Only one that is not drops redundant commits unasked.
  const interactive = file("interactive") !== undefined && file("drop_redundant_commits") === undefined;
  return {
    kind: interactive ? "rebase-interactive" : "rebase",
    branch: /^refs\/heads\/(.*)/.exec(file("head-name") ?? "")?.[1],
    source: await nameOfCommit(repo, file("onto")),
    autostash: file("autostash"),
    progress,
  };
}

async function pickOrRevert(repo: Repo): Promise<Operation | undefined> {
  const [picked, reverted, rebased] = await Promise.all(
    ["CHERRY_PICK_HEAD", "REVERT_HEAD", "REBASE_HEAD"].map((name) => markerRef(repo, name)),
  );
  // A rebase that stops on an empty commit leaves CHERRY_PICK_HEAD too.
  const commit = reverted ?? (picked === rebased && has(repo, "rebase-merge") ? undefined : picked);
  const todo = contentOf(repo, "sequencer/todo")?.match(/^(pick|revert|p) /gm) ?? [];
  if (!commit && todo.length === 0) return undefined;
  const kind = reverted || (!commit && todo[0] === "revert ") ? "revert" : "cherry-pick";
  const start = /^[0-9a-f]+$/.exec(contentOf(repo, "sequencer/head") ?? "")?.[0];
  const made = start ? Number(await readLine(repo, ["rev-list", "--count", `${start}..HEAD`])) : NaN;
  // A step committed by hand stays on the list until the operation continues.
  const done = commit ? made : made - 1;
  return { kind, source: commit && shortOid(commit), progress: progressFrom(done + 1, done + todo.length) };
}

function bisectInProgress(repo: Repo): Operation | undefined {
  return has(repo, "BISECT_LOG") ? { kind: "bisect", branch: contentOf(repo, "BISECT_START") } : undefined;
}

/** At an "edit" stop, git notes the commit in `amend`. Where HEAD has gone since tells the rest. */
async function editStopState(repo: Repo): Promise<SubState> {
  const stoppedAt = /^[0-9a-f]+$/.exec(contentOf(repo, "rebase-merge/amend") ?? "")?.[0];
  const head = await readLine(repo, ["rev-parse", "HEAD"]);
  if (!stoppedAt || head === stoppedAt) return "editing";
  if (head === (await readLine(repo, ["rev-parse", `${stoppedAt}^`]))) return "splitting";
  const wasReset = (await markerRef(repo, "ORIG_HEAD")) === stoppedAt;
  const leftOver = (await read(repo, ["status", "--porcelain", "-uno", "--no-renames"])).length > 0;
  return wasReset && leftOver ? "splitting" : "edited";
}

async function subStateOf(repo: Repo, innermost: Operation | undefined): Promise<SubState | undefined> {
  if (!innermost || innermost.kind === "bisect") return undefined;
  if (innermost.kind === "am") {
    if (contentOf(repo, "rebase-apply/patch") === "") return "am-empty";
    // A patch that does not apply leaves no conflict behind; it is resolved once something is staged.
    const staged = await query(repo, ["diff-index", "--cached", "--quiet", "HEAD", "--"]);
    return staged.code === 1 ? "resolved" : undefined;
  }
  const atEditStop = isRebase(innermost) && has(repo, "rebase-merge") && !has(repo, "MERGE_MSG");
  if (!atEditStop) return "resolved";
  const stoppedByConflict = has(repo, "rebase-merge/stopped-sha") && !has(repo, "rebase-merge/amend");
  return stoppedByConflict ? "resolved" : editStopState(repo);
}

/** Reads what is in progress from the git folder. It runs git only when something is. */
export async function readState(repo: Repo, hasConflicts: boolean): Promise<RepoState> {
  const found = await Promise.all([mergeInProgress(repo), pickOrRevert(repo), rebaseOrAm(repo)]);
  const operations = [...found, bisectInProgress(repo)].filter((operation) => operation !== undefined);
  return { operations, subState: hasConflicts ? "conflicted" : await subStateOf(repo, operations[0]) };
}

export const hasUnmergedFiles = async (repo: Repo): Promise<boolean> =>
  (await read(repo, ["ls-files", "--unmerged"])).length > 0;

/** Where each operation began, which is where aborting it goes back to. */
export const startingPoints = (repo: Repo): string[] =>
  ["rebase-merge/orig-head", "rebase-apply/orig-head", "sequencer/head", "BISECT_START"].flatMap(
    (name) => contentOf(repo, name) ?? [],
  );
