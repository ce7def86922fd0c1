import { blockerAbove, filesUnder, isRepositoryAt, statAt } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import { untrackedInside } from "../git/status.js";
import type { Catalogue } from "../messages/index.js";
import { commandLine } from "../model/command-line.js";
import { Failure } from "../model/failure.js";
import { foldersAbove, isFolder, unique, type RepoPath } from "../model/path.js";
import { changesIn, pathsOf, type Change, type StatusPlace } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Context } from "./action.js";

export const hasAny = (changes: readonly Change[], ...places: StatusPlace[]): boolean =>
  changes.some(({ place }) => places.includes(place));

/** The untracked files among these changes, with folders opened, and the nested repositories among them. */
export async function untrackedFiles(
  repo: Repo,
  changes: readonly Change[],
): Promise<{ files: RepoPath[]; repositories: RepoPath[] }> {
  const untracked = changesIn(changes, "untracked");
  const folders = untracked
    .filter(({ kind }) => kind === "folder" || kind === "open-folder")
    .map(({ path }) => path);
  const listed = untracked
    .filter(({ kind }) => kind === "file" || kind === "repository")
    .map(({ path }) => path);
  const all = unique([...listed, ...(await untrackedInside(repo, folders))]);
  return { files: all.filter((path) => !isFolder(path)), repositories: all.filter(isFolder) };
}

/** The command on these changes, naming an untracked folder and not also what is in it. */
export function commandOn({ repo }: Context, command: string, changes: readonly Change[]): string {
  const paths = new Set(changes.flatMap(pathsOf));
  const outermost = [...paths].filter((path) => !foldersAbove(path).some((folder) => paths.has(folder)));
  return commandLine(command, outermost, repo.prefix);
}

export const countOrName = (text: Catalogue, paths: readonly RepoPath[]): string =>
  paths.length === 1 ? displayPath(paths[0] ?? "") : text.moved.files(paths.length);

/**
 * To bring a deleted file back, git removes whatever now stands in its place, without a word and without
 * keeping it. `covered` are paths that the same command deals with on purpose.
 */
export function refuseIfSomethingIsInTheWay(
  repo: Repo,
  changes: readonly Change[],
  covered: ReadonlySet<RepoPath>,
): void {
  const returning = changes.flatMap(({ kind, path, from }) =>
    kind === "deleted" ? path : kind === "renamed" && from ? from : [],
  );
  for (const path of returning) {
    const stats = statAt(repo.top, path);
    const inside = (): RepoPath[] =>
      isRepositoryAt(repo.top, path) ? [`${path}/`] : filesUnder(repo.top, path);
    const obstacle =
      blockerAbove(repo.top, path) ??
      (stats?.isDirectory() ? inside().find((file) => !covered.has(file)) : undefined);
    if (obstacle && !covered.has(obstacle))
      throw new Failure((text) => text.actions.inTheWay(displayPath(obstacle), displayPath(path)));
  }
}
