import { posix } from "node:path";
import { planBringBackFile } from "../actions/bring-back-file.js";
import { planUndoOrRedo } from "../actions/undo.js";
import { runPlan } from "../commands/flow.js";
import type { FrontEnd } from "../commands/front-end.js";
import type { PlanContext } from "../commands/plan.js";
import { findRepo, readConfig } from "../git/repo.js";
import type { Question } from "../model/dialog-content.js";
import { Failure, messageOf } from "../model/failure.js";
import { pathFromText } from "../model/path.js";
import { readSettings } from "../model/settings.js";
import { JSON_VERSION } from "../model/status-json.js";
import { labelOf } from "../undo/entry-label.js";
import { untrackedFlag } from "../model/untracked-listing.js";
import { readRecord, usableEntries } from "../undo/journal.js";
import { measureJournal } from "../undo/journal-size.js";
import { clearJournal, tidyJournal } from "../undo/prune.js";
import type { Direction } from "../undo/undo-step.js";
import { escapeText, formatSize } from "../view/display-text.js";
import { usageError, type Options } from "./arguments.js";
import { printOutcome } from "./outcome.js";
import { printJson, warn } from "./output.js";
import { confirmOnTerminal, questionText } from "./questions.js";
import { terminalFrontEnd } from "./terminal-front-end.js";
import { onTerminal } from "./tty.js";

function list({ repo, config, text }: PlanContext, json: boolean): void {
  const entries = usableEntries(repo)
    .sort((a, b) => b.id - a.id)
    .flatMap((entry) => {
      try {
        const record = readRecord(entry);
        const marks = record.outside && { outside: true, inferred: record.outside.inferred };
        return [
          {
            id: entry.id,
            time: record.time,
            command: labelOf(record, text),
            undone: entry.status === "undone",
            ...marks,
          },
        ];
      } catch (error) {
        warn(messageOf(error, text));
        return [];
      }
    });
  const [size, limit] = [measureJournal(repo), readSettings(config).undoLimit];
  if (json) return printJson({ version: JSON_VERSION, entries, size, limit });
  const digits = `${entries[0]?.id}`.length;
  for (const { id, time, command, undone, outside, inferred } of entries) {
    const marks = [
      outside && text.outside.elsewhere,
      inferred && text.board.inferred,
      undone && text.undo.undone,
    ].filter(Boolean);
    const local = new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000)
      .toISOString()
      .slice(0, 19)
      .replace("T", " ");
    process.stdout.write(
      `${`${id}`.padStart(digits)}  ${local}  ${escapeText(command)}${marks.length > 0 ? `  (${marks.join(", ")})` : ""}\n`,
    );
  }
  // Standard output stays one line for each entry, as scripts expect.
  process.stderr.write(`${text.undo.size(formatSize(size), formatSize(limit))}\n`);
}

async function clear({ repo, text }: PlanContext, asks: boolean, json: boolean): Promise<number> {
  const { title, warning, yes, done } = text.undo.clear;
  const size = measureJournal(repo);
  if (asks && size > 0 && !(await confirmOnTerminal(text, { title: title(formatSize(size)), warning, yes })))
    return 1;
  if (size > 0) await clearJournal(repo);
  const freed = size - measureJournal(repo);
  if (json) printJson({ version: JSON_VERSION, freed });
  else process.stdout.write(`${done(formatSize(freed))}\n`);
  return 0;
}

export async function undoOrRedo(
  direction: Direction,
  words: readonly string[],
  options: Options,
): Promise<number> {
  const dashes = words.includes("--") ? words.indexOf("--") : words.length;
  const [args, [file, ...extra]] = [words.slice(0, dashes), words.slice(dashes + 1)];
  const id = args.find((argument) => /^\d+$/.test(argument));
  if (dashes < words.length && (direction !== "undo" || !id || !file || extra.length > 0))
    throw usageError((text) => text.outside.oneFileUsage);
  const unknown = args.find((argument) => !/^(--list|--clear|--yes|--json|\d+)$/.test(argument));
  if (unknown !== undefined || options.dryRun)
    throw usageError((text) => text.cli.unknownOption(unknown ?? "--dry-run"));
  // Clearing takes everything, so it must not be mistaken for a command on one entry.
  const stray = args.includes("--clear") && args.find((argument) => /^(--list|\d+)$/.test(argument));
  if (stray) throw usageError((text) => text.cli.unknownOption(stray));
  const { text } = options;
  const json = options.json || args.includes("--json");
  const repo = await findRepo(options.folder);
  const config = await readConfig(repo);
  const yes = options.yes || args.includes("--yes");
  await tidyJournal(repo, config);
  if (args.includes("--list")) {
    list({ repo, config, text }, json);
    return 0;
  }
  if (args.includes("--clear")) return clear({ repo, config, text }, onTerminal() && !yes, json);
  const confirm = (question: Question): Promise<boolean> => {
    if (yes) return Promise.resolve(true);
    if (onTerminal()) return confirmOnTerminal(text, question);
    throw new Failure(`${questionText(text, question)}\n${text.undo.needsYes(direction)}`, 1);
  };
  const frontEnd: FrontEnd = {
    ...terminalFrontEnd(repo, [untrackedFlag(config)]),
    confirms: true,
    confirm,
    showPreview: () => Promise.resolve("stop"),
    report({ result, transition, notice }) {
      if (result.code !== 0) throw new Failure(notice.text, result.code);
      printOutcome(
        repo,
        config,
        { ...options, json },
        { transition, refs: notice.refs ?? [], exitCode: 0, notes: [notice.text] },
      );
    },
  };
  const context = { repo, config, text, frontEnd };
  const planning = { ...context, reread: () => frontEnd.reread() };
  const plan = await (file
    ? planBringBackFile(planning, Number(id), posix.join(repo.prefix, pathFromText(file)))
    : planUndoOrRedo(planning, direction, id === undefined ? undefined : Number(id)));
  return (await runPlan(plan, context)) ? 0 : 1;
}
