import { StringDecoder } from "node:string_decoder";
import type { Input, KeyName, MouseInput } from "../model/keys.js";

const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";
/** A lone Escape could be the start of a sequence that is still on its way. */
const ESCAPE_WAIT_MS = 25;
const PASTE_WAIT_MS = 5000;

const CONTROLS: Record<string, KeyName> = {
  "\r": "enter",
  "\t": "tab",
  " ": "space",
  "\x7f": "backspace",
  "\b": "backspace",
  "\x1b": "escape",
};
const FINALS: Record<string, KeyName> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  Z: "shift-tab",
};
const NUMBERED: Record<string, KeyName> = {
  1: "home",
  3: "delete",
  4: "end",
  5: "pageup",
  6: "pagedown",
  7: "home",
  8: "end",
};

/** A control sequence, a function key, or a terminal's reply to some other program's question. */
const SEQUENCE = /^\x1b(?:\[([0-?]*)[ -/]*([@-~])|O([@-~])|[\]P_^][^\x07\x1b]*(?:\x07|\x1b\\))/;
const UNFINISHED = /^\x1b(?:\[[0-?]*[ -/]*|O|[\]P_^][^\x07\x1b]*\x1b?)?$/;

function characterName(character: string): KeyName {
  const code = character.charCodeAt(0);
  return CONTROLS[character] ?? (code < 0x20 ? `ctrl-${String.fromCharCode(code + 0x60)}` : character);
}

function mouseInput(parameters: string, final: string): MouseInput | undefined {
  const [code = 0, column = 1, row = 1] = parameters.slice(1).split(";").map(Number);
  if (![column, row].every((place) => Number.isSafeInteger(place) && place > 0)) return undefined;
  const at = { type: "mouse", x: column - 1, y: row - 1 } as const;
  const button = code & 3;
  if (code & 64) return button > 1 ? undefined : { ...at, action: button === 0 ? "wheel-up" : "wheel-down" };
  return button === 0
    ? { ...at, action: final === "m" ? "release" : code & 32 ? "drag" : "press" }
    : undefined;
}

function sequenceInput(parameters: string, final: string): Input | undefined {
  if (parameters.startsWith("<")) return mouseInput(parameters, final);
  const [number = "", modifier] = parameters.split(";");
  const name = final === "~" ? NUMBERED[number] : FINALS[final];
  if (name === undefined) return undefined;
  if (modifier === "2" && (name === "up" || name === "down")) return { type: "key", name: `shift-${name}` };
  return { type: "key", name: modifier === "5" || modifier === "3" ? `ctrl-${name}` : name };
}

/** Turns a terminal's bytes into keys, however they are split or run together. */
export class InputParser {
  private readonly decoder = new StringDecoder();
  private buffer = "";
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly emit: (input: Input) => void) {}

  feed(chunk: Buffer | string): void {
    clearTimeout(this.timer);
    this.buffer += typeof chunk === "string" ? chunk : this.decoder.write(chunk);
    while (this.buffer !== "") {
      if (this.buffer.startsWith(PASTE_START)) {
        const end = this.buffer.indexOf(PASTE_END);
        if (end === -1) {
          // If the end never comes, Ctrl-C must work again.
          this.timer = setTimeout(() => this.take(this.buffer.length, undefined), PASTE_WAIT_MS);
          return;
        }
        this.take(end + PASTE_END.length, {
          type: "paste",
          text: this.buffer.slice(PASTE_START.length, end),
        });
      } else if (UNFINISHED.test(this.buffer)) {
        // Half a sequence is dropped, never read as letters; a slow link gets longer to send the rest.
        const lone = this.buffer === "\x1b";
        const giveUp = (): void =>
          this.take(this.buffer.length, lone ? { type: "key", name: "escape" } : undefined);
        this.timer = setTimeout(giveUp, lone ? ESCAPE_WAIT_MS : 20 * ESCAPE_WAIT_MS);
        return;
      } else this.takeKey();
    }
  }

  close(): void {
    clearTimeout(this.timer);
  }

  private takeKey(): void {
    const sequence = SEQUENCE.exec(this.buffer);
    if (sequence)
      return this.take(
        sequence[0].length,
        sequenceInput(sequence[1] ?? "", sequence[2] ?? sequence[3] ?? ""),
      );
    const [first = "", second = ""] = this.buffer.slice(0, 3);
    const alt = first === "\x1b" && second !== "\x1b";
    const name = alt ? `alt-${characterName(second)}` : characterName(first);
    this.take(first.length + (alt ? second.length : 0), { type: "key", name });
  }

  private take(length: number, input: Input | undefined): void {
    this.buffer = this.buffer.slice(length);
    if (input) this.emit(input);
  }
}
