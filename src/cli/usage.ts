import { text } from "../messages/index.js";

const { usage: words } = text.cli;

const COMMANDS = [
  ["[-- <pathspec>...]", words.board],
  ["status [<options>]", words.status],
  ["<git command> [<args>]", words.command],
  ["state [-z]", words.state],
  ["undo | redo [--list | <n>]", words.undo],
  ["learn [--list | <lesson>]", words.learn],
  ["demo", words.demo],
  ["shell-init <shell>", words.shellInit],
  ["completion <shell>", words.completion],
];

const OPTIONS = [
  ["-C <dir>", words.folder],
  ["-n, --dry-run", words.dryRun],
  ["-y, --yes", words.yes],
  ["--json", words.json],
  ["--color[=<when>]", words.colour],
  ["--ascii", words.ascii],
  ["--version", words.version],
];

const listed = (rows: string[][]): string =>
  rows.map(([name = "", meaning]) => `    ${name.padEnd(29)}${meaning}\n`).join("");

export const usage = `usage: git stages [<options>] [<command>]\n\n${listed(COMMANDS)}\n${listed(OPTIONS)}`;
