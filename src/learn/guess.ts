import type { Catalogue } from "../messages/index.js";

const PLACES = ["untracked", "unstaged", "staged", "stash", "commit", "discarded"] as const;

/** A question that comes before a step's instruction. Without `choices`, the answer is one of the places. */
export interface Guess {
  question: string;
  choices?: string[];
  answer: string;
  because: string;
}

export const choicesOf = ({ choices }: Guess): readonly string[] => choices ?? PLACES;

export const labelsOf = ({ choices }: Guess, { board }: Catalogue): string[] =>
  choices ?? PLACES.map((place) => board.places[place][0]);

export function verdictOn(guess: Guess, picked: number, text: Catalogue): string {
  const right = choicesOf(guess).indexOf(guess.answer);
  const verdict =
    picked === right ? text.learn.right : text.learn.answerIs(labelsOf(guess, text)[right] ?? "");
  return `${verdict} ${guess.because}`;
}
