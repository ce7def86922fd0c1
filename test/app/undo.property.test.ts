import { rmSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { ODD_NAME } from "../support/file-system.js";
import { PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";

const name = fc.constantFrom("a", "b", "d/c", "d/e/f", "'[x].ts'", ODD_NAME, "'n '", "new", "d");
const content = fc.constantFrom("one\\n", "1\\n2\\nX\\n4\\n", "crlf\\r\\n", "\\xe9\\0", "", "no end");

/** An edit may not be possible where it falls, as when a folder has become a file. That is no matter. */
const edit = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(name, content)
      .map(
        ([file, text]) =>
          `${file.includes("/") ? `[ -d ${dirname(file)} ] || mkdir -p ${dirname(file)}; ` : ""}[ -L ${file} ] || printf '${text}' >>${file}`,
      ),
  },
  name.map((file) => `rm -rf ${file}`),
  name.map((file) => `chmod 755 ${file}`),
  name.map((file) => `rm -f ${file}; ln -sT ../nowhere ${file}`),
  { weight: 3, arbitrary: name.map((file) => `git add ${file}`) },
  name.map((file) => `git add -N ${file}`),
  name.map((file) => `git rm -rq --cached ${file}`),
  name.map((file) => `git mv ${file} moved`),
  fc.nat(1e6).map((label) => `git stash -qu -m ${label}`),
);

const ACTIONS = [
  "a",
  "u",
  "A",
  "U",
  " ",
  "dy",
  "ry",
  "s",
  "St",
  "Su",
  "Ss",
  "Sk",
  "p",
  "xs",
  "xdy",
  "in",
  "cm\r",
  "C\r",
  "m2\r",
  "\ra",
  "\ru",
  "\rvdy",
  "\ro",
  "\rt",
  "z",
  "Z",
];
const action = fc
  .tuple(fc.constantFrom("", "j", "jj", "G", "k", "g", "l", "jl", "vjv", "t"), fc.constantFrom(...ACTIONS))
  .map((keys) => keys.join(""));

const START = String.raw`new; mkdir -p d/e; for f in a b d/c d/e/f '[x].ts' ${ODD_NAME} 'n '; do seq 4 >"$f"; done; ci
  git checkout -qb o; echo o >a; git rm -q b; ci; git checkout -q main; echo m >a; echo m >>b; ci`;

/** A sequence ends where it began, so several can follow one another in a repository. */
const SEQUENCES_A_REPOSITORY = 5;
const sequence = fc.tuple(
  fc.array(edit, { minLength: 2, maxLength: 5 }),
  fc.array(action, { minLength: 2, maxLength: 6 }),
);

test(
  "any edits, then any keys, all undone, leave files, index and stashes as they were",
  { timeout: PROPERTY_TIMEOUT },
  async () => {
    const template = repo(START);
    const runs = propertyRuns(30);
    let actions = 0;
    const setups = fc.constantFrom("true", "true", "true", "git config core.autocrlf true", "git merge o");
    const sequences = fc.array(sequence, {
      minLength: SEQUENCES_A_REPOSITORY,
      maxLength: SEQUENCES_A_REPOSITORY,
    });
    await fc.assert(
      fc.asyncProperty(setups, sequences, async (setup, all) => {
        const project = repo(`cp -a ${template.dir} w; cd w; git update-index --refresh; ${setup}`);
        const app = await open(project, { height: 1 });
        const press = (keys) => app.press(...[...keys].map((key) => (key === "\x1b" ? "Esc" : key)));
        const isInside = ({ dialog, page, notices, diff }) =>
          dialog || page || notices.previewNext || diff.focus;
        const said = () => app.state().notices.notice?.text;
        for (const [at, [edits, steps]] of all.entries()) {
          project.sh(`{ ${edits.join("; ")}; } >/dev/null 2>&1; true`);
          const start = project.everything();
          await press("R");
          // A redo in a later sequence would replay an action from before its edits.
          for (const keys of steps.filter((step) => at === 0 || !step.endsWith("Z"))) {
            await press(keys);
            while (isInside(app.state())) await press("\x1b");
          }
          const end = at === all.length - 1 && project.everything();
          let undone = 0;
          for (await press("z"); said()?.startsWith("Undid"); await press("z")) undone++;
          expect(app.state().dialog ?? said()).toBe("There is nothing to undo.");
          expect(project.everything()).toEqual(start);
          actions += undone;
          if (!end) continue;
          await press("Z".repeat(undone));
          expect(project.everything()).toEqual(end);
        }
        app.close();
        rmSync(dirname(project.dir), { recursive: true });
      }),
      { ...runs, numRuns: Math.ceil(runs.numRuns / SEQUENCES_A_REPOSITORY) },
    );
    expect(actions).toBeGreaterThan(runs.numRuns / 2);
  },
);
