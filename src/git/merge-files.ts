import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Bytes } from "../model/encoding.js";
import { pathBytes } from "../model/path.js";
import { withTemporaryFolder } from "./pathspecs.js";
import { query, type GitContext } from "./run.js";

/** Merges three contents. Conflicts are marked in the style that shows the base, and binary ones give nothing. */
export function mergeFiles(
  context: GitContext,
  versions: Record<"ours" | "base" | "theirs", Bytes>,
): Promise<{ clean: boolean; merged: Bytes }> {
  return withTemporaryFolder(async (folder) => {
    const names = ["ours", "base", "theirs"] as const;
    for (const name of names) await writeFile(join(folder, name), pathBytes(versions[name]));
    const { code, stdout } = await query(context, [
      "merge-file",
      "-p",
      "--diff3",
      ...names.map((name) => join(folder, name)),
    ]);
    return { clean: code === 0, merged: stdout.toString("latin1") };
  });
}
