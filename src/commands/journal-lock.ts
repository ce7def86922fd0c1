import type { Repo } from "../git/repo.js";
import { Failure, messageOf } from "../model/failure.js";
import { lockJournal } from "../undo/journal.js";
import type { Lock } from "../undo/lock.js";
import { runStep, type StepContext } from "./slow-steps.js";

/** The flow holds the journal's lock while it works, and lets go of it whenever it waits for the user. */
export interface JournalLock {
  take(): Promise<void>;
  release(): void;
}

export function journalLock(context: StepContext & { repo: Repo }): JournalLock {
  let held: Lock | undefined;
  return {
    async take() {
      held ??= await runStep(context, "waiting", ({ signal }) =>
        lockJournal(context.repo, signal).catch((error: unknown) => {
          throw new Failure((text) => text.undo.couldNotSave(messageOf(error, text)), 1);
        }),
      );
    },
    release() {
      held?.release();
      held = undefined;
    },
  };
}
