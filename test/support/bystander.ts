import { onTestFinished } from "vitest";
import { findRepo } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { catalogue } from "../../src/messages/en/catalogue.js";
import { outsideNotice } from "../../src/view/outside-notice.js";
import { OutsideChanges } from "../../src/watch/outside-changes.js";

/** What a board knows about a repository, without the screen or the watcher: it looks when it is told to. */
export async function standBy(repository) {
  const found = await findRepo(repository.dir);
  const outside = new OutsideChanges(found, () => undefined);
  onTestFinished(() => outside.close());
  const look = async () => ({ at: Date.now(), snapshot: await readSnapshot(found), partial: false });
  await outside.startFrom(await look());
  return {
    /** The notice for whatever has happened since the last call, if there is one. */
    async notice() {
      let event;
      do event = await outside.explain(await look());
      while (outside.isWaiting());
      return event && outsideNotice(event, catalogue);
    },
  };
}
