import { readTransition } from "../git/evidence.js";
import type { Repo } from "../git/repo.js";
import type { Transition } from "../model/infer.js";
import type { Snapshot } from "../model/snapshot.js";
import { yieldToInput } from "../model/yield-to-input.js";

/** A stash and the files it takes or gives are written apart; seen this close together, they are one command. */
const SAME_COMMAND_MS = 600;

/** Works out what something other than this app has moved. */
export class OutsideChanges {
  /** The state before a change that may be only the first half of a stash command. */
  private unfinished: { before: Snapshot; at: number } | undefined;

  constructor(private readonly repo: Repo) {}

  /** A command of our own has run, so what comes next is no continuation. */
  forget(): void {
    this.unfinished = undefined;
  }

  async between(shown: Snapshot, after: Snapshot): Promise<Transition> {
    await yieldToInput();
    const { unfinished } = this;
    const earlier =
      unfinished && performance.now() - unfinished.at < SAME_COMMAND_MS ? unfinished.before : undefined;
    const joined =
      earlier &&
      earlier.stashes.length !== after.stashes.length &&
      (await readTransition(this.repo, earlier, after));
    const transition =
      joined && joined.moves.length > 0 ? joined : await readTransition(this.repo, shown, after);
    await yieldToInput();
    // Once files have visibly gone to or from the stash, what follows is another command.
    const complete = transition.moves.some(
      ({ from, to, stash }) =>
        !stash &&
        (from === "stash" ? after.stashes.length < shown.stashes.length : to === "stash" || to === "staged"),
    );
    this.unfinished = complete ? undefined : { before: shown, at: performance.now() };
    return transition;
  }
}
