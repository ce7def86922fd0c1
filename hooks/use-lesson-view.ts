import { useEffect, useEffectEvent } from "react";
import { readCommitFiles } from "../src/git/commit-contents.js";
import type { Repo } from "../src/git/repo.js";
import type { Scene } from "../src/learn/lessons.js";
import { readOutput } from "../src/learn/read-output.js";
import { cursorOn } from "../src/model/cursor.js";
import { commandsShownBy } from "../src/model/lesson-view.js";
import type { Store } from "../src/state/create-store.js";
import type { Conflicts } from "./use-conflicts.js";
import { useSelector } from "./use-store.js";

/** Returns the way to put on the screen what a lesson's text speaks of, and keeps its commands' output true. */
export function useLessonView(
  store: Store,
  repo: Repo,
  conflicts: Pick<Conflicts, "enter">,
): (scene: Scene) => Promise<void> {
  const { getState, dispatch } = store;
  const revision = useSelector(store, ({ repository }) => repository.revision);

  async function readOutputs(): Promise<void> {
    const { lesson, repository } = getState();
    const commands = lesson.view ? commandsShownBy(lesson.view) : [];
    if (commands.length === 0) return;
    const outputs = await Promise.all(commands.map((command) => readOutput(repo, command)));
    const now = getState();
    if (now.lesson.view === lesson.view && now.repository.revision === repository.revision)
      dispatch({ type: "outputsRead", outputs });
  }
  // If the repository cannot be read, the banner says so.
  const reread = useEffectEvent(() => void readOutputs().catch(() => undefined));
  useEffect(() => reread(), [revision]);

  async function openInLastCommit(path: string): Promise<void> {
    const [commit] = getState().repository.commits;
    if (!commit) return;
    const files = await readCommitFiles(repo, commit);
    dispatch({ type: "commitsEntered" });
    dispatch({ type: "commitOpened", oid: commit.oid, files });
    dispatch({ type: "commitSelected", line: 1 + files.findIndex((file) => file.path === path), top: 0 });
  }

  function moveTo(path: string): void {
    const { rows } = getState().board;
    const index = rows.findIndex((row) => (row.stash ? "stash" : row.path) === path);
    const cursor = cursorOn(rows, index);
    if (cursor) dispatch({ type: "cursorMoved", cursor, top: 0 });
  }

  return async ({ view, cursor }) => {
    if (view) dispatch({ type: "viewOpened", view });
    if (cursor?.startsWith("HEAD:")) await openInLastCommit(cursor.replace("HEAD:", ""));
    else if (cursor) moveTo(cursor);
    if (view === "conflict") conflicts.enter();
    await readOutputs();
  };
}
