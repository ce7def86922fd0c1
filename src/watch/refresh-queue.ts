/** However busy the disk stays, a refresh starts this soon after the first hint. */
const LONGEST_WAIT_MS = 400;
/** The same, once this many hints have come: a build is running, and whatever is read is soon out of date. */
const STORM = { hints: 200, quietMs: 150, longestWaitMs: 2000 };

/** Runs one refresh at a time and keeps at most one waiting. A hint is never dropped. */
export class RefreshQueue {
  private tail: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private firstHintAt: number | undefined;
  private hints = 0;
  private dueAt = 0;
  private restUntil = 0;
  private closed = false;

  constructor(private readonly refresh: () => Promise<void>) {}

  /** Asks for a refresh once things have been quiet for `quietMs`. */
  hint(quietMs: number): void {
    if (this.closed) return;
    const now = performance.now();
    this.firstHintAt ??= now;
    const [quiet, longest] =
      ++this.hints > STORM.hints ? [STORM.quietMs, STORM.longestWaitMs] : [quietMs, LONGEST_WAIT_MS];
    this.dueAt = Math.min(Math.max(this.dueAt, now + quiet), this.firstHintAt + longest);
    this.timer ??= setTimeout(() => this.onTimer(), quietMs);
  }

  /** Runs any refresh that is owed now, and resolves when the board is current. */
  flush(): Promise<void> {
    return this.exclusively(async () => {
      if (this.firstHintAt === undefined || this.closed) return;
      this.forgetHints();
      const start = performance.now();
      await this.refresh();
      // On a slow repository, leave the disk to the user for as long as we have just had it.
      this.restUntil = 2 * performance.now() - start;
    });
  }

  /** For a caller that is about to read the whole repository itself. */
  forgetHints(): void {
    clearTimeout(this.timer);
    this.timer = this.firstHintAt = undefined;
    this.hints = 0;
  }

  /** Runs `work` with no refresh beside it, so that a half-done command is never drawn. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    const result = this.tail.then(work);
    this.tail = result.catch(() => undefined);
    return result;
  }

  close(): Promise<unknown> {
    this.closed = true;
    this.forgetHints();
    return this.tail;
  }

  private onTimer(): void {
    const wait = Math.max(this.dueAt, this.restUntil) - performance.now();
    if (wait >= 1) this.timer = setTimeout(() => this.onTimer(), wait);
    else void this.flush();
  }
}
