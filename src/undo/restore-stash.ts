// Git can only add a stash entry on top, so putting one back further down means storing the newer ones again.
import type { Repo } from "../git/repo.js";
import { git, orFail } from "../git/run.js";
import { readStashes } from "../git/stashes.js";
import { stashSlots } from "./capture.js";
import { valuesIn, type Slots, type StashValue } from "./record.js";

const presentEntries = async (repo: Repo): Promise<StashValue[]> =>
  valuesIn(stashSlots(await readStashes(repo)));

/** The whole stash, oldest first, once these slots are set. `unfinished` is the same from a run that was killed. */
export async function wantedStash(
  repo: Repo,
  slots: Slots<StashValue>,
  unfinished: StashValue[] = [],
): Promise<StashValue[]> {
  // That run may have left second copies behind, and the user may have stashed since.
  const others = (await readStashes(repo)).filter(
    ({ oid }) => !unfinished.some((entry) => entry.oid === oid),
  );
  const present = new Map(stashSlots([...others, ...unfinished.toReversed()]));
  const removed = new Set(slots.flatMap(([name, value]) => (value ? [] : name)));
  const wanted = valuesIn([...present].filter(([name]) => !removed.has(name)));
  const missing = valuesIn(slots.filter(([name]) => !present.has(name)));
  for (const entry of missing.sort((a, b) => a.height - b.height)) wanted.splice(entry.height, 0, entry);
  return wanted;
}

/** The heights of the entries that are already in the wanted order. */
function heightsInOrder(present: StashValue[], wanted: StashValue[]): number[] {
  const heights: number[] = [];
  for (const { oid, height } of present) if (oid === wanted[heights.length]?.oid) heights.push(height);
  return heights;
}

/** Stores entries until all that are wanted are there in order, perhaps with others between them. */
export async function addToStash(repo: Repo, wanted: StashValue[]): Promise<void> {
  const present = await presentEntries(repo);
  const missing = wanted.slice(heightsInOrder(present, wanted).length);
  // An expired reflog leaves the ref behind, and git would log nothing for storing the same commit again.
  if (present.length === 0 && missing.length > 0) orFail(await git(repo, ["update-ref", "-d", "refs/stash"]));
  for (const { oid, message, date } of missing)
    // A reflog needs no configured identity, and keeps the entry's date if it is given one.
    orFail(
      await git(repo, ["stash", "store", "--quiet", `--message=${message}`, oid], {
        env: { GIT_COMMITTER_DATE: date },
      }),
    );
}

/** Drops those others. */
export async function trimStash(repo: Repo, wanted: StashValue[]): Promise<void> {
  const present = await presentEntries(repo);
  const kept = new Set(heightsInOrder(present, wanted));
  if (kept.size < wanted.length) return;
  // Oldest first, so that the positions of the rest stay as they are.
  for (const { height } of present.filter((entry) => !kept.has(entry.height)))
    orFail(await git(repo, ["stash", "drop", "--quiet", `stash@{${present.length - 1 - height}}`]));
}
