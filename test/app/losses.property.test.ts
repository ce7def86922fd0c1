import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { ODD_NAME } from "../support/file-system.js";
import { filesIn, PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";

const START = `new; mkdir d; for name in a 'b c' d/e; do echo "$name" >"$name"; done; ci one
git switch -qc side; echo side >a; echo s >s; ci side; git switch -q main; echo two >>d/e; ci two`;

const NAMES = ["a", "'b c'", "d/e", "new", "more/deep/new", ODD_NAME];
/** Each takes a name, and a number that makes its content unlike any other. */
const EDITS = [
  (name, number) => `mkdir -p d more/deep; echo edit ${number} >>${name}`,
  (name, number) => `mkdir -p d more/deep; printf '\\0\\r\\n${number}' >.git/saving; mv .git/saving ${name}`,
  (name, number) => `mkdir -p d more/deep; echo staged ${number} >>${name}; git add ${name}`,
  (name, number) => `mkdir -p d more/deep; echo run ${number} >>${name}; chmod +x ${name}`,
  (name) => `rm -f ${name}`,
];
const DESTRUCTIVE = [
  "git restore .",
  "git restore -SW .",
  "git checkout -- .",
  "git checkout side -- .",
  "git checkout -f side",
  "git reset",
  "git reset --hard",
  "git reset --hard HEAD~",
  "git reset --hard side",
  "git clean -fd",
  "git rm -rf .",
  "git stash clear",
  "git branch -D side",
  "rm -rf a d more new",
];

const round = fc.record({
  edits: fc.array(fc.tuple(fc.nat(EDITS.length - 1), fc.constantFrom(...NAMES)), {
    minLength: 1,
    maxLength: 5,
  }),
  command: fc.constantFrom(...DESTRUCTIVE),
});

/** All that git could not give back by itself, as where it is and what it holds. Only edits have digits in them. */
function work(app) {
  const { files, git } = app.everything();
  const entries = app.git("ls-files -sz").split("\0").slice(0, -1);
  const contents = app
    .sh("git ls-files -s | cut -d' ' -f2 | while read id; do git cat-file blob $id; printf @; done")
    .split("@");
  const edited = [
    ...files.map(([path, mode, content]) => ({ where: `${path} ${mode}`, content })),
    ...entries.map((where, at) => ({ where, content: contents[at] })),
  ].filter(({ content }) => /\d/.test(content));
  const named = git.split("\n").filter((line) => /WIP on|refs\/heads/.test(line));
  return [...edited, ...named.map((content) => ({ where: "git", content }))];
}

test(
  "after any edits and destructive git commands beside an open board, z gets every byte back",
  async () => {
    const property = fc.asyncProperty(fc.array(round, { minLength: 1, maxLength: 3 }), async (rounds) => {
      const app = await open(repo(`${START}; echo kept >a; git stash`), { width: 60, height: 3 });
      let number = 0;
      try {
        for (const { edits, command } of rounds) {
          app.sh(edits.map(([kind, name]) => EDITS[kind](name, ++number)).join("; "));
          await app.press("R");
          await hasCopiesOf(app);
          const [before, logged] = [work(app), app.state().notices.log.length];
          app.sh(`${command} || true`);
          const after = work(app);
          if (before.every(({ content }) => after.some((item) => item.content === content))) continue;
          await expect
            .poll(() =>
              app
                .state()
                .notices.log.slice(logged)
                .some(({ lossEntry }) => lossEntry),
            )
            .toBe(true);
          await app.press("z");
          expect(work(app), command).toEqual(expect.arrayContaining(before));
        }
      } finally {
        app.close();
      }
    });
    await fc.assert(property, propertyRuns(6));
  },
  PROPERTY_TIMEOUT,
);

/** The promise is about what the board has seen. */
async function hasCopiesOf(app) {
  const hashes = filesIn(app.dir)
    .filter(([, , content]) => /\d/.test(content))
    .map(([, , content]) => createHash("sha256").update(content, "latin1").digest("hex"));
  const kept = () => app.sh("ls .git/stages/copies/*/files || true").split("\n");
  await expect.poll(kept, { interval: 50 }).toEqual(expect.arrayContaining(hashes));
}
