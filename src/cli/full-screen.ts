import { setTimeout as delay } from "node:timers/promises";
import type { Workspaces } from "../../hooks/use-workspace.js";
import { openRepo } from "../git/open-repo.js";
import { readRecentCommits } from "../git/recent-commits.js";
import { readConfig } from "../git/repo.js";
import { practiceWorkspace, type Destination, type PracticeName } from "../learn/workspace.js";
import { tidyJournal } from "../undo/prune.js";
import type { Options } from "./arguments.js";
import { themeFor } from "./output.js";

/** A frame that only says "reading" would cost more than this short wait for the real one. */
const FIRST_STATUS_WAIT_MS = 40;
const V8_FLAGS = [
  // Left alone, V8 lets garbage reach four times what is in use, and every git then starts more slowly.
  "--heap-growing-percent=30",
  // The pattern that Ink measures emoji with compiles to machine code four times faster than to bytecode.
  "--no-regexp-tier-up",
];

/** Starts the first status, and returns as soon as the repository and its settings are known. */
async function openHome(folder: string, pathspecs: string[]): Promise<Workspaces> {
  const { repo, config, firstSnapshot } = await openRepo(folder, { showOnly: pathspecs });
  const firstReading = Promise.all([firstSnapshot, readRecentCommits(repo)]).then(
    ([snapshot, commits]) => ({ snapshot, commits }),
    // The app then asks for itself, and shows why that fails.
    () => undefined,
  );
  void tidyJournal(repo, config);
  const home = { repo, config, pathspecs };
  return { first: { ...home, firstReading }, home, config };
}

async function openPractice(name: PracticeName): Promise<Workspaces> {
  const config = await readConfig({ top: "." });
  return { first: await practiceWorkspace(name, config), home: undefined, config };
}

/** Runs the app until it quits. */
export async function fullScreen(start: Destination, pathspecs: string[], options: Options): Promise<number> {
  const { first, home, config } = await (start === "home"
    ? openHome(options.folder, pathspecs)
    : openPractice(start));
  // From here on, keys typed ahead are kept and not echoed.
  process.stdin.setRawMode(true);
  process.getBuiltinModule("node:v8").setFlagsFromString(V8_FLAGS.join(" "));
  // React and Ink load while git works.
  const { mount } = await import("../../components/mount.js");
  const ready = await Promise.race([first.firstReading, delay(FIRST_STATUS_WAIT_MS, undefined)]);
  const theme = themeFor(options, config, true);
  await mount({
    first: { ...first, firstReading: ready ?? first.firstReading },
    home,
    config,
    theme,
    text: options.text,
  });
  return 0;
}
