import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { MOST_PATHSPECS } from "../git/pathspecs.js";
import { startFolder, type Repo } from "../git/repo.js";
import { hasOption, optionIn, type GitCommand } from "../model/git-command.js";
import { pathBytes, pathText } from "../model/path.js";
import { Unpreviewable } from "./unpreviewable.js";

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** A line may be quoted as git quotes a path in its output. */
function unquoted(line: string): string {
  const [, quoted] = /^"((?:[^"\\]|\\.)*)"/.exec(line) ?? [];
  const byteFor = (_whole: string, code: string): string =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code);
  return quoted?.replace(/\\([0-3][0-7]{2}|.)/g, byteFor) ?? line;
}

function bytesIn(file: string): string | undefined {
  try {
    return readFileSync(file, "latin1");
  } catch {
    return undefined;
  }
}

/** What `--pathspec-from-file` lists. It is empty if the file cannot be read, which git will then say itself. */
export function pathspecsInFile(repo: Repo, command: GitCommand): string[] {
  const file = optionIn(command, "pathspec-from-file")?.value;
  const content = (file && bytesIn(resolve(startFolder(repo).top, file))) ?? "";
  const listed = hasOption(command, "pathspec-file-nul")
    ? content.split("\0")
    : content.split(/\r?\n/).map(unquoted);
  // Node can pass nothing else as an argument, and so cannot ask git what these match.
  if (listed.some((spec) => !isUtf8(pathBytes(spec)) || spec.includes("\0")))
    throw new Unpreviewable((text) => text.preview.unknownOption("--pathspec-from-file"));
  return listed.filter((spec) => spec !== "").map(pathText);
}

/** The command as if the listed paths had been typed. With very many, the option stays, and stands for any path. */
export function withListedPaths(repo: Repo, command: GitCommand): GitCommand {
  const listed = pathspecsInFile(repo, command);
  if (listed.length === 0) return command;
  const options = command.options.filter(
    ({ name }) => name !== "pathspec-from-file" || listed.length > MOST_PATHSPECS,
  );
  return { ...command, options, paths: [...(command.paths ?? []), ...listed] };
}
