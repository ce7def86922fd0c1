import type { StdioOptions } from "node:child_process";
import { closeSync, fsyncSync, openSync } from "node:fs";
import type { Repo } from "./repo.js";
import { orFail, query } from "./run.js";
import { spawnProgram } from "./spawn.js";

/** A pack can be larger than memory, so git reads or writes the file itself. */
async function gitWithFile(repo: Repo, args: string[], descriptor: number, input?: string): Promise<void> {
  const stdio: StdioOptions =
    input === undefined ? [descriptor, "ignore", "pipe"] : ["pipe", descriptor, "pipe"];
  orFail(await spawnProgram(repo, "git", args, stdio, { echo: false, input }));
}

/** Writes the objects that `revisions` select, in the syntax of `git rev-list`, to a new file. */
export async function packObjects(repo: Repo, revisions: readonly string[], file: string): Promise<void> {
  const descriptor = openSync(file, "wx", 0o600);
  try {
    const args = ["pack-objects", "--revs", "--stdout", "--quiet", "--window=0", "--compression=1"];
    await gitWithFile(repo, args, descriptor, `${revisions.join("\n")}\n`);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export async function unpackObjects(repo: Repo, file: string): Promise<void> {
  const descriptor = openSync(file, "r");
  try {
    await gitWithFile(repo, ["unpack-objects", "-q"], descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Whether these objects are in the repository, with everything that they refer to. */
export async function areComplete(repo: Repo, oids: readonly string[]): Promise<boolean> {
  const input = oids.map((oid) => `${oid}\n`).join("");
  return (
    (await query(repo, ["rev-list", "--objects", "--quiet", "--stdin", "--not", "--all"], { input })).code ===
    0
  );
}
