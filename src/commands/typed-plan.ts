import { readRefChanges, transfersIn } from "../git/read-ref-changes.js";
import { readRefs, type Refs } from "../git/ref-values.js";
import { startFolder, type Repo } from "../git/repo.js";
import { waitForIndex, write, type GitResult } from "../git/run.js";
import { spawnProgram } from "../git/spawn.js";
import { displayCommand, hasOption, hasKind, isInteractive, type GitCommand } from "../model/git-command.js";
import type { RefChange } from "../model/ref-changes.js";
import type { Snapshot } from "../model/snapshot.js";
import type { Assessment, Plan, PlanContext } from "./plan.js";
import { fetchAheadOf, withAllFilesIfFew } from "./pull-scope.js";
import { assessCommand } from "./typed-scope.js";

/** Where git's output goes: the terminal as it is, standard error so that standard output is ours, or nowhere yet. */
export type Output = "terminal" | "stderr" | "captured";

export const needsTerminal = (command: GitCommand): boolean =>
  !command.effects.quiet ||
  hasKind(command, "unknown", "interactive") ||
  // The list may come from standard input.
  hasOption(command, "pathspec-from-file");

async function runTyped(
  repo: Repo,
  command: GitCommand,
  output: Output,
  keepErrors: boolean,
): Promise<GitResult> {
  const site = { ...repo, ...startFolder(repo) };
  if (output === "captured") return write(site, [command.name, ...command.typed]);
  await waitForIndex(repo);
  // Rejections are only in the report, and git shows progress on a pipe only if asked to.
  const watched =
    command.effects.usesNetwork || (keepErrors && command.effects.previewable && !isInteractive(command));
  const progress =
    command.effects.usesNetwork && process.stderr.isTTY && !hasOption(command, "quiet", "h", "help")
      ? ["--progress"]
      : [];
  return spawnProgram(
    site,
    "git",
    [command.name, ...progress, ...command.typed],
    ["inherit", output === "stderr" ? 2 : "inherit", watched ? "pipe" : "inherit"],
  );
}

/** A plan that runs git exactly as typed. With `keepErrors`, a screen will cover git's errors, so they are kept. */
export function planGitCommand(
  context: PlanContext,
  command: GitCommand,
  output: Output,
  { keepErrors = false } = {},
): Plan {
  const { repo, text } = context;
  let refs: RefChange[] = [];
  let fetched: { before: Refs; result: GitResult } | undefined;
  async function assess(snapshot: Snapshot): Promise<Assessment> {
    const found = await assessCommand(context, command, snapshot);
    const isUnforeseeable =
      command.name === "pull" || (command.name === "am" && !hasOption(command, "abort", "quit"));
    if (!isUnforeseeable || command.effects.unknown || !found.scope || fetched) return found;
    const scope = await withAllFilesIfFew(repo, found.scope);
    if (scope) return { ...found, scope };
    const fetch = command.name === "pull" && fetchAheadOf(command);
    if (!fetch) return { ...found, gaps: [...(found.gaps ?? []), text.undo.gaps.unfetched] };
    const prepare = async (): Promise<void> => {
      fetched = { before: await readRefs(repo), result: await runTyped(repo, fetch, output, keepErrors) };
    };
    return { ...found, prepare };
  }
  return {
    command: displayCommand(command),
    typed: command,
    assess,
    onTerminal: output !== "captured",
    async run(target) {
      const before = fetched?.before ?? (await readRefs(target));
      // A pull ends with 1 whenever its fetch fails.
      const result = fetched?.result.code
        ? { ...fetched.result, code: 1 }
        : await runTyped(target, command, output, keepErrors);
      refs = await readRefChanges(
        target,
        before,
        transfersIn(target, command.name, result.stderr, before),
        command,
      );
      return result;
    },
    movedRefs: () => refs,
  };
}
