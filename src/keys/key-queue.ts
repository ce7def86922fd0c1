import type { Input } from "../model/keys.js";

/** Work that waits its turn. Later keys are held until it calls `release`, or ends. */
export type Task = (release: () => void) => Promise<unknown>;

export interface KeyListener {
  handle(input: Input): void;
  /** An open dialog takes keys even while they are held. */
  isAsking(): boolean;
  failed(error: unknown): void;
}

/**
 * Keeps typed-ahead keys meaning what they meant. A key that starts an action holds back the keys after it
 * until the action knows its targets and has had its question answered; they then go on while git works.
 */
export class KeyQueue {
  private readonly waiting: Input[] = [];
  private listener: KeyListener | undefined;
  private holds = 0;
  private unfinished = 0;
  private draining = false;
  private tail = Promise.resolve();

  /** Returns the way to stop listening. */
  listen(listener: KeyListener): () => void {
    this.listener = listener;
    return () => (this.listener = undefined);
  }

  /** Keys typed ahead for the next repository must not act on the one that the app is leaving. */
  dropWaiting(): void {
    this.waiting.length = 0;
  }

  push(input: Input): void {
    this.waiting.push(input);
    this.drain();
  }

  drain(): void {
    if (this.draining) return;
    this.draining = true;
    try {
      while (this.listener && (this.holds === 0 || this.listener.isAsking())) {
        const input = this.waiting.shift();
        if (!input) return;
        this.listener.handle(input);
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
      .catch((error: unknown) => this.listener?.failed(error))
      .then(() => {
        release();
        this.unfinished--;
      });
  }

  /** Every key so far has had its effect, or a dialog is waiting for another. */
  get idle(): boolean {
    return this.unfinished === 0 || this.listener?.isAsking() === true;
  }
}
