import { useEffect, useEffectEvent } from "react";
import type { KeyHandlers } from "../src/keys/bindings.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import type { Keymap } from "../src/keys/keymap.js";
import { standingIn } from "../src/learn/check.js";
import { lessonIds, type Lesson, type Step } from "../src/learn/lessons.js";
import { runScript } from "../src/learn/practice.js";
import { markDone } from "../src/learn/progress.js";
import type { Destination, Workspace } from "../src/learn/workspace.js";
import { withKeys } from "../src/screen/describe-lesson.js";
import { said, type Store } from "../src/state/create-store.js";
import type { Conflicts } from "./use-conflicts.js";
import { useLessonView } from "./use-lesson-view.js";
import type { Asker } from "./use-dialog.js";
import { useMessages } from "./use-messages.js";
import type { RepositoryQueries } from "./repository-queries.js";
import { useSelector } from "./use-store.js";

const PLACES_OFFERED = ["untracked", "unstaged", "staged", "stash", "commit", "discarded"] as const;

interface Options {
  workspace: Workspace;
  queries: RepositoryQueries;
  keyQueue: KeyQueue;
  keymap: Keymap;
  ask: Asker;
  conflicts: Pick<Conflicts, "enter">;
  open: (destination: Destination) => Promise<void>;
}

/** Takes a learner through the workspace's lesson, if it has one, judging each step by the state of the repository. */
export function useLesson(
  store: Store,
  { workspace, queries, keyQueue, keymap, ask, conflicts, open }: Options,
): KeyHandlers<"hint" | "next" | "restart"> {
  const { getState, dispatch } = store;
  const { repo, lesson } = workspace;
  const text = useMessages();
  const revision = useSelector(store, ({ repository }) => repository.revision);
  const show = useLessonView(store, repo, conflicts);

  async function check(current: Lesson): Promise<void> {
    const { repository, lesson: progress } = getState();
    if (!repository.snapshot || progress.preparing || progress.standing.solved) return;
    const step = current.steps[progress.step] as Step;
    const standing = await standingIn(repo, repository.snapshot, current, step);
    const now = getState();
    if (now.lesson.standing.solved || (now.repository.revision !== repository.revision && !standing.solved))
      return;
    const problem = standing.solved && progress.step === current.steps.length - 1 && markDone(current.id);
    if (problem) dispatch(said(problem(text)));
    dispatch({ type: "stepChecked", step: progress.step, standing });
    if (standing.solved && step.thenView) await show({ view: step.thenView });
  }

  async function askForGuess({ question, answer, because }: NonNullable<Step["guess"]>): Promise<void> {
    const { places } = text.board;
    const items = PLACES_OFFERED.map((place, at) => ({ key: `${at + 1}`, label: places[place][0], place }));
    const picked = await ask.choose(question, items, { inline: true });
    const verdict = picked?.place === answer ? text.learn.right : text.learn.answerIs(places[answer][0]);
    if (picked) dispatch(said(`${verdict} ${because}`));
  }

  async function beginStep(current: Lesson, step: number): Promise<void> {
    const { edit, guess, view = current.view, cursor } = current.steps[step] as Step;
    dispatch({ type: "stepPreparing" });
    if (edit) await runScript(repo, edit);
    await queries.reread();
    dispatch({ type: "stepBegun", step });
    await show({ view, cursor });
    await check(current);
    if (guess) await askForGuess(guess);
  }

  async function next(current: Lesson): Promise<void> {
    await queries.current();
    await check(current);
    const { step, standing } = getState().lesson;
    if (!standing.solved) return dispatch(said(withKeys(text.learn.notYet, keymap)));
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
    hint: inLesson(() => dispatch({ type: "hintAsked" })),
    next: inLesson((current) => keyQueue.enqueue(() => next(current))),
    restart: inLesson(({ id }) => keyQueue.enqueue(() => open({ lesson: id }))),
  };
}
