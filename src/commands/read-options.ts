// Reads options by git's own rules, which gitcli(7) describes.
import { oppositeOf, type GitOption } from "../model/git-command.js";
import type { OptionLists } from "./option-table.js";

interface Spec extends Pick<GitOption, "name" | "kind"> {
  /** "=" for a value, "?" for one that may be attached, and "" for none. */
  takes: string;
}

/** By each full spelling, dashes included. */
export type Specs = Map<string, Spec>;

export function specsFrom(lists: OptionLists): Specs {
  const [specs, negations] = [new Map<string, Spec>(), new Map<string, Spec>()];
  for (const [kind, list] of Object.entries(lists) as [keyof OptionLists, string][]) {
    for (const entry of list.split(/\s+/)) {
      const names = entry.replace(/[=?]$/, "").split("|");
      const spec = { name: names.at(-1) ?? "", kind, takes: /[=?]$/.exec(entry)?.[0] ?? "" };
      for (const name of names) specs.set(name.length > 1 ? `--${name}` : `-${name}`, spec);
      const name = oppositeOf(spec.name);
      if (spec.name.length > 1) negations.set(`--${name}`, { name, kind: "ordinary", takes: "" });
    }
  }
  return new Map([...negations, ...specs]);
}

/** A long option may be cut short, as long as no other starts the same way. */
function specFor(flag: string, specs: Specs): Spec | undefined {
  const longer = flag.startsWith("--") ? [...specs].filter(([spelling]) => spelling.startsWith(flag)) : [];
  return specs.get(flag) ?? (longer.length === 1 ? longer[0]?.[1] : undefined);
}

/** Reads one argument's options, and from `rest` the value of the last one if it stands apart. */
export function readOptions(argument: string, rest: string[], specs: Specs): GitOption[] {
  const long = argument.startsWith("--");
  const options: GitOption[] = [];
  for (let word = argument; ;) {
    const [, flag = "", attached] = (long ? /^([^=]*)(?:=([^]*))?$/ : /^(-[^])([^]+)?$/).exec(word) ?? [];
    const spec = specFor(flag, specs);
    if (
      !spec ||
      (long && !spec.takes && attached !== undefined) ||
      (!long && !spec.takes && attached?.[0] === "-")
    )
      return [...options, { name: long ? flag.slice(2) : word.slice(1), words: [word], kind: "unknown" }];
    const { name, kind, takes } = spec;
    if (!takes && attached) {
      options.push({ name, kind, words: [flag] });
      word = `-${attached}`;
      continue;
    }
    const apart = takes === "=" && attached === undefined ? rest.splice(0, 1) : [];
    const value = attached ?? apart[0];
    const lacksValue = takes === "=" && value === undefined;
    return [...options, { name, kind, value, words: [word, ...apart], lacksValue }];
  }
}
