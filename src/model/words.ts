const WORD_PART = /'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\|&;<>`]+)|(\s+)|([^])/g;

export type Words = { words: string[] } | { problem: "quote" | "shell"; at: string };

/** Splits a line at spaces, with a shell's quoting and nothing else of a shell's: no variables, globs or pipes. */
export function splitWords(line: string): Words {
  const words: string[] = [];
  let word: string | undefined;
  for (const [, single, double, escaped, bare, space, other] of line.matchAll(WORD_PART)) {
    if (other !== undefined) return { problem: "'\"\\".includes(other) ? "quote" : "shell", at: other };
    if (space === undefined)
      word = (word ?? "") + (single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? bare);
    else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return { words: word === undefined ? words : [...words, word] };
}
