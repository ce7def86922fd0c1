import { distance } from "fastest-levenshtein";
import { Failure } from "../model/failure.js";
import { DRAWN_COMMANDS } from "../commands/command-table.js";
import { OWN_COMMANDS, usageError } from "./arguments.js";

/** The name that was most likely meant, if any is close. */
export function nearest(typed: string, names: readonly string[]): string | undefined {
  // Swapped letters count twice in this distance, so a tie goes to a name with the same letters.
  const letters = (word: string): string => [...word].sort().join("");
  const score = (name: string): number =>
    letters(name) === letters(typed) ? 0.5 : name.startsWith(typed) ? 1 : distance(typed, name);
  const [best] = names.toSorted((a, b) => score(a) - score(b));
  return best !== undefined && score(best) <= Math.max(2, typed.length / 3) ? best : undefined;
}

export function unknownCommand(typed: string): Failure {
  const meant = nearest(typed, [...OWN_COMMANDS, ...DRAWN_COMMANDS]);
  return meant
    ? new Failure((text) => `${text.cli.unknownCommand(typed)} ${text.cli.didYouMean(meant)}`, 129)
    : usageError((text) => text.cli.unknownCommand(typed));
}
