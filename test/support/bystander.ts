import { onTestFinished } from "vitest";
import { findRepo, readConfig } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { Keeper } from "../../src/keep/keeper.js";
import { catalogue } from "../../src/messages/en/catalogue.js";
import { applyStep, planStep } from "../../src/undo/undo-step.js";
import { outsideNotice } from "../../src/view/outside-notice.js";
import { OutsideChanges } from "../../src/watch/outside-changes.js";

/** What a board knows about a repository, without the screen or the watcher: it looks when it is told to. */
export async function standBy(repository, { keep = true } = {}) {
  const found = await findRepo(repository.dir);
  const failed = (error) => {
    throw error;
  };
  const keeper = keep ? new Keeper(found, await readConfig(found), { overLimit() {}, failed }) : undefined;
  const outside = new OutsideChanges(found, () => undefined, keeper);
  onTestFinished(() => {
    outside.close();
    keeper?.close();
  });
  const look = async () => ({ at: Date.now(), snapshot: await readSnapshot(found), partial: false });
  await outside.startFrom(await look());
  await keeper?.copied();
  return {
    /** Stands for the watcher's event. */
    noteSave: (path) => keeper.noteSave(path),
    /** Whether one look leaves it undecided. */
    hesitates: async () => (await outside.explain(await look())) === "soon",
    /** The notice for whatever has happened since the last call, if there is one. */
    async notice() {
      let event;
      do event = await outside.explain(await look(), true);
      while (outside.isWaiting());
      await keeper?.copied();
      return event && { ...outsideNotice(event, catalogue), lossEntry: await event.entry };
    },
    /** Returns what it would have asked about, and what did not come back. */
    async bringBack(entry) {
      const work = { advance: async () => undefined, signal: new AbortController().signal };
      const snapshot = await readSnapshot(found);
      const step = await planStep(found, "undo", snapshot, work, entry);
      return [...step.changedSince, ...(await applyStep(found, step, snapshot, work))];
    },
  };
}
