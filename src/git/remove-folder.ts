import { existsSync, rmSync } from "node:fs";

export const REMOVAL = { recursive: true, force: true, maxRetries: 5 };
const MOST_PASSES = 1000;

/**
 * Removes a throwaway folder that a dying git may still be tidying. Newer versions of Node stop halfway,
 * with no error, when an entry vanishes under them.
 */
export function removeFolder(folder: string): void {
  for (let pass = 0; pass < MOST_PASSES && existsSync(folder); pass++) rmSync(folder, REMOVAL);
}
