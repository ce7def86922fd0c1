import { pathBytes, pathText } from "../model/path.js";
import { PLAIN_LOG } from "./log-format.js";
import type { Repo } from "./repo.js";
import { git, query } from "./run.js";

export interface ReflogEntry {
  oid: string;
  name: string;
  email: string;
  /** As "<seconds> <zone>". */
  date: string;
  message: string;
}

/** Ref names, as bytes, each with its entries, oldest first. */
export type Reflogs = [ref: string, entries: ReflogEntry[]][];

export async function readReflogs(repo: Repo, refs: readonly string[]): Promise<Reflogs> {
  const format = "--format=%gD%x00%H%x00%gn%x00%ge%x00%gs";
  const input = pathBytes(refs.map((ref) => `${ref}\n`).join(""));
  const { stdout } = await query(repo, [...PLAIN_LOG, "-g", "--date=raw", format, "--stdin"], { input });
  const logs = new Map(refs.map((ref): Reflogs[number] => [ref, []]));
  for (const line of stdout.toString("latin1").split("\n").reverse()) {
    const [selector = "", ...fields] = line.split("\0");
    const [, ref = "", date = ""] = /^(.*)@\{(.*)\}$/s.exec(selector) ?? [];
    const [oid = "", name = "", email = "", message = ""] = fields.map(pathText);
    logs.get(ref)?.push({ oid, name, email, date, message });
  }
  return [...logs].filter(([, entries]) => entries.length > 0);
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
