import { standingIn, type Standing } from "../learn/check.js";
import { lessonIds, type Lesson, type Step } from "../learn/lessons.js";
import { runScript } from "../learn/practice.js";
import { markDone } from "../learn/progress.js";
import { text } from "../messages/index.js";
import { splitInstruction } from "../view/lesson-text.js";
import type { App } from "./app.js";
import type { BindingId } from "./bindings.js";

const PLACES_OFFERED = ["untracked", "unstaged", "staged", "stash", "commit", "discarded"] as const;

/** Takes a learner through one lesson, judging each step by the state of the repository. */
export class LessonRun {
  private at = 0;
  private hints = 0;
  private standing: Standing = { met: [], workLost: false, solved: false };
  private checkedRevision = -1;

  constructor(
    private readonly app: App,
    readonly lesson: Lesson,
  ) {}

  get solved(): boolean {
    return this.standing.solved;
  }

  start(): void {
    const { store, keys } = this.app;
    store.subscribe(() => {
      if (store.state.revision === this.checkedRevision || this.checkedRevision === -1) return;
      this.checkedRevision = store.state.revision;
      void this.check().catch(() => undefined);
    });
    this.show();
    keys.enqueue(() => this.beginStep());
  }

  hint(): void {
    this.hints++;
    this.show();
  }

  next(): void {
    const { keys, store, host, live } = this.app;
    keys.enqueue(async () => {
      await live.current();
      await this.check();
      if (!this.solved) return store.say(this.withKeys(text.learn.notYet));
      if (this.at + 1 < this.lesson.steps.length) {
        this.at++;
        return this.beginStep();
      }
      const ids = lessonIds();
      const following = ids[ids.indexOf(this.lesson.id) + 1];
      await host.open(following ? { lesson: following } : "lessons");
    });
  }

  private get step(): Step {
    return this.lesson.steps[this.at] as Step;
  }

  /** Lessons name keys as {stage}, so that they stay right when the user has changed them. */
  private withKeys(words: string): string {
    return words.replace(/(?<!@)\{(\w+)\}/g, (_, id: BindingId) => this.app.keymap.label(id));
  }

  private async beginStep(): Promise<void> {
    const { repo, live, store, dialogs } = this.app;
    const { edit, guess } = this.step;
    this.checkedRevision = -1;
    this.hints = 0;
    this.standing = { met: [], workLost: false, solved: false };
    if (edit) await runScript(repo, edit);
    await live.reread();
    const { diff } = store.state;
    store.update({ notice: undefined, flight: undefined, diff: diff && { ...diff, focus: undefined } });
    this.checkedRevision = store.state.revision;
    await this.check();
    if (!guess) return;
    const items = PLACES_OFFERED.map((place, at) => ({
      key: `${at + 1}`,
      label: text.board.places[place][0],
      place,
    }));
    const picked = await dialogs.choose(guess.question, items, { inline: true });
    const verdict =
      picked?.place === guess.answer
        ? text.learn.right
        : text.learn.answerIs(text.board.places[guess.answer][0]);
    if (picked) store.say(`${verdict} ${guess.because}`);
  }

  private async check(): Promise<void> {
    const { repo, store } = this.app;
    const [{ snapshot, revision }, step] = [store.state, this.step];
    if (!snapshot || this.solved) return;
    const standing = await standingIn(repo, snapshot, this.lesson, step);
    if (step !== this.step || this.solved || (revision !== store.state.revision && !standing.solved)) return;
    this.standing = standing;
    const problem = standing.solved && step === this.lesson.steps.at(-1) && markDone(this.lesson.id);
    if (problem) store.say(problem(text));
    this.show();
  }

  private show(): void {
    const { step, lesson, standing } = this;
    const words = text.learn;
    const hint =
      this.hints > 0 ? words.hint(step.hints[Math.min(this.hints, step.hints.length) - 1] ?? "") : undefined;
    const note = standing.solved
      ? step === lesson.steps.at(-1)
        ? words.lessonDone
        : words.stepDone
      : standing.workLost
        ? words.workLost
        : hint;
    this.app.store.update({
      lessonSolved: standing.solved,
      lesson: {
        title: lesson.title,
        step: this.at + 1,
        steps: lesson.steps.length,
        ...splitInstruction(this.withKeys(standing.solved ? step.then : step.say)),
        goals: step.goals.map((goal, at) => ({ text: goal.text, met: standing.met[at] ?? false })),
        note: note && this.withKeys(note),
      },
    });
  }
}
