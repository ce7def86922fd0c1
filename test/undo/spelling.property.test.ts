import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPOSED, DECOMPOSED, ignoresCase } from "../support/file-system.js";
import { PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";
import { headless } from "./headless.js";

const name = fc.constantFrom("a", "A", "d/b", "D/b", "d/B", "key", "KEY", COMPOSED, DECOMPOSED);

/** The branch "o" has changed the case of a file and a folder, and tracks "KEY" where "key" is ignored. */
const START = `new; mkdir d; echo 1 >a; echo 2 >d/b; echo 3 >${COMPOSED}; ci; git switch -qc o
  git mv a x; git mv x A; git mv d x; git mv x D; echo 4 >>A; echo 5 >KEY; ci; git switch -q main
  echo key >.git/info/exclude`;

const edit = fc.oneof(
  fc.tuple(name, fc.nat(99)).map(([path, text]) => `mkdir -p $(dirname ${path}); echo ${text} >${path}`),
  fc.tuple(name, name).map(([from, to]) => `mv ${from} x && mkdir -p $(dirname ${to}) && mv x ${to}`),
  fc.tuple(name, name).map(([from, to]) => `git mv ${from} x && git mv x ${to}`),
  name.map((path) => `rm ${path}`),
  fc.constant("git add -A"),
);

const command = fc.oneof(
  fc.constantFrom(..."switch o|switch -f o|merge o|reset --hard|reset --hard o|restore -s o .".split("|")),
  fc.constantFrom("stash", "stash -a", "clean -fdx", "add -A", "restore ."),
  fc.tuple(name, name).map(([from, to]) => `mv -f ${from} ${to}`),
  name.map((path) => `rm -f ${path}`),
);

/** Git takes a file under any of its names, and undo may do the same. */
function contents(project) {
  const { files, git } = project.everything();
  const folded = (path) => Buffer.from(path, "latin1").toString().normalize().toLowerCase();
  return { files: files.map(([path, ...rest]) => [folded(path), ...rest]).sort(), git: git.toLowerCase() };
}

test.runIf(ignoresCase)(
  "where two names are one file, undo and redo give back every byte",
  async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 4 }), command, async (edits, line) => {
        const project = repo([START, ...edits].join("\n"));
        const user = await headless(project);
        const before = contents(project);
        await user.type(line).catch(() => undefined);
        const after = contents(project);
        if (JSON.stringify(after) === JSON.stringify(before)) return;
        user.asked.length = 0;
        expect((await user.undo()).failure).toBeUndefined();
        expect([contents(project), user.asked]).toEqual([before, []]);
        expect((await user.redo()).failure).toBeUndefined();
        expect([contents(project), user.asked]).toEqual([after, []]);
      }),
      propertyRuns(20),
    );
  },
  PROPERTY_TIMEOUT,
);
