import { existsSync } from "node:fs";
import { expandAlias, gitCommandNames } from "../commands/aliases.js";
import { DRAWN_COMMANDS } from "../commands/command-table.js";
import { runPlan } from "../commands/flow.js";
import type { FrontEnd, Outcome } from "../commands/front-end.js";
import { statusFlagsFor } from "../commands/listing.js";
import { isGitsOwnDryRun, parseGitCommand, withoutDryRun } from "../commands/parse.js";
import { previewFindings, type Preview } from "../commands/preview-plan.js";
import { planGitCommand } from "../commands/typed-plan.js";
import { findRepo, readConfig, startFolder, type Repo } from "../git/repo.js";
import { git, type GitResult } from "../git/run.js";
import { spawnProgram } from "../git/spawn.js";
import type { Config } from "../model/config.js";
import { Failure } from "../model/failure.js";
import { argumentsOf, displayCommand, hasOption, type GitCommand } from "../model/git-command.js";
import { readSettings } from "../model/settings.js";
import { hidesUntracked, untrackedFlag } from "../model/untracked-listing.js";
import { runCommandInScratch } from "../preview/preview-command.js";
import { Unpreviewable } from "../preview/unpreviewable.js";
import { tidyJournal } from "../undo/prune.js";
import { describeMoves } from "../view/sentences.js";
import { escapeText } from "../view/display-text.js";
import type { Options } from "./arguments.js";
import { imitatePorcelain, isFetchPorcelain, needsImitation } from "./fetch-porcelain.js";
import { printOutcome } from "./outcome.js";
import { warn } from "./output.js";
import { confirmOnTerminal } from "./questions.js";
import { unknownCommand } from "./suggest.js";
import { terminalFrontEnd } from "./terminal-front-end.js";
import { onTerminal } from "./tty.js";

interface Job {
  repo: Repo;
  config: Config;
  command: GitCommand;
  options: Options;
}

const USAGE_ERROR = 129;

const asText = (output: string): string => output.replace(/[^\n\t]+/g, escapeText);

function relay({ stdout, stderr }: GitResult, { json }: Options): void {
  (json ? process.stderr : process.stdout).write(asText(stdout.toString()));
  process.stderr.write(asText(stderr.replace(/[^\n]*\r(\x1b\[K)?(?!\n)/g, "")));
}

function printPreview({ repo, config, command, options }: Job, preview: Preview): void {
  const { text } = options;
  const { transition, result } = preview;
  const notes = [
    ...previewFindings(text, preview),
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

function printResult({ repo, config, command, options }: Job, outcome: Outcome): void {
  const { result, transition, notice, failure } = outcome;
  if (failure) throw failure;
  const [{ moves }, refs] = [transition, notice.refs ?? []];
  const forMachines = hasOption(command, "porcelain", "z", "null", "short");
  const gitsAlone = forMachines || command.effects.onlyPrints || result.code === USAGE_ERROR;
  const worthDrawing =
    moves.length + refs.length > 0 ||
    (command.effects.previewable && !["branch", "tag"].includes(command.name));
  if (options.json || (worthDrawing && !gitsAlone))
    printOutcome(repo, config, options, {
      transition,
      refs,
      exitCode: result.code,
      notes: moves.length > 0 ? [describeMoves(moves, options.text)] : [],
    });
  outcome.warnings.forEach(warn);
}

const doesSomething = ({ transition: { moves, before, after }, result, overwritten }: Preview): boolean =>
  moves.length + result.refs.length + overwritten.length > 0 ||
  after.state.subState !== before.state.subState;

/** Takes the command through the flow, and returns the exit status. */
async function run(job: Job, dryRun: boolean): Promise<number> {
  const { repo, config, command, options } = job;
  const { text } = options;
  // Git lists ignored files only along with the untracked ones.
  const ignored = hidesUntracked(config) ? [] : statusFlagsFor(command);
  const terminal = terminalFrontEnd(repo, [untrackedFlag(config), ...ignored]);
  const imitates = await needsImitation(repo, command);
  if (dryRun && isFetchPorcelain(command)) {
    const { result } = await runCommandInScratch(
      { ...job, before: await terminal.reread() },
      (scratch, fetch) =>
        imitates ? imitatePorcelain(scratch, fetch) : git(startFolder(scratch), argumentsOf(fetch)),
    );
    relay(result, { ...options, json: false });
    return result.code;
  }

  const asks = onTerminal() && !options.yes && (dryRun || readSettings(config).confirm);
  let codeIfNotRun = 1;
  const frontEnd: FrontEnd = {
    ...terminal,
    confirms: asks,
    confirm(question) {
      if (asks) return confirmOnTerminal(text, question);
      if (question.warning) warn(question.warning);
      return Promise.resolve(true);
    },
    showsPreviewAtOnce: true,
    showPreview({ found, requested }) {
      if (found instanceof Failure) return requested ? Promise.reject(found) : Promise.resolve("ask");
      if (!requested) {
        printPreview({ ...job, options: { ...options, json: false } }, found);
        return Promise.resolve("ask");
      }
      codeIfNotRun = found.result.code;
      relay(found.result, options);
      if (hasOption(command, "porcelain") && !options.json) return Promise.resolve("stop");
      printPreview(job, found);
      return Promise.resolve(asks && !options.json && doesSomething(found) ? "ask" : "stop");
    },
    report(outcome) {
      if (imitates && !outcome.failure) relay(outcome.result, options);
      printResult(job, outcome);
    },
  };
  const context = { repo, config, text, frontEnd };
  const plan = planGitCommand(context, command, options.json ? "stderr" : "terminal");
  const own = imitates ? { run: () => imitatePorcelain(repo, command) } : {};
  return (await runPlan({ ...plan, ...own, previewFirst: dryRun }, context))?.result.code ?? codeIfNotRun;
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
  await tidyJournal(repo, config);
  const typed = parseGitCommand(await expandAlias(repo, config, words));
  const previewed = withoutDryRun(typed);
  try {
    return await run(
      { repo, config, command: previewed ?? typed, options },
      previewed !== undefined || options.dryRun,
    );
  } catch (error) {
    const wantsOurs = options.dryRun || options.json;
    if (!(error instanceof Unpreviewable) || wantsOurs || !isGitsOwnDryRun(typed)) throw error;
    warn(`${error.wording(options.text)} ${options.text.preview.gitsOwnDryRun}`);
    return (await spawnProgram(startFolder(repo), "git", [typed.name, ...typed.typed], "inherit")).code;
  }
}
