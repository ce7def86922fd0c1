import type { Catalogue } from "../messages/index.js";

const listed = (rows: string[][]): string =>
  rows.map(([name = "", meaning]) => `    ${name.padEnd(29)}${meaning}\n`).join("");

export function usage(text: Catalogue): string {
  const words = text.cli.usage;
  const commands = [
    ["[-- <pathspec>...]", words.board],
    ["status [<options>]", words.status],
    ["<git command> [<args>]", words.command],
    ["state [-z]", words.state],
    ["undo | redo [--list | <n>]", words.undo],
    ["undo --clear", words.clear],
    ["learn [--list | <lesson>]", words.learn],
    ["learn <challenge> --seed <n>", words.seed],
    ["demo", words.demo],
    ["shell-init <shell>", words.shellInit],
    ["completion <shell>", words.completion],
  ];
  const options = [
    ["-C <dir>", words.folder],
    ["-n, --dry-run", words.dryRun],
    ["-y, --yes", words.yes],
    ["--json", words.json],
    ["--color[=<when>]", words.colour],
    ["--ascii", words.ascii],
    ["--version", words.version],
  ];
  return `usage: git stages [<options>] [<command>]\n\n${listed(commands)}\n${listed(options)}`;
}
