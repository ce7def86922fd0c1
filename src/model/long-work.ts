/** Handed to work that may take a while, so that the user can follow it and stop it. */
export interface LongWork {
  /** Says how far it has come and lets input through. It throws if the user has asked to stop. */
  advance(done: number, total?: number, canStop?: boolean): Promise<void>;
  signal: AbortSignal;
}

/** The same work, once it is too late to stop it without leaving things half done. */
export const pastStopping = (work: LongWork): LongWork => ({
  advance: (done, total) => work.advance(done, total, false).catch(() => undefined),
  signal: new AbortController().signal,
});
