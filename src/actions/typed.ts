import { expandAlias } from "../commands/aliases.js";
import { parseGitCommand, withoutDryRun } from "../commands/parse.js";
import { readTextIfPresent } from "../git/disk.js";
import { ownPath, writePrivately } from "../git/own-folder.js";
import { readRecentCommits } from "../git/recent-commits.js";
import { readRefs } from "../git/ref-values.js";
import { remotesIn } from "../model/config.js";
import { Failure } from "../model/failure.js";
import { fieldText, fieldWith, type Field } from "../model/field.js";
import { pathText } from "../model/path.js";
import { shortRef } from "../model/ref-changes.js";
import { splitWords } from "../model/words.js";
import type { Action, Context } from "./action.js";
import { complete } from "./complete-word.js";
import { needsTerminal, planGitCommand } from "../commands/typed-plan.js";

const HISTORY_LINES = 200;

async function askForLine({ text, repo, ask, snapshot, config }: Context): Promise<string | undefined> {
  const words = text.preview.prompt;
  const file = ownPath(repo, "history");
  const history = (readTextIfPresent(file) ?? "").split("\n").filter(Boolean);
  const [refs, commits] = await Promise.all([readRefs(repo), readRecentCommits(repo)]);
  const names = {
    refs: [...refs.keys()].map((ref) => shortRef(pathText(ref))),
    remotes: remotesIn(config),
    commits,
  };
  const lines = [...history, ""];
  let at = history.length;
  const onKey = (key: string, field: Field): { field: Field; hint?: string } | undefined => {
    if (key === "tab") {
      const completed = complete(repo, snapshot, names, field);
      return { field: completed.field, hint: completed.candidates.join("  ") };
    }
    const step = key === "up" || key === "ctrl-p" ? -1 : key === "down" || key === "ctrl-n" ? 1 : 0;
    if (step === 0) return undefined;
    lines[at] = fieldText(field);
    at = Math.max(0, Math.min(history.length, at + step));
    return { field: fieldWith(lines[at] ?? "") };
  };
  const answer = await ask.write({
    title: words.title,
    initial: "",
    offers: [
      ["Enter", words.preview],
      ["Tab", words.complete],
      ["Up", words.history],
    ],
    onKey,
  });
  const line = answer?.text.trim();
  if (line)
    writePrivately(
      file,
      `${[...history.filter((old) => old !== line), line].slice(-HISTORY_LINES).join("\n")}\n`,
      false,
    );
  return line;
}

export const typedCommand: Action = {
  refusal: () => undefined,
  async plan(context) {
    const line = await askForLine(context);
    if (!line) return undefined;
    const split = splitWords(line);
    const words = context.text.preview.prompt;
    if ("problem" in split) throw new Failure(words[split.problem](split.at));
    const given = split.words.slice(split.words[0] === "git" ? 1 : 0);
    if (!given[0] || given[0].startsWith("-") || given[0] === "stages")
      throw new Failure(words.startWithCommand);
    const parsed = parseGitCommand(await expandAlias(context.repo, context.config, given));
    const command = withoutDryRun(parsed) ?? parsed;
    const output = needsTerminal(command) ? "terminal" : "captured";
    return {
      ...planGitCommand(context, command, output, { keepErrors: true }),
      previewFirst: !command.effects.onlyPrints,
      printsOutput: command.effects.onlyPrints || !command.effects.previewable,
    };
  },
};
