// The two formats in which reflogs are asked of `git log -g --date=raw`, each with its parser.
import { pathText } from "./path.js";
import type { ReflogLine } from "./traces.js";

/** All that it takes to write a reflog's line again. */
export interface ReflogEntry extends ReflogLine {
  name: string;
  email: string;
}

/** Ref names, as bytes, each with its entries, oldest first. */
export type Reflogs = [ref: string, entries: ReflogEntry[]][];

export const LINE_FORMAT = "--format=%H%x00%gd%x00%gs";

/** Newest first. */
export function parseReflogLines(output: Buffer): ReflogLine[] {
  return output
    .toString()
    .split("\n")
    .slice(0, -1)
    .map((line) => {
      const [oid = "", selector = "", message = ""] = line.split("\0");
      return { oid, date: /\{(.*)\}/.exec(selector)?.[1] ?? "", message };
    });
}

export const ENTRY_FORMAT = "--format=%gD%x00%H%x00%gn%x00%ge%x00%gs";

export function parseReflogs(output: Buffer, refs: readonly string[]): Reflogs {
  const logs = new Map(refs.map((ref): Reflogs[number] => [ref, []]));
  for (const line of output.toString("latin1").split("\n").reverse()) {
    const [selector = "", ...fields] = line.split("\0");
    const [, ref = "", date = ""] = /^(.*)@\{(.*)\}$/s.exec(selector) ?? [];
    const [oid = "", name = "", email = "", message = ""] = fields.map(pathText);
    logs.get(ref)?.push({ oid, name, email, date, message });
  }
  return [...logs].filter(([, entries]) => entries.length > 0);
}
