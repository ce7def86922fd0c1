import { mkdirSync, renameSync } from "node:fs";
import { posix } from "node:path";
import { blockerAbove, onDisk, statAt } from "../git/disk.js";
import { holdsGitFolder, inGitFolder } from "../git/git-folders.js";
import { commandWithBytes } from "../git/spawn.js";
import { narrowedTo } from "../git/pathspecs.js";
import type { Repo } from "../git/repo.js";
import { inSequence, read, SUCCESS, waitForIndex } from "../git/run.js";
import { asGitSpells, Spelling } from "../git/spelling.js";
import { shellWord } from "../model/command-line.js";
import { Failure } from "../model/failure.js";
import {
  baseName,
  foldersAbove,
  isFolder,
  parentOf,
  pathFromText,
  pathText,
  relativeTo,
  splitNul,
  withoutSlash,
  type RepoPath,
} from "../model/path.js";
import { isSubmodule } from "../model/snapshot.js";
import { contentsOf } from "../undo/disk-view.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Context } from "./action.js";
import { hasAny } from "./targets.js";

/** Where names ignore case, "a" and "A" lead to the same file. */
function isSameFile({ top }: Repo, a: RepoPath, b: RepoPath): boolean {
  const spelling = new Spelling(top);
  return spelling.of(a) === spelling.of(b);
}

function destinationFor({ text, repo, config }: Context, source: RepoPath, typed: RepoPath): RepoPath {
  const words = text.actions.move;
  const named = posix.normalize(typed);
  if (/^\/|^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test(named)) throw new Failure(words.outside);
  const intoFolder =
    !isSameFile(repo, source, withoutSlash(named)) &&
    (isFolder(named) || statAt(repo.top, named)?.isDirectory());
  const wanted = intoFolder ? posix.join(named, posix.basename(source)) : withoutSlash(named);
  // Git would stage the file in "SRC/" if it were told to, though the only folder on disk is "src/".
  const folder = isSameFile(repo, parentOf(source), parentOf(wanted))
    ? parentOf(source)
    : new Spelling(repo.top).of(parentOf(wanted));
  const destination = asGitSpells(config, folder + baseName(wanted));
  if (inGitFolder(repo)(`${destination}/`)) throw new Failure(words.outside);
  if (
    destination === source ||
    foldersAbove(destination).some((above) => isSameFile(repo, above, `${source}/`))
  )
    throw new Failure(words.samePlace);
  const obstacle =
    blockerAbove(repo.top, destination) ??
    (statAt(repo.top, destination) && !isSameFile(repo, source, destination) ? destination : undefined);
  if (obstacle) throw new Failure(words.exists(displayPath(obstacle)));
  return destination;
}

/**
 * The renames to make. A new spelling of the same name goes by way of a free one: given it directly, git tries
 * to move a folder into itself, and some file systems report success and do nothing.
 */
function stepsFor(repo: Repo, source: RepoPath, destination: RepoPath): [from: RepoPath, to: RepoPath][] {
  if (!isSameFile(repo, source, destination)) return [[source, destination]];
  let free = `${source}.tmp`;
  for (let count = 2; statAt(repo.top, free); count++) free = `${source}.tmp${count}`;
  return [
    [source, free],
    [free, destination],
  ];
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
    const files = stats.isDirectory() ? [...contentsOf(repo.top, `${source}/`)] : [source];
    if (files.some((path) => /(^|\/)\.git(\/|$)/.test(path))) throw new Failure(words.notRepositories);
    const listed = splitNul(await read(repo, ["ls-files", "-z", ...narrowedTo([source])]));
    const tracked = listed.filter((path) => path === source || path.startsWith(`${source}/`));
    const steps = stepsFor(repo, source, destination);
    const atEachStep = (paths: RepoPath[]): RepoPath[] =>
      paths.flatMap((path) => [path, ...steps.map(([, to]) => to + path.slice(source.length))]);
    const program = tracked.length > 0 ? "git mv" : "mv";
    const shown = (path: RepoPath): string => shellWord(relativeTo(repo.prefix, path).replace(/^-/, "./-"));
    return {
      command: steps.map((ends) => [program, ...ends.map(shown)].join(" ")).join(" && "),
      scope: { files: atEachStep(files), index: atEachStep(tracked) },
      origin: { renamed: source },
      async run(target) {
        mkdirSync(onDisk(target.top, parentOf(destination)), { recursive: true });
        await waitForIndex(target);
        return inSequence(
          ...steps.map(([from, to]) => async () => {
            if (tracked.length > 0) return commandWithBytes(target, "git mv --", [from, to], false);
            renameSync(onDisk(target.top, from), onDisk(target.top, to));
            return SUCCESS;
          }),
        );
      },
      explain: () =>
        words[tracked.length > 0 ? "done" : "doneUntracked"](displayPath(source), displayPath(destination)),
    };
  },
};
