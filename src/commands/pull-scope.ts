// Which files a pull overwrites is known only once it has fetched, and git gives no pause at that point.
// The same goes for the patches that `git am` has yet to read.
import { listFiles } from "../git/affected-paths.js";
import type { Repo } from "../git/repo.js";
import { argumentsOf, hasOption, ordinaryOption, type GitCommand } from "../model/git-command.js";
import { isFolder, unique } from "../model/path.js";
import { DiskView } from "../undo/disk-view.js";
import type { Scope } from "../undo/scope.js";
import { parseGitCommand } from "./parse.js";

/** Saving this much takes a few tenths of a second. */
const MOST_FILES = 5000;
const MOST_BYTES = 64 * 1024 ** 2;

/** Adds every tracked and ignored file, if they are few enough to be saved before each pull. */
export async function withAllFilesIfFew(repo: Repo, scope: Scope): Promise<Scope | undefined> {
  const tracked = await listFiles(repo, [], []);
  if (tracked.length > MOST_FILES) return undefined;
  const ignored = await listFiles(repo, ["--others", "--ignored", "--exclude-standard"], []);
  const all = [...tracked, ...ignored.filter((path) => !isFolder(path))];
  const disk = new DiskView(repo.top);
  if (
    all.length > MOST_FILES ||
    all.reduce((sum, path) => sum + (disk.slot(path)?.size ?? 0), 0) > MOST_BYTES
  )
    return undefined;
  const certain = new Set(scope.files);
  return {
    ...scope,
    precautions: unique([...(scope.precautions ?? []), ...all.filter((path) => !certain.has(path))]),
    index: unique([...(scope.index ?? []), ...tracked]),
  };
}

/** These do no harm when they are given twice. */
const REPEATABLE = [
  "all",
  "depth",
  "shallow-since",
  "shallow-exclude",
  "quiet",
  "verbose",
  "force",
  "ipv4",
  "ipv6",
  "server-option",
  "refmap",
];

/**
 * For any other work tree: a fetch that brings the same commits, and leaves local refs to the pull itself.
 * There is none if an option is not known, since its value would be mistaken for the remote.
 */
export function fetchAheadOf(pull: GitCommand): GitCommand | undefined {
  if (
    pull.operands.length > 0 &&
    pull.options.some(({ kind, words }) => kind === "unknown" && !words[0]?.includes("="))
  )
    return undefined;
  const [remote, ...refspecs] = [...pull.operands, ...(pull.paths ?? [])];
  const paths =
    remote === undefined ? undefined : [remote, ...refspecs.map((refspec) => refspec.replace(/:[^]*/, ""))];
  const options = [
    // They are spelled out, since an abbreviation may mean something else to fetch.
    ...pull.options.flatMap(({ name, value }) =>
      REPEATABLE.includes(name) && hasOption(pull, name) ? ordinaryOption(name, value) : [],
    ),
    ordinaryOption("no-tags"),
  ];
  return parseGitCommand(
    argumentsOf({ ...pull, name: "fetch", options, endsOptions: false, operands: [], paths }),
  );
}
