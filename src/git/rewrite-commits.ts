// Makes changed copies of commits as objects alone, so that no file on disk and no index entry is touched.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { configBoolean } from "../model/config.js";
import { Failure } from "../model/failure.js";
import { joinNul } from "../model/path.js";
import { shortOid } from "../model/snapshot.js";
import { showCommit } from "./commit-contents.js";
import type { Replacements } from "./fold-changes.js";
import { PLAIN_LOG } from "./log-format.js";
import { withTemporaryFolder } from "./pathspecs.js";
import { noId, readConfig, type Repo } from "./repo.js";
import { git, orFail, read, readLine } from "./run.js";

/** The temporary index is no business of the user's hooks, file monitor or sparse checkout. */
const PLAIN_INDEX = [
  "core.hooksPath=/dev/null",
  "core.fsmonitor=false",
  "core.splitIndex=false",
  "core.sparseCheckout=false",
].flatMap((setting) => ["-c", setting]);

/** A commit and all that HEAD has on top of it, parents before their children. */
export async function commitsFrom(repo: Repo, commit: string): Promise<string[]> {
  if ((await readLine(repo, ["merge-base", "--is-ancestor", commit, "HEAD"])) === undefined)
    throw new Failure((text) => text.history.notOnBranch(shortOid(commit)));
  const later = await read(repo, [
    "rev-list",
    "--ancestry-path",
    "--topo-order",
    "--reverse",
    `${commit}..HEAD`,
    "--",
  ]);
  return [commit, ...later.toString().split("\n").slice(0, -1)];
}

export const signsCommits = async (repo: Repo): Promise<boolean> =>
  configBoolean(await readConfig(repo), "commit.gpgSign") === true;

async function treeWith(repo: Repo, tree: string, files: Replacements, folder: string): Promise<string> {
  const env = { GIT_INDEX_FILE: join(folder, "index") };
  const onIndex = async (args: string[], input?: Buffer): Promise<string> =>
    orFail(await git(repo, [...PLAIN_INDEX, ...args], { env, input }))
      .toString()
      .trim();
  const records = [...files].map(
    ([path, version]) => `${version?.mode ?? 0} ${version?.oid ?? noId(repo)}\t${path}`,
  );
  await onIndex(["read-tree", tree]);
  await onIndex(["update-index", "-z", "--index-info"], joinNul(records));
  // A partial clone lacks the files of old commits.
  return onIndex(["write-tree", "--missing-ok"]);
}

export interface CommitChanges {
  files?: Replacements;
  message?: string;
  /** The copies that have been made of other commits, to be used as parents in their place. */
  copies?: ReadonlyMap<string, string>;
  sign?: boolean;
}

/** The author, the date of writing and, unless another is given, the message stay as they are. */
export function copyCommit(
  repo: Repo,
  commit: string,
  { files, message, copies, sign }: CommitChanges,
): Promise<string> {
  return withTemporaryFolder(async (folder) => {
    // The object itself is read, since in a shallow clone `git log` hides the parents of the oldest commit.
    const [header = ""] = (await read(repo, ["--no-replace-objects", "cat-file", "commit", commit]))
      .toString()
      .split("\n\n");
    const fields = (name: string): string[] =>
      header.split("\n").flatMap((line) => (line.startsWith(`${name} `) ? line.slice(name.length + 1) : []));
    const [name, email] = (await showCommit(repo, commit, "%an%x00%ae")).split("\0");
    // Kept as bytes, since an imported message need not be valid UTF-8.
    const body = await read(repo, [...PLAIN_LOG, "-1", "--format=format:%B", commit, "--"]);
    const date = fields("author")[0]?.split("> ").at(-1);
    const [tree = ""] = fields("tree");
    const messageFile = join(folder, "message");
    await writeFile(messageFile, message ?? body);
    const args = [
      ...["-c", "i18n.commitEncoding=UTF-8", "commit-tree", "-F", messageFile, ...(sign ? ["-S"] : [])],
      ...fields("parent").flatMap((parent) => ["-p", copies?.get(parent) ?? parent]),
      files?.size ? await treeWith(repo, tree, files, folder) : tree,
    ];
    const env = { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email, GIT_AUTHOR_DATE: `@${date}` };
    return orFail(await git(repo, args, { env }))
      .toString()
      .trim();
  });
}
