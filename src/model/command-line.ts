import { isUtf8Path, pathFromText, pathText, relativeTo, unique, type RepoPath } from "./path.js";

const PATHS_SHOWN = 12;

/** Quotes bytes for bash and zsh, so that a command on the screen can be pasted. */
export function shellWord(bytes: RepoPath): string {
  // The patterns below take milliseconds to compile, and most names do not need them.
  if (/^[\w./-]+$/.test(bytes)) return bytes;
  const text = pathText(bytes);
  if (!isUtf8Path(bytes) || /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u.test(text)) {
    const hex = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
    return `$'${bytes.replace(/[^ -~]|['\\]/g, hex)}'`;
  }
  const isInert = /^(?![=~^])(?!.*[=:]~)([\p{L}\p{N}_./@%+=:,~^-]|@\{\w+\})+$/u.test(text);
  return isInert ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export const shellText = (text: string): string => shellWord(pathFromText(text));

/** What a person would type in `folder` to run `command` on exactly these paths. */
export function commandLine(command: string, paths: readonly RepoPath[], folder: RepoPath): string {
  const all = unique(paths);
  const names = all.slice(0, PATHS_SHOWN).map((path) => relativeTo(folder, path));
  const words = names.map((name) => shellWord(/^:|[*?[\\]/.test(name) ? `:(literal)${name}` : name));
  const needsDashes = !command.endsWith(" --") && names.some((name) => name.startsWith("-"));
  const rest = all.length > names.length ? [`# +${all.length - names.length}`] : [];
  return [command, ...(needsDashes ? ["--"] : []), ...words, ...rest].join(" ");
}
