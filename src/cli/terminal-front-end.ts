import { constants } from "node:os";
import type { FrontEnd } from "../commands/front-end.js";
import { readTransition } from "../git/evidence.js";
import type { Repo } from "../git/repo.js";
import { readSnapshot } from "../git/status.js";
import type { Snapshot } from "../model/snapshot.js";

const ERASE_LINE = "\r\x1b[K";
/** Left alone, V8 lets garbage reach four times what is in use, which adds up when 50,000 files are saved. */
const SMALL_HEAP = "--semi-space-growth-factor=1 --heap-growing-percent=30";

/**
 * Ctrl-C stops our own work at its next step, and once git runs it is git's to act on. The other signals
 * end the process through `process.exit`, which removes a scratch folder.
 */
function signalOfInterrupt(): AbortSignal {
  const controller = new AbortController();
  process.on("SIGINT", () => controller.abort());
  for (const name of ["SIGTERM", "SIGHUP"] as const)
    process.on(name, () => process.exit(128 + constants.signals[name]));
  return controller.signal;
}

function showProgress(line: string | undefined): void {
  if (!process.stderr.isTTY) return;
  // A line that wrapped could not be erased, and a character takes at most two cells.
  const room = (process.stderr.columns || 80) - 1;
  const fitted = line && /[^ -~]/.test(line) ? line.slice(0, room / 2) : line?.slice(0, room);
  process.stderr.write(
    process.env.TERM === "dumb" ? `\r${" ".repeat(room)}\r${fitted ?? ""}` : ERASE_LINE + (fitted ?? ""),
  );
}

/** The part of the flow's front end that is the same for every command typed in a shell. */
export function terminalFrontEnd(
  repo: Repo,
  statusFlags: string[],
): Pick<FrontEnd, "signal" | "current" | "reread" | "lendTerminal" | "progress" | "observe"> {
  let latest: Promise<Snapshot> | undefined;
  const reread = (): Promise<Snapshot> => (latest = readSnapshot(repo, { flags: statusFlags }));
  const current = (): Promise<Snapshot> => latest ?? reread();
  return {
    signal: signalOfInterrupt(),
    current,
    reread,
    lendTerminal: (work) => work(),
    progress(line) {
      // Only slow work can be large, and quick work is spared loading the module that this takes.
      process.getBuiltinModule("node:v8").setFlagsFromString(SMALL_HEAP);
      showProgress(line);
    },
    async observe(observed) {
      const before = await current();
      await observed.run();
      return observed.describe(await readTransition(repo, before, await reread(), observed.origin));
    },
  };
}
