import { useEffect, useEffectEvent } from "react";
import type { KeyHandlers } from "../src/keys/bindings.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import type { Keymap } from "../src/keys/keymap.js";
import { standingIn } from "../src/learn/standing.js";
import { choicesOf } from "../src/learn/guess.js";
import { lessonIds } from "../src/learn/course.js";
import type { Lesson, Step } from "../src/learn/lessons.js";
import { runScript } from "../src/learn/practice.js";
import { markDone } from "../src/learn/progress.js";
import type { Destination, Workspace } from "../src/learn/workspace.js";
import type { KeyName } from "../src/model/keys.js";
import { withKeys } from "../src/screen/describe-lesson.js";
import { said, type Store } from "../src/state/create-store.js";
import type { Conflicts } from "./use-conflicts.js";
import { useLessonView } from "./use-lesson-view.js";
import { useMessages } from "./use-messages.js";
import type { RepositoryQueries } from "./repository-queries.js";
import { useSelector } from "./use-store.js";

interface Options {
  workspace: Workspace;
  queries: RepositoryQueries;
  keyQueue: KeyQueue;
  keymap: Keymap;
  conflicts: Pick<Conflicts, "enter">;
  open: (destination: Destination) => Promise<void>;
}

export interface Lessons {
  keys: KeyHandlers<"hint" | "next" | "restart">;
  /** Takes a key that answers or skips the open guess. Any other key keeps its usual meaning. */
  answer: (key: KeyName) => boolean;
}

/** Takes a learner through the workspace's lesson, if it has one, judging each step by the state of the repository. */
export function useLesson(
  store: Store,
  { workspace, queries, keyQueue, keymap, conflicts, open }: Options,
): Lessons {
  const { getState, dispatch } = store;
  const { repo, lesson } = workspace;
  const text = useMessages();
  const revision = useSelector(store, ({ repository }) => repository.revision);
  const show = useLessonView(store, repo, conflicts);

  async function check(current: Lesson): Promise<void> {
    const { repository, lesson: progress } = getState();
    if (!repository.snapshot || progress.preparing || progress.standing.solved) return;
    const step = current.steps[progress.step] as Step;
    const standing = await standingIn(repo, repository.snapshot, current, step, progress.standing);
    const now = getState();
    if (now.lesson.standing.solved || (now.repository.revision !== repository.revision && !standing.solved))
      return;
    const problem = standing.solved && progress.step === current.steps.length - 1 && markDone(current.id);
    if (problem) dispatch(said(problem(text)));
    dispatch({ type: "stepChecked", step: progress.step, standing });
    if (standing.solved && step.thenView) await show({ view: step.thenView });
  }

  function answer(key: KeyName): boolean {
    const { choices } = getState().lesson;
    const choice = /^[1-9]$/.test(key) && Number(key) <= choices ? Number(key) - 1 : undefined;
    const skips = choices > 0 && ["next", "hint", "back"].includes(keymap.find(key)?.id ?? "");
    if (choice !== undefined || skips) dispatch({ type: "guessMade", choice });
    return choice !== undefined || skips;
  }

  async function beginStep(current: Lesson, step: number): Promise<void> {
    const { edit, guess, view = current.view, cursor } = current.steps[step] as Step;
    dispatch({ type: "stepPreparing" });
    // An edit that destroys work on purpose must wait until the board has its copies.
    if (edit) await queries.followOutside().then(() => runScript(repo, edit));
    await queries.reread();
    dispatch({ type: "stepBegun", step, choices: guess ? choicesOf(guess).length : 0 });
    await show({ view, cursor });
    await check(current);
  }

  async function next(current: Lesson): Promise<void> {
    await queries.current();
    await check(current);
    const { step, standing } = getState().lesson;
    if (!standing.solved)
      return dispatch(
        said(withKeys(current.seed === undefined ? text.learn.notYet : text.learn.challenge.notYet, keymap)),
      );
    if (step + 1 < current.steps.length) return beginStep(current, step + 1);
    const following = lessonIds()[lessonIds().indexOf(current.id) + 1];
    await open(following ? { lesson: following } : "lessons");
  }

  const start = useEffectEvent((current: Lesson) => keyQueue.enqueue(() => beginStep(current, 0)));
  useEffect(() => lesson && start(lesson), [lesson]);

  // A check that fails is made again after the next change.
  const recheck = useEffectEvent((current: Lesson) => void check(current).catch(() => undefined));
  useEffect(() => lesson && recheck(lesson), [lesson, revision]);

  const inLesson = (handle: (current: Lesson) => void) => (): void =>
    lesson ? handle(lesson) : dispatch(said(text.learn.onlyInLessons));
  return {
    answer,
    keys: {
      hint: inLesson(({ seed }) =>
        dispatch(seed === undefined ? { type: "hintAsked" } : said(text.learn.challenge.noHints)),
      ),
      next: inLesson((current) => keyQueue.enqueue(() => next(current))),
      // A challenge that has been solved is drawn anew.
      restart: inLesson(({ id, seed }) =>
        keyQueue.enqueue(() =>
          open({ lesson: id, seed: getState().lesson.standing.solved ? undefined : seed }),
        ),
      ),
    },
  };
}
