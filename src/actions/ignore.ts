import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { posix, relative } from "node:path";
import type { Plan } from "../commands/plan.js";
import { onDisk, statAt } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import { SUCCESS } from "../git/run.js";
import { shellWord } from "../model/command-line.js";
import { Failure } from "../model/failure.js";
import {
  foldersAbove,
  isFolder,
  pathBytes,
  pathFromText,
  relativeTo,
  unique,
  type RepoPath,
} from "../model/path.js";
import { displayPath } from "../view/display-text.js";
import { planFromMenu, type Action, type Choice, type Context } from "./action.js";
import { hasAny } from "./targets.js";

/** Git drops a trailing space or CR from a pattern unless it is protected. */
const literally = (name: RepoPath): string =>
  name
    .replace(/[\\*?[]/g, "\\$&")
    .replace(/ $/, "\\ ")
    .replace(/\r$/, "[\r]");

/** The leading slash ties a pattern to one place, and keeps a first "#" or "!" from being special. */
const exactly = (path: RepoPath): string => `/${literally(path)}`;

const excludeFile = ({ gitDir, commonDir }: Repo): RepoPath =>
  posix.join(pathFromText(relative(gitDir, commonDir)), "info/exclude");

function appendPatterns(root: string, file: RepoPath, patterns: string[]): void {
  const stats = statAt(root, file);
  const present = stats?.isFile() ? readFileSync(onDisk(root, file), "latin1") : "";
  if ((stats && !stats.isFile()) || present.includes("\0"))
    throw new Failure((text) => text.actions.ignore.unreadable(displayPath(file)));
  const ending = present.includes("\r\n") ? "\r\n" : "\n";
  const separator = present === "" || present.endsWith("\n") ? "" : ending;
  mkdirSync(onDisk(root, foldersAbove(file).at(-1) ?? ""), { recursive: true });
  appendFileSync(
    onDisk(root, file),
    pathBytes(separator + patterns.map((pattern) => pattern + ending).join("")),
  );
}

function planIgnore({ text, repo, selection }: Context, patterns: string[], shared: boolean): Plan {
  const words = text.actions.ignore;
  const typed = shared
    ? shellWord(relativeTo(repo.prefix, ".gitignore"))
    : '"$(git rev-parse --git-path info/exclude)"';
  const tracked = hasAny(selection.changes, "unstaged", "staged", "conflicted");
  return {
    command: `printf '%s\\n' ${patterns.map(shellWord).join(" ")} >> ${typed}`,
    scope: shared ? { files: [".gitignore"] } : { gitFiles: [excludeFile(repo)] },
    run(target) {
      appendPatterns(
        shared ? target.top : target.gitDir,
        shared ? ".gitignore" : excludeFile(target),
        patterns,
      );
      return Promise.resolve(SUCCESS);
    },
    explain: (usual) => (tracked ? words.stillTracked : usual),
  };
}

export const ignore: Action = {
  refusal({ text, selection: { changes } }) {
    if (changes.length === 0) return text.actions.noFile;
    return changes.every(({ place }) => place === "ignored") ? text.actions.isIgnored : undefined;
  },
  plan(context) {
    const words = context.text.actions.ignore;
    const { path, changes } = context.selection;
    const paths = path === undefined ? unique(changes.map((change) => change.path)) : [path];
    const extensions = paths.flatMap((file) => (isFolder(file) ? [] : posix.extname(file) || []));
    const kinds: [string, string, string[]][] = [
      ["n", words.name, paths.map(exactly)],
      ["e", words.extension, extensions.map((extension) => `*${literally(extension)}`)],
      ["f", words.folder, paths.flatMap((file) => foldersAbove(file).slice(-1)).map(exactly)],
    ];
    const choices = [true, false].flatMap((shared) =>
      kinds.flatMap(([key, label, all]): Choice[] => {
        const patterns = unique(all);
        if (patterns.length === 0) return [];
        return [
          {
            key: shared ? key : key.toUpperCase(),
            label: `${label}, ${shared ? words.shared : words.private}`,
            command: patterns.map(displayPath).join(" "),
            refusal: patterns.some((pattern) => pattern.includes("\n")) ? words.newline : undefined,
            plan: () => planIgnore(context, patterns, shared),
          },
        ];
      }),
    );
    return planFromMenu(context, words.title, choices);
  },
};
