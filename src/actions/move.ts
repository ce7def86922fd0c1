import { mkdirSync, renameSync } from "node:fs";
import { posix } from "node:path";
import { blockerAbove, filesUnder, onDisk, statAt } from "../git/disk.js";
import { holdsGitFolder, inGitFolder } from "../git/git-folders.js";
import { commandWithBytes } from "../git/spawn.js";
import { narrowedTo } from "../git/pathspecs.js";
import { read, SUCCESS, waitForIndex } from "../git/run.js";
import { shellWord } from "../model/command-line.js";
import { Failure } from "../model/failure.js";
import {
  foldersAbove,
  isFolder,
  pathFromText,
  pathText,
  relativeTo,
  splitNul,
  withoutSlash,
  type RepoPath,
} from "../model/path.js";
import { isSubmodule } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";
import { hasAny } from "./targets.js";

function destinationFor({ text, repo }: Context, source: RepoPath, typed: RepoPath): RepoPath {
  const words = text.actions.move;
  const named = posix.normalize(typed);
  if (/^\/|^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test(named)) throw new Failure(words.outside);
  // Where names ignore case, a change of case finds the source itself.
  const isSource = (path: RepoPath): boolean =>
    path.toLowerCase() === source.toLowerCase() &&
    statAt(repo.top, path)?.ino === statAt(repo.top, source)?.ino;
  const intoFolder =
    !isSource(withoutSlash(named)) && (isFolder(named) || statAt(repo.top, named)?.isDirectory());
  const destination = intoFolder ? posix.join(named, posix.basename(source)) : withoutSlash(named);
  if (inGitFolder(repo)(`${destination}/`)) throw new Failure(words.outside);
  if (destination === source || destination.startsWith(`${source}/`)) throw new Failure(words.samePlace);
  const obstacle =
    blockerAbove(repo.top, destination) ??
    (statAt(repo.top, destination) && !isSource(destination) ? destination : undefined);
  if (obstacle) throw new Failure(words.exists(displayPath(obstacle)));
  return destination;
}

export const move: Action = {
  refusal({ text, selection: { path, stash, changes } }) {
    if (path === undefined || stash) return text.actions.oneFile;
    if (hasAny(changes, "conflicted")) return text.actions.resolveFirst;
    return changes.some((change) => isSubmodule(change) || change.kind === "repository")
      ? text.actions.move.notRepositories
      : undefined;
  },
  async plan(context) {
    const { text, repo, selection, ask } = context;
    const words = text.actions.move;
    const source = withoutSlash(selection.path ?? "");
    const stats = statAt(repo.top, source);
    if (!stats) throw new Failure((text) => text.actions.notOnDisk(displayPath(source)));
    if (holdsGitFolder(repo, source)) throw new Failure(words.notRepositories);
    const answer = await ask.write({
      title: words.title(displayPath(source)),
      initial: pathText(source),
      offers: [["Enter", words.rename]],
    });
    if (!answer || answer.text === "") return undefined;

    const destination = destinationFor(context, source, pathFromText(answer.text));
    const files = stats.isDirectory() ? filesUnder(repo.top, source) : [source];
    if (files.some((path) => /(^|\/)\.git(\/|$)/.test(path))) throw new Failure(words.notRepositories);
    const listed = splitNul(await read(repo, ["ls-files", "-z", ...narrowedTo([source])]));
    const tracked = listed.filter((path) => path === source || path.startsWith(`${source}/`));
    const bothEnds = (paths: RepoPath[]): RepoPath[] =>
      paths.flatMap((path) => [path, destination + path.slice(source.length)]);
    const names = [source, destination].map((path) =>
      shellWord(relativeTo(repo.prefix, path).replace(/^-/, "./-")),
    );
    return {
      command: [tracked.length > 0 ? "git mv" : "mv", ...names].join(" "),
      scope: { files: bothEnds(files), index: bothEnds(tracked) },
      origin: { renamed: source },
      async run(target) {
        mkdirSync(onDisk(target.top, foldersAbove(destination).at(-1) ?? ""), { recursive: true });
        await waitForIndex(target);
        if (tracked.length > 0) return commandWithBytes(target, "git mv --", [source, destination], false);
        renameSync(onDisk(target.top, source), onDisk(target.top, destination));
        return SUCCESS;
      },
      explain: () =>
        words[tracked.length > 0 ? "done" : "doneUntracked"](displayPath(source), displayPath(destination)),
    };
  },
};
