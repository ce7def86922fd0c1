import { join } from "node:path";
import { readTextIfPresent } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import { readLine } from "../git/run.js";
import { cellsByPath } from "../model/moves.js";
import { stateTokens } from "../model/operations.js";
import type { Snapshot } from "../model/snapshot.js";
import type { Check } from "./lessons.js";
import { REMOTE_FOLDER } from "./practice.js";

/** "disk:<path>", "remote:<branch>:<path>", or any name that git has for a file, such as ":<path>". */
async function contentOf(repo: Repo, name: string): Promise<string | undefined> {
  const [, where, rest = name] = /^(disk|remote):(.*)/.exec(name) ?? [];
  try {
    if (where === "disk") return readTextIfPresent(join(repo.top, rest));
    return await readLine(where ? { ...repo, top: join(repo.top, REMOTE_FOLDER) } : repo, [
      "cat-file",
      "blob",
      rest,
    ]);
  } catch {
    // The learner has put a folder there, or removed the remote.
    return undefined;
  }
}

export async function holds(repo: Repo, snapshot: Snapshot, check: Check): Promise<boolean> {
  const cells = cellsByPath(snapshot.changes);
  const placesOf = (path: string): string =>
    Object.keys(cells.get(path) ?? {})
      .filter((place) => place !== "ignored")
      .sort()
      .join(" ") || "none";
  const contains = async ([name, part]: [string, string]): Promise<boolean> =>
    (await contentOf(repo, name))?.includes(part) ?? false;
  const equals = <T>(wanted: T | undefined, actual: T): boolean => wanted === undefined || wanted === actual;
  const ids = await Promise.all(
    (check.same ?? []).map((name) => readLine(repo, ["rev-parse", "-q", "--verify", name])),
  );
  return (
    Object.entries(check.places ?? {}).every(([path, places]) => placesOf(path) === places) &&
    equals(check.branch, snapshot.branch.name ?? "none") &&
    equals(check.stashes, snapshot.stashes.length) &&
    equals(
      check.state,
      stateTokens(snapshot.state)
        .filter((token) => !token.includes("/"))
        .join(" ") || "none",
    ) &&
    ids.every((id) => id !== undefined && id === ids[0]) &&
    (check.commits === undefined ||
      check.commits === Number((await readLine(repo, ["rev-list", "--count", "HEAD", "--"])) ?? 0)) &&
    (await Promise.all(Object.entries(check.has ?? {}).map(contains))).every(Boolean) &&
    !(await Promise.all(Object.entries(check.lacks ?? {}).map(contains))).some(Boolean)
  );
}
