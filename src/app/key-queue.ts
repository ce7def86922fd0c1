import { text } from "../messages/index.js";
import { messageOf } from "../model/failure.js";
import type { Input } from "../model/keys.js";
import type { Store } from "./store.js";

/** Work that waits its turn. Later keys are held until it calls `release`, or ends. */
export type Task = (release: () => void) => Promise<void>;

/**
 * Keeps typed-ahead keys meaning what they meant. A key that starts an action holds back the keys after it
 * until the action knows its targets and has had its question answered; they then go on while git works.
 */
export class KeyQueue {
  private readonly waiting: Input[] = [];
  private holds = 0;
  private unfinished = 0;
  private draining = false;
  private tail = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly handle: (input: Input) => void,
  ) {}

  push(input: Input): void {
    this.waiting.push(input);
    this.drain();
  }

  /** Keys typed for this repository must not act once the app has left it. */
  close(): void {
    this.waiting.length = 0;
  }

  drain(): void {
    if (this.draining) return;
    this.draining = true;
    try {
      while (this.holds === 0 || this.store.state.dialog) {
        const input = this.waiting.shift();
        if (!input) return;
        this.handle(input);
      }
    } finally {
      this.draining = false;
    }
  }

  enqueue(task: Task): void {
    let held = true;
    this.holds++;
    this.unfinished++;
    const release = (): void => {
      if (held) this.holds--;
      held = false;
      this.drain();
    };
    this.tail = this.tail
      .then(() => task(release))
      .catch((error: unknown) =>
        this.store.update({ notice: { tone: "error", text: messageOf(error, text) } }),
      )
      .then(() => {
        release();
        this.unfinished--;
      });
  }

  /** Every key so far has had its effect, or a dialog is waiting for another. */
  get idle(): boolean {
    return this.unfinished === 0 || this.store.state.dialog !== undefined;
  }
}
