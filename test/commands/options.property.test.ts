import { rmSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { listedFor } from "../../src/commands/listing.js";
import { optionsOf } from "../../src/commands/option-table.js";
import { parseGitCommand } from "../../src/commands/parse.js";
import { specsFrom } from "../../src/commands/read-options.js";
import { findRepo, readConfig } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { previewCommand } from "../../src/preview/preview-command.js";
import { filesIn, PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";
import { headless } from "../undo/headless.js";

const START = `export GIT_TEMPLATE_DIR=; new; git config core.editor true; mkdir d; for f in a b c d/x; do seq 9 >$f; done
  echo '*.log' >.gitignore; ci first; git clone -q --bare . ../r.git; git remote add origin ../r.git; git fetch -q
  git branch -qu origin/main; git checkout -qb far; echo far >far; ci far; git push -q origin far:main
  git update-ref refs/remotes/origin/main main; git checkout -qb o main; echo o >new; ci theirs; git checkout -q main
  echo m >>c; ci second; git tag v1; echo s >>d/x; git add d; git stash -q; echo a >../list; echo u >u; echo i >i.log`;
const EDITS = "echo staged >>a; git add a; echo edit >>a; echo edit >>b";

/** For each command, arguments with which it does something, and whether there are edits for it to meet. */
const SUBJECTS = [
  ...[
    "add .",
    "restore a",
    "rm -f a",
    "mv a moved",
    "commit -m c",
    "clean -f",
    "reset HEAD~",
    "checkout o",
    "switch o",
  ],
  ...["stash push", "stash save", "branch o", "branch n", "tag -m t t", "fetch origin", "push origin o"],
]
  .map((line) => ({ line, edits: EDITS }))
  .concat(
    [
      "stash pop",
      "stash apply",
      "stash drop",
      "merge o",
      "cherry-pick o",
      "revert HEAD",
      "rebase o",
      "pull --no-rebase",
    ].map((line) => ({ line, edits: "true" })),
  );

const VALUES = {
  "pathspec-from-file file template": "../list",
  "source reuse-message reedit-message fixup squash onto negotiation-tip set-upstream-to": "o",
  "depth deepen jobs unified inter-hunk-context mainline C": "1",
  chmod: "+x",
  conflict: "diff3",
  cleanup: "strip",
  strategy: "resolve",
  "strategy-option": "theirs",
  empty: "drop",
  whitespace: "fix",
  trailer: "Key:value",
  author: "Test",
  "date shallow-since": "2001-01-01",
  filter: "blob:none",
  refmap: "+refs/heads/main:refs/heads/o",
};
const valueFor = (name) =>
  Object.entries(VALUES).find(([names]) => names.split(" ").includes(name))?.[1] ?? "word";

/** A preview skips signing, and there is no key here for the real command. */
const SIGNS = ["gpg-sign", "sign", "local-user"];

const CASES = SUBJECTS.flatMap(({ line, edits }) => {
  const typed = line.split(" ");
  const name = typed.splice(0, typed[0] === "stash" ? 2 : 1);
  return [...specsFrom(optionsOf(parseGitCommand(name)))]
    .filter(([flag, spec]) => flag.replace(/^-+/, "") === spec.name && !/^no-|dry-run/.test(spec.name))
    .filter(([, spec]) => spec.kind === "ordinary" && !SIGNS.includes(spec.name))
    .map(([flag, spec]) => ({
      edits,
      words: [...name, flag, ...(spec.takes === "=" ? [valueFor(spec.name)] : []), ...typed],
    }));
});

const summaryOf = ({ result, transition: { moves, after } }) => ({
  code: result.code,
  moves: moves.map(({ path, from, to }) => `${path} ${from}>${to}`),
  status: after.changes.flatMap(({ place, kind, path }) =>
    place === "ignored" ? [] : `${place} ${kind} ${path}`,
  ),
  branch: after.branch.name,
  stashes: after.stashes.length,
});

test(
  "with any ordinary option, a preview changes nothing and is right, and undo brings everything back",
  { timeout: PROPERTY_TIMEOUT },
  async () => {
    const template = repo(START);
    const { numRuns, seed } = propertyRuns(20);
    const size = Math.min(numRuns, CASES.length);
    const [chosen] = fc.sample(fc.subarray(CASES, { minLength: size, maxLength: size }), {
      seed,
      numRuns: 1,
    });
    let effective = 0;
    for (const { words, edits } of chosen) {
      const project = repo(`cp -Rp ${template.dir}/../. .; cd w; git update-index --refresh; ${edits}`);
      const [untouched, start] = [filesIn(dirname(project.dir), /^$/), project.everything()];
      const [found, command, line] = [await findRepo(project.dir), parseGitCommand(words), words.join(" ")];
      const before = await listedFor(found, command, await readSnapshot(found));
      const preview = await previewCommand({ repo: found, config: await readConfig(found), before, command });
      expect.soft(filesIn(dirname(project.dir), /^$/), line).toEqual(untouched);

      const user = await headless(project);
      const outcome = await user.type(line);
      expect.soft(summaryOf(preview), line).toEqual(summaryOf(outcome));
      if (JSON.stringify(project.everything()) !== JSON.stringify(start)) {
        effective++;
        await user.undo();
      }
      expect.soft(project.everything(), line).toEqual(start);
      rmSync(dirname(project.dir), { recursive: true });
    }
    expect(effective).toBeGreaterThan(size / 4);
  },
);
