import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readTransition } from "../../src/git/evidence.js";
import { originOf } from "../../src/git/affected-paths.js";
import { readRefs } from "../../src/git/ref-values.js";
import { findRepo, readConfig } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { parseGitCommand } from "../../src/commands/parse.js";
import { outcomeJson } from "../../src/model/status-json.js";
import { previewCommand } from "../../src/preview/preview-command.js";
import { at, filesIn, PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";

const START = `new; mkdir -p d/e; for f in a b c d/x d/y d/e/z; do seq -f "$f %g" 9 >$f; done; echo '*.log' >.gitignore; ci first
  git clone -q --bare . ../r.git; git remote add origin ../r.git; git fetch -q; git branch -qu origin/main
  git checkout -qb far; echo far >>c; echo far >far; ci far; git push -q origin far:main; git update-ref refs/remotes/origin/main main
  git checkout -qb o main; echo o >a; git mv d/x d/w; ci theirs; echo o >new; git rm -q b; ci more
  git checkout -q main; git branch -qD far; echo m >>d/y; ci second; git tag v1; echo m >a; ci third`;

const file = fc.constantFrom("a", "b", "c", "d/x", "d/y", "d/e/z", "new", "d/u", "fresh/f", "x.log", "far");
const edit = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(file, fc.nat(99))
      .map(([name, line]) => `mkdir -p $(dirname ${name}); echo ${line} >>${name}`),
  },
  { weight: 3, arbitrary: file.map((name) => `git add ${name}`) },
  file.map((name) => `rm ${name}`),
  file.map((name) => `git mv ${name} moved`),
  file.map((name) => `chmod +x ${name}`),
  fc.constantFrom(
    "git stash -qu",
    "git stash -q",
    "git stash -qu",
    "git merge o",
    "git rebase o",
    "git add -N new",
    "git rm -q --cached b",
    "git fetch -q",
    "git checkout -q --detach",
    "echo u >>d/.gitignore",
    "git update-index --assume-unchanged c",
  ),
);

const path = fc.oneof(file, fc.constantFrom(".", "d", "*x", "missing", ":/", ". :!a", "a d/y"));
const revision = fc.constantFrom("o", "o~", "HEAD~", "v1", "HEAD", "origin/main");
const shapes = `add P|add -A|add -u P|add -f P|add -N P|add --chmod=+x P|restore P|restore -S P|restore -SW P|restore -s R P|restore -S -s R P
  |rm P|rm -rf P|rm -r --cached P|mv P P|mv -f P P|mv P other|commit -m c|commit -am c|commit -m c P|commit --amend --no-edit
  |clean -f|clean -fd P|clean -fdx|clean -fX|stash|stash -u|stash -a|stash -k|stash --staged|stash push P|stash pop|stash pop --index|stash apply|stash drop
  |reset|reset R|reset --soft R|reset --hard R|reset --keep R|reset R -- P|checkout R|checkout -f R|checkout -m o|checkout -- P|checkout R -- P
  |switch o|switch -c n R|switch -|branch n R|branch -D o|branch -f o R|branch -m r|tag t R|tag -f v1 R|tag -d v1
  |merge --no-edit R|merge --squash o|merge --abort|cherry-pick R|cherry-pick -n o|revert --no-edit R|rebase R|rebase --autostash o|rebase --abort|rebase --skip
  |fetch|fetch origin main:o|pull --rebase|pull --no-rebase --no-edit|pull --ff-only|push|push -f|push -u origin o`;
const command = fc
  .tuple(fc.constantFrom(...shapes.split("|").map((shape) => shape.trim())), path, path, revision)
  .map(([shape, first, second, commit]) =>
    shape.replace(/\bP\b/, first).replace(/\bP\b/, second).replace(/\bR\b/, commit).split(" "),
  );

test(
  "a preview changes nothing, and predicts what plain git then does in a twin",
  { timeout: PROPERTY_TIMEOUT },
  async () => {
    // With the clock stopped, the preview and the twin make the very same commits.
    process.env.GIT_AUTHOR_DATE = process.env.GIT_COMMITTER_DATE = "1700000000 +0000";
    const template = repo(START);
    let effective = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(edit, { maxLength: 8 }),
        command,
        fc.constantFrom("", "", "", "/d"),
        async (edits, words, folder) => {
          const project =
            repo(`mkdir real; cp -a ${template.dir}/../. real; cd real/w; git update-index --refresh; ${edits.map((line) => `${line};`).join(" ")} mkdir -p d
        cd ../..; cp -a real twin; git -C twin/w update-index --refresh; git -C real/w update-index --refresh; cd real`);
          const [real, twin] = await Promise.all(
            ["real", "twin"].map((name) => findRepo(`${project.dir}/../${name}/w${folder}`)),
          );
          const untouched = filesIn(project.dir, /^$/);
          const listing = {
            flags: [
              "--untracked-files=normal",
              ...(/^(-fdx|-fX|-a|-f)$/.test(words[1]) ? ["--ignored=matching"] : []),
            ],
          };
          const [before, config, refsBefore] = await Promise.all([
            readSnapshot(real, listing),
            readConfig(real),
            readRefs(real),
          ]);
          const typed = parseGitCommand(words);
          const preview = await previewCommand({ repo: real, config, before, command: typed });
          expect(filesIn(project.dir, /^$/)).toEqual(untouched);

          const twinBefore = await readSnapshot(twin, listing);
          const { status } = spawnSync("git", words, {
            cwd: twin.top + folder,
            env: { ...process.env, GIT_EDITOR: "true" },
          });
          const actual = await readTransition(
            twin,
            twinBefore,
            await readSnapshot(twin, listing),
            originOf(typed, before),
          );
          // A merge commit made by pull names the remote's address, which differs between the two.
          const comparable = (value) =>
            JSON.stringify(value, null, 1).replace(
              words.includes("--no-rebase") ? /[0-9a-f]{40}/g : /$^/,
              "id",
            );
          const outcome = (transition, exitCode) =>
            comparable(outcomeJson(transition, { dryRun: true, exitCode, refs: [] }));
          expect(outcome(preview.transition, preview.result.code)).toBe(outcome(actual, status));
          const predicted = new Map(refsBefore);
          for (const change of preview.result.refs.filter(({ flag, remote }) => flag !== "!" && !remote))
            predicted.set(change.ref, change.new);
          const lines = [...predicted]
            .filter(([ref, oid]) => ref !== "HEAD" && !/^0+$/.test(oid))
            .map(([ref, oid]) => `${ref} ${oid}`);
          const listed = at(twin.top)
            .git("for-each-ref --format='%(refname) %(objectname)' refs/heads refs/tags refs/remotes")
            .trim()
            .split("\n");
          expect(comparable(lines.sort())).toBe(
            comparable(listed.filter((line) => !line.includes("/HEAD ")).sort()),
          );
          if (actual.moves.length + preview.result.refs.length > 0) effective++;
          rmSync(dirname(project.dir), { recursive: true });
        },
      ),
      propertyRuns(40),
    );
    expect(effective).toBeGreaterThan(propertyRuns(40).numRuns / 4);
  },
);
