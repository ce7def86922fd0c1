import { existsSync } from "node:fs";
import { constants } from "node:os";
import { destructionQuestion, planGitCommand } from "../commands/typed-plan.js";
import { approve, execute } from "../commands/flow.js";
import { previewFindings, type Preview } from "../commands/preview-plan.js";
import { expandAlias, gitCommandNames } from "../commands/aliases.js";
import { readTransition } from "../git/evidence.js";
import { DRAWN_COMMANDS } from "../commands/command-table.js";
import { parseGitCommand, withoutDryRun } from "../commands/parse.js";
import { findRepo, readConfig, type Repo } from "../git/repo.js";
import type { GitResult } from "../git/run.js";
import { readSnapshot } from "../git/status.js";
import { text } from "../messages/index.js";
import type { Config } from "../model/config.js";
import type { Question } from "../model/dialog.js";
import { Failure } from "../model/failure.js";
import { displayCommand, hasOption, type GitCommand } from "../model/git-command.js";
import { readSettings } from "../model/settings.js";
import type { Snapshot } from "../model/snapshot.js";
import { previewCommand, runCommandInScratch } from "../preview/preview-command.js";
import { Unpreviewable } from "../preview/scratch-files.js";
import { describeMoves } from "../view/sentences.js";
import { escapeText } from "../view/display-text.js";
import type { Options } from "./arguments.js";
import { fetchPorcelain } from "./fetch-porcelain.js";
import { warn } from "./output.js";
import { printOutcome } from "./outcome.js";
import { confirmOnTerminal } from "./questions.js";
import { unknownCommand } from "./suggest.js";
import { onTerminal } from "./tty.js";

interface Job {
  repo: Repo;
  config: Config;
  command: GitCommand;
  options: Options;
}

const USAGE_ERROR = 129;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Ending through `process.exit` removes a scratch folder. While git runs, Ctrl-C is git's to act on. */
let gitHasTerminal = false;
function exitCleanlyOnSignals(): void {
  for (const signal of SIGNALS)
    process.on(
      signal,
      () => (gitHasTerminal && signal === "SIGINT") || process.exit(128 + constants.signals[signal]),
    );
}

function snapshotFor({ repo, config, command }: Job): Promise<Snapshot> {
  const untracked = config.get("status.showuntrackedfiles") === "all" ? "all" : "normal";
  const ignored = command.effects.takesIgnored && command.name !== "mv" ? ["--ignored=matching"] : [];
  return readSnapshot(repo, { flags: [`--untracked-files=${untracked}`, ...ignored] });
}

const asText = (output: string): string => output.replace(/[^\n\t]+/g, escapeText);

