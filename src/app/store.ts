import { text } from "../messages/index.js";
import type { Notice } from "../model/dialog.js";
import type { Flight } from "../model/flight.js";
import { derive } from "./derive.js";
import type { AppState, Facts } from "./state.js";
import { describeMoves } from "../view/sentences.js";

const LOG_ENTRIES = 300;
const LOG_MOVES = 8;
const LOG_CHARACTERS = 2000;

/** All that the app knows. Keys read it synchronously, so they never act on a frame React has yet to draw. */
export class Store {
  state: AppState;
  private readonly listeners = new Set<() => void>();

  constructor(
    facts: Facts,
    private readonly operationKey: string,
  ) {
    this.state = derive(facts, undefined, operationKey);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  update(patch: Partial<Facts>): void {
    this.state = derive({ ...this.state, ...patch }, this.state, this.operationKey);
    for (const listener of this.listeners) listener();
  }

  /** Tells the user why a key did nothing. */
  say(words: string): void {
    this.update({ notice: { tone: "info", text: words } });
  }

  /** Shows what happened with its arrows, and adds it to the log. */
  announce(notice: Notice, flight: Flight | undefined, patch: Partial<Facts> = {}): void {
    const moves = flight?.moves ?? [];
    const entry = {
      ...notice,
      text: notice.text.slice(0, LOG_CHARACTERS),
      refs: notice.refs?.slice(0, LOG_MOVES),
      time: new Date(),
      moves: moves.slice(0, LOG_MOVES),
      movesLeftOut: Math.max(0, moves.length - LOG_MOVES),
    };
    const log = [...this.state.log.slice(1 - LOG_ENTRIES), entry];
    const teaches =
      notice.text === describeMoves(moves, text) && moves.length > 0 && notice.command !== undefined;
    const shown = teaches && !this.state.settings.explain ? { ...notice, text: "" } : notice;
    this.update({ ...patch, notice: shown, log, flight });
  }
}
