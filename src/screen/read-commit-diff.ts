import { readCommitFiles, showCommit } from "../git/commit-contents.js";
import { readDiff } from "../git/read-diffs.js";
import type { Repo } from "../git/repo.js";
import type { LoadedDiff } from "../model/diff-selection.js";
import type { CommitRow } from "../model/history.js";
import { shortOid } from "../model/snapshot.js";
import { letterOf } from "../view/row-label.js";

/** What the diff pane shows for a line of the commit list: the commit's message and files, or one file's diff. */
export async function readCommitDiff(
  repo: Repo,
  { commit, file }: CommitRow,
  signal: AbortSignal,
): Promise<LoadedDiff> {
  if (file)
    return {
      path: file.path,
      sides: [file.before ? "parent" : "nothing", "selected"],
      edit: file,
      body: await readDiff(repo, file, false, signal),
      movable: false,
    };
  const [shown, files] = await Promise.all([
    showCommit(repo, commit.oid, "%aN, %ai%n%B"),
    readCommitFiles(repo, commit),
  ]);
  const [byline = "", ...message] = shown.trimEnd().split("\n");
  return {
    path: shortOid(commit.oid),
    body: {
      kind: "commit",
      byline,
      message: message.join("\n"),
      isMerge: commit.parents.length > 1,
      files: files.map((each) => ({ path: each.path, letter: letterOf(each) })),
    },
    movable: false,
  };
}
