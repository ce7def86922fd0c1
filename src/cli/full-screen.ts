import { findRepo, readConfig } from "../git/repo.js";
import { practiceWorkspace, type Destination } from "../learn/workspace.js";
import type { Options } from "./arguments.js";
import { themeFor } from "./output.js";

/** Left alone, V8 lets garbage reach four times what is in use, and every git then starts more slowly. */
const SMALL_HEAP = "--semi-space-growth-factor=1 --heap-growing-percent=30";

/** Runs the app until it quits. */
export async function fullScreen(start: Destination, pathspecs: string[], options: Options): Promise<number> {
  const repo = start === "home" ? await findRepo(options.folder) : undefined;
  const config = await readConfig(repo ?? { top: "." });
  const home = repo && { repo, config, pathspecs };
  const first = start === "home" ? home : await practiceWorkspace(start, config);
  // From here on, keys typed ahead are kept and not echoed.
  process.stdin.setRawMode(true);
  process.getBuiltinModule("node:v8").setFlagsFromString(SMALL_HEAP);
  const { mount } = await import("../../components/mount.js");
  if (first) await mount({ first, home, config, theme: themeFor(options, config, true), text: options.text });
  return 0;
}
