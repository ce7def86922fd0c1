import { MARKER_REFS, readMarkerRefs } from "../git/marker-refs.js";
import { readRefs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { namesOf, valuesIn, type JournalRecord, type Pending } from "./record.js";

const LISTED_REFS = /^HEAD$|^refs\/(heads|tags|bisect|rewritten|notes)\//;

/**
 * Fills in what version 1 did not note about an action that was then interrupted. Refs that it did not list
 * are taken to be as they are now, so that undo leaves them alone.
 */
export async function asPending(
  repo: Repo,
  record: JournalRecord,
): Promise<JournalRecord & { pending: Pending }> {
  const { before, listed: { stashes, history } = {} } = record;
  const now = history ? [...(await readRefs(repo)), ...(await readMarkerRefs(repo))] : [];
  // It kept a marker ref among the git folder's files, so one that is not there was made by the action.
  const wasListed = (ref: string): boolean =>
    MARKER_REFS.includes(ref) ? !namesOf(before, "gitFiles").includes(ref) : LISTED_REFS.test(ref);
  const dropsStashes = stashes ? valuesIn(before.stashes).map(({ oid }) => oid) : undefined;
  const scope = {
    history,
    otherRefs: history ? ("all" as const) : undefined,
    addsStash: stashes,
    dropsStashes,
  };
  return {
    ...record,
    before: { ...before, refs: [...before.refs, ...now.filter(([ref]) => !wasListed(ref))] },
    pending: { scope, head: null, mayWait: false, leftOut: [], autostashes: [] },
  };
}