function relay({ stdout, stderr }: GitResult, { json }: Options): void {
  (json ? process.stderr : process.stdout).write(asText(stdout.toString()));
  process.stderr.write(asText(stderr.replace(/[^\n]*\r(\x1b\[K)?(?!\n)/g, "")));
}

function printPreview({ repo, config, command, options }: Job, preview: Preview): void {
  const { transition, result } = preview;
  const notes = [
    ...previewFindings(preview),
    text.preview.nothingChanged,
    ...(command.name === "push" ? [text.preview.remoteMayRefuse] : []),
  ];
  printOutcome(repo, config, options, {
    transition,
    refs: result.refs,
    exitCode: result.code,
    previewOf: displayCommand(command),
    notes,
  });
}

/** Returns git's exit status, or undefined if the user said no. */
async function runForReal(
  job: Job,
  snapshot: Snapshot,
  question: Question | undefined,
  mayAsk: boolean,
): Promise<number | undefined> {
  const { repo, config, command, options } = job;
  const planned = await planGitCommand({
    repo,
    config,
    snapshot,
    command,
    output: options.json ? "stderr" : "terminal",
  });
  const porcelain = command.name === "fetch" && hasOption(command, "porcelain");
  const confirm = (asked: Question): Promise<boolean> => {
    if (mayAsk) return confirmOnTerminal(text, asked);
    warn(asked.warning ?? "");
    return Promise.resolve(true);
  };
  const plan = await approve(
    { ...planned, question },
    { repo, ask: { confirm }, reread: () => snapshotFor(job) },
  );
  if (!plan) return undefined;

  let ran = false;
  const result = await execute(plan, repo, snapshot, () => {
    gitHasTerminal = ran = true;
    return porcelain ? fetchPorcelain(repo, command) : plan.run(repo);
  });
  // Not before the journal is complete: the Ctrl-C that ended git may reach us after its death does.
  gitHasTerminal = false;
  if (!ran) throw new Failure(result.stderr, result.code);
  if (porcelain) relay(result, { ...options, json: false });
  const forMachines = hasOption(command, "porcelain", "z", "null", "short");
  if (!options.json && (forMachines || command.effects.onlyPrints || result.code === USAGE_ERROR))
    return result.code;

  const transition = await readTransition(repo, snapshot, await snapshotFor(job), plan.origin);
  const [{ moves }, refs] = [transition, plan.movedRefs?.() ?? []];
  const worthDrawing =
    moves.length + refs.length > 0 ||
    (DRAWN_COMMANDS.includes(command.name) && !["branch", "tag"].includes(command.name));
  if (worthDrawing || options.json)
    printOutcome(repo, config, options, {
      transition,
      refs,
      exitCode: result.code,
      notes: moves.length > 0 ? [describeMoves(moves, text)] : [],
    });
  return result.code;
}

async function dryRun(job: Job): Promise<number> {
  const { command, options } = job;
  const request = { ...job, before: snapshotFor(job) };
  // The preview reports a failure of this, but only once its scratch repository is ready.
  request.before.catch(() => undefined);
  if (command.name === "fetch" && hasOption(command, "porcelain")) {
    const { result } = await runCommandInScratch(request, fetchPorcelain);
    relay(result, { ...options, json: false });
    return result.code;
  }
  const preview = await previewCommand(request);
  const { before } = preview.transition;
  const { code, refs } = preview.result;
  relay(preview.result, options);
  if (hasOption(command, "porcelain") && !options.json) return code;
  printPreview(job, preview);
  const doesSomething =
    preview.transition.moves.length + refs.length + preview.overwritten.length > 0 ||
    preview.transition.after.state.subState !== before.state.subState;
  if (!onTerminal() || options.json || options.yes || !doesSomething) return code;
  const question = destructionQuestion(command, preview) ?? {
    title: text.undo.runAnyway(displayCommand(command)),
    yes: text.undo.run,
  };
  return (await runForReal(job, before, question, true)) ?? code;
}

/** Runs or previews any git command, then draws what it did. */
export async function gitCommand(words: readonly string[], options: Options): Promise<number> {
  const isKnown = DRAWN_COMMANDS.includes(words[0] ?? "");
  const names = isKnown
    ? []
    : await gitCommandNames({ top: existsSync(options.folder) ? options.folder : "." });
  if (!isKnown && names.length > 0 && (!names.includes(words[0] ?? "") || words[0] === "stages"))
    throw unknownCommand(words[0] ?? "");
  const repo = await findRepo(options.folder);
  const config = await readConfig(repo);
  const typed = parseGitCommand(expandAlias(config, words));
  const previewed = withoutDryRun(typed);
  const job = { repo, config, command: previewed ?? typed, options };
  exitCleanlyOnSignals();
  if (previewed || options.dryRun) return dryRun(job);

  const before = await snapshotFor(job);
  const mayAsk = onTerminal() && !options.yes && readSettings(config).confirm;
  if (!mayAsk || !typed.effects.destroys) return (await runForReal(job, before, undefined, mayAsk)) ?? 1;
  const preview = await previewCommand({ ...job, before }).catch((error: unknown) => {
    if (error instanceof Unpreviewable) return undefined;
    throw error;
  });
  const question = destructionQuestion(typed, preview);
  if (question && preview) printPreview({ ...job, options: { ...options, json: false } }, preview);
  return (await runForReal(job, before, question, true)) ?? 1;
}
