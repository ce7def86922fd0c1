import type { Hash } from "node:crypto";

/** The crypto module is slow to load, and drawing the board never needs it. */
export const createHash = (algorithm: string): Hash =>
  process.getBuiltinModule("node:crypto").createHash(algorithm);
