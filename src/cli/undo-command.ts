import { planUndoOrRedo } from "../actions/undo.js";
import { runPlan } from "../commands/flow.js";
import type { FrontEnd } from "../commands/front-end.js";
import { findRepo, readConfig, type Repo } from "../git/repo.js";
import type { Catalogue } from "../messages/index.js";
import type { Question } from "../model/dialog-content.js";
import { Failure, messageOf } from "../model/failure.js";
import { JSON_VERSION } from "../model/status-json.js";
import { listEntries, readRecord } from "../undo/journal.js";
import type { Direction } from "../undo/undo-step.js";
import { escapeText } from "../view/display-text.js";
import { usageError, type Options } from "./arguments.js";
import { printOutcome } from "./outcome.js";
import { printJson, warn } from "./output.js";
import { confirmOnTerminal, questionText } from "./questions.js";
import { terminalFrontEnd } from "./terminal-front-end.js";
import { onTerminal } from "./tty.js";

function list(repo: Repo, text: Catalogue, json: boolean): void {
  const entries = listEntries(repo)
    .filter(({ status }) => status === "done" || status === "undone")
    .sort((a, b) => b.id - a.id)
    .flatMap((entry) => {
      try {
        const { time, command } = readRecord(entry);
        return [{ id: entry.id, time, command, undone: entry.status === "undone" }];
      } catch (error) {
        warn(messageOf(error, text));
        return [];
      }
    });
  if (json) return printJson({ version: JSON_VERSION, entries });
  const digits = `${entries[0]?.id}`.length;
  for (const { id, time, command, undone } of entries) {
    const local = new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000)
      .toISOString()
      .slice(0, 19)
      .replace("T", " ");
    process.stdout.write(
      `${`${id}`.padStart(digits)}  ${local}  ${escapeText(command)}${undone ? `  (${text.undo.undone})` : ""}\n`,
    );
  }
}

export async function undoOrRedo(
  direction: Direction,
  args: readonly string[],
  options: Options,
): Promise<number> {
  const unknown = args.find((argument) => !/^(--list|--yes|--json|\d+)$/.test(argument));
  if (unknown !== undefined || options.dryRun)
    throw usageError((text) => text.cli.unknownOption(unknown ?? "--dry-run"));
  const { text } = options;
  const json = options.json || args.includes("--json");
  const repo = await findRepo(options.folder);
  if (args.includes("--list")) {
    list(repo, text, json);
    return 0;
  }
  const confirm = (question: Question): Promise<boolean> => {
    if (options.yes || args.includes("--yes")) return Promise.resolve(true);
    if (onTerminal()) return confirmOnTerminal(text, question);
    throw new Failure(`${questionText(text, question)}\n${text.undo.needsYes(direction)}`, 1);
  };
  const config = await readConfig(repo);
  const frontEnd: FrontEnd = {
    ...terminalFrontEnd(repo, ["--untracked-files=normal"]),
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
  const id = args.find((argument) => /^\d+$/.test(argument));
  const plan = await planUndoOrRedo(
    context,
    await frontEnd.reread(),
    direction,
    id === undefined ? undefined : Number(id),
  );
  return (await runPlan(plan, context)) ? 0 : 1;
}
