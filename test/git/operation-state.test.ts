import { expect, test } from "vitest";
import { readState } from "../../src/git/operation-state.js";
import { findRepo } from "../../src/git/repo.js";
import { repo } from "../support/repo.js";

test.each([
  ["blank lines", String.raw`s/$/\n/`, "true"],
  ["comments", String.raw`s/$/\n# pick this later/`, "true"],
  ["another comment character", String.raw`s/$/\n; later/`, "git config core.commentChar ';'"],
  ["commands that make no commit", String.raw`1s/$/\nx true\n\nlabel here/`, "true"],
])("a rebase whose list has %s counts its steps as git status does", async (_name, edit, setting) => {
  // Only GNU's sed takes "\n" for a new line in a replacement.
  const script = `2s/pick/edit/; ${edit.replaceAll("\\n", "\\\\\n")}`;
  const project = repo(
    `base; ${setting}; for n in 1 2 3; do touch $n; ci; done; GIT_SEQUENCE_EDITOR="rewrite '${script}'" git rebase -i HEAD~3`,
  );
  const [done, left] = project
    .git("status")
    .match(/(?<=\()\d+(?= (commands? done|remaining))/g)
    .map(Number);
  const { operations } = await readState(await findRepo(project.dir), false);
  expect(operations[0].progress).toEqual({ step: done, total: done + left });
});
