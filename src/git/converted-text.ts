import { parsePatch, sideOf } from "../model/diff.js";
import type { Bytes } from "../model/encoding.js";
import { Failure } from "../model/failure.js";
import { pathText, type RepoPath } from "../model/path.js";
import type { Repo } from "./repo.js";
import { query } from "./run.js";

/** A version of a file as its diff driver's `textconv` command prints it. With no `oid`, the file on disk. */
export async function readConverted(
  repo: Repo,
  driver: string,
  { path, oid }: { path: RepoPath; oid?: string },
  signal?: AbortSignal,
): Promise<Bytes> {
  const name = pathText(path);
  // Git has no command that prints a converted file from the disk, but a diff from nothing holds all of it.
  const fromNothing = ["diff", "--no-index", "--textconv", "--text", "--no-color", "--no-ext-diff", "--"];
  const args = oid
    ? ["cat-file", "--textconv", `--path=${name}`, oid]
    : [...fromNothing, "/dev/null", name === "-" ? "./-" : name];
  // The cache is a ref, and merely looking at a file must write none.
  const uncached = ["-c", `diff.${driver}.cachetextconv=false`];
  const { code, stdout, stderr } = await query(repo, [...uncached, ...args], { signal });
  // Exit status 1 only says that the two sides differ.
  if (code > 1) {
    const [reason = ""] = stderr.trim().split("\n");
    throw new Failure((text) => text.diff.converted.failed(`diff.${driver}.textconv`, reason));
  }
  const output = stdout.toString("latin1");
  return oid ? output : sideOf(parsePatch(output), "after").join("");
}
