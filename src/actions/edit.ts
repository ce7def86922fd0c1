import type { Plan } from "../commands/plan.js";
import { statAt } from "../git/disk.js";
import { commandWithBytes, editorCommand } from "../git/spawn.js";
import { commandLine } from "../model/command-line.js";
import { Failure } from "../model/failure.js";
import { isFolder, type RepoPath } from "../model/path.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";

/** An editor that is not known gets no line number, which it might take for a file to create. */
function argumentsFor(editor: string, file: RepoPath, line: number | undefined): RepoPath[] {
  const is = (names: string): boolean =>
    new RegExp(`(^|[\\s/"'])(${names})(\\.\\w+)?($|[\\s"'])`).test(editor);
  if (line === undefined) return [file];
  if (is("code|codium|code-insiders|cursor")) return ["--goto", `${file}:${line}`];
  if (is("subl|hx|helix|zed")) return [`${file}:${line}`];
  return is("[gnm]?vim?|editor|nano|pico|emacs|emacsclient|micro|kak|joe|mg|ne|mcedit|gedit")
    ? [`+${line}`, file]
    : [file];
}

export async function planEdit({ text, repo, selection }: Context, path: RepoPath): Promise<Plan> {
  if (!statAt(repo.top, path)) throw new Failure((text) => text.actions.notOnDisk(displayPath(path)));
  const editor = await editorCommand(repo);
  return {
    command: commandLine(editor, [path], repo.prefix),
    onTerminal: true,
    // "./" keeps a name that starts with "-" or "+" from being read as an option.
    run: (target) =>
      commandWithBytes(target, editor, argumentsFor(editor, `./${path}`, selection.lineNumber), true),
    explain: () => text.actions.edited(displayPath(path)),
  };
}

export const edit: Action = {
  refusal: ({ text, selection: { path, stash } }) =>
    path === undefined || stash || isFolder(path) ? text.actions.oneFile : undefined,
  plan: (context) => planEdit(context, context.selection.path ?? ""),
};
