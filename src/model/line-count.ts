import type { Change } from "./snapshot.js";

export interface LineCount {
  added: number;
  removed: number;
}

/** By `countKey`. */
export type LineCounts = ReadonlyMap<string, LineCount>;

export const countKey = ({ place, path }: Pick<Change, "place" | "path">): string => `${place} ${path}`;
