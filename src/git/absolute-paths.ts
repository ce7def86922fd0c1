import { realpathSync } from "node:fs";
import { posix } from "node:path";
import type { Repo } from "./repo.js";

function realPathIfAny(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/**
 * An absolute path as one from the top of the work tree, or undefined if it lies outside. Like git, this
 * follows symlinks on the way to the top, such as /tmp on macOS, and none below it.
 */
export function fromTop({ top }: Repo, absolute: string): string | undefined {
  const realTop = realPathIfAny(top) ?? top;
  const names = posix.normalize(absolute).split("/");
  const last = names.findIndex(
    (_name, at) => realPathIfAny(`${names.slice(0, at + 1).join("/")}/`) === realTop,
  );
  return last === -1 ? undefined : names.slice(last + 1).join("/");
}
