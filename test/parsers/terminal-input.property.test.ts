import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { InputParser } from "../../src/terminal/input.js";
import { PROPERTY_TIMEOUT, propertyRuns } from "../support/repo.js";
import { asBuffer, bytesLike } from "./inputs.js";

const SAMPLES = [
  "jja\r\x1b[A\x1bOB\x1b[1;2B\x1b[5~\x1bb\xc3\xa9\xf0\x9f\x98\x80",
  "\x1b[<0;12;5M\x1b[<32;14;5M\x1b[<0;14;5m\x1b[<64;1;1M",
  "\x1b[200~pasted\r\x1b[A\x1b[201~q",
  "\x1b]11;rgb:00/00/00\x07\x1bP>|xterm\x1b\\\x1b[?62;4c",
];
const WORDS = [
  "\x1b",
  "\x1b[",
  "\x1b[<",
  "\x1b[200~",
  "\x1b[201~",
  "\x1b]",
  ";",
  ":",
  "0",
  "M",
  "~",
  "\xf0\x9f",
];

afterEach(() => vi.useRealTimers());

/** What comes out of these chunks, once the parser has given up waiting and Ctrl-C has been pressed. */
function inputsFrom(chunks) {
  const inputs = [];
  const parser = new InputParser((input) => inputs.push(input));
  for (const chunk of chunks) parser.feed(asBuffer(chunk));
  vi.runAllTimers();
  parser.feed(asBuffer("\x03"));
  return inputs;
}

test(
  "any bytes give the same inputs however they are split, and Ctrl-C works afterwards",
  { timeout: PROPERTY_TIMEOUT },
  () => {
    vi.useFakeTimers();
    fc.assert(
      fc.property(bytesLike(SAMPLES, WORDS), (bytes) => {
        const inputs = inputsFrom([bytes]);
        expect(inputsFrom([...bytes])).toEqual(inputs);
        expect(inputs.at(-1)).toEqual({ type: "key", name: "ctrl-c" });
        const places = inputs.flatMap(({ type, x, y }) => (type === "mouse" ? [x, y] : []));
        expect(places.filter((place) => !Number.isSafeInteger(place) || place < 0)).toEqual([]);
      }),
      propertyRuns(500),
    );
  },
);
