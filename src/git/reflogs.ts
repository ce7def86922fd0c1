import { pathBytes } from "../model/path.js";
import { ENTRY_FORMAT, parseReflogs, type ReflogEntry, type Reflogs } from "../model/reflog.js";
import { PLAIN_LOG } from "./log-format.js";
import type { Repo } from "./repo.js";
import { git, query } from "./run.js";

export async function readReflogs(repo: Repo, refs: readonly string[]): Promise<Reflogs> {
  const input = pathBytes(refs.map((ref) => `${ref}\n`).join(""));
  const { stdout } = await query(repo, [...PLAIN_LOG, "-g", "--date=raw", ENTRY_FORMAT, "--stdin"], {
    input,
  });
  return parseReflogs(stdout, refs);
}

/** Git has no way to write a reflog but to move its ref, so the ref is made again step by step. */
export async function replayReflog(repo: Repo, ref: string, entries: readonly ReflogEntry[]): Promise<void> {
  for (const { oid, name, email, date, message } of entries) {
    const env = { GIT_COMMITTER_NAME: name, GIT_COMMITTER_EMAIL: email, GIT_COMMITTER_DATE: date };
    const reason = message === "" ? [] : ["-m", message];
    // This fails for an old commit that has been pruned, and that entry is then left out.
    await git(repo, ["update-ref", "--no-deref", "--create-reflog", ...reason, "--stdin"], {
      env,
      input: pathBytes(`update ${ref} ${oid}\n`),
    });
  }
}
