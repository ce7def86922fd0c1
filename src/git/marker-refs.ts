import { join } from "node:path";
import { readTextIfPresent } from "./disk.js";
import type { Repo } from "./repo.js";
import { read } from "./run.js";

/** Git rewrites these on many occasions, and they hold no work. */
export const BOOKKEEPING_REFS = ["ORIG_HEAD", "AUTO_MERGE"];

/** The refs that mark an operation in progress. With the reftable format they are not files. */
export const MARKER_REFS = [
  ...BOOKKEEPING_REFS,
  ...[
    "CHERRY_PICK_HEAD",
    "REVERT_HEAD",
    "REBASE_HEAD",
    "MERGE_AUTOSTASH",
    "BISECT_HEAD",
    "BISECT_EXPECTED_REV",
  ],
];

export async function readMarkerRefs(repo: Repo): Promise<Map<string, string>> {
  const input = MARKER_REFS.map((name) => `${name}\n`).join("");
  const answers = (await read(repo, ["cat-file", "--batch-check=%(objectname)"], { input }))
    .toString()
    .split("\n");
  return new Map(
    MARKER_REFS.flatMap((name, at) =>
      /^[0-9a-f]+$/.test(answers[at] ?? "") ? [[name, answers[at] ?? ""]] : [],
    ),
  );
}

export const REBASE_AUTOSTASH_FILES = ["rebase-merge/autostash", "rebase-apply/autostash"];

/** The commit that holds the edits which a rebase in progress has set aside. No ref leads to it. */
export const rebaseAutostashes = (repo: Repo): string[] =>
  REBASE_AUTOSTASH_FILES.flatMap(
    (name) => /^[0-9a-f]+/.exec(readTextIfPresent(join(repo.gitDir, name)) ?? "")?.[0] ?? [],
  );
