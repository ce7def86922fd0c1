import { existsSync, readdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commit } from "../../src/actions/commit.js";
import { discard } from "../../src/actions/discard.js";
import { move } from "../../src/actions/move.js";
import { remove } from "../../src/actions/remove.js";
import { stage, stageAll } from "../../src/actions/stage.js";
import { stashMenu, stashSelection } from "../../src/actions/stash.js";
import { unstage } from "../../src/actions/unstage.js";
import { popStash } from "../../src/actions/unstash.js";
import { Failure } from "../../src/model/failure.js";
import { ODD_NAME } from "../support/file-system.js";
import { filesIn, PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";
import { headless } from "./headless.js";

const ALIASES = {
  nuke: "!git reset -q --hard && git clean -ffdxq",
  scribble: "!echo x >a; rm -rf d; mkdir -p made; echo y >made/f; git branch -D o; git stash clear",
  wipe: "clean -fdx",
  back: "reset --hard HEAD~",
};

/**
 * Branch o and the remote both track .env, which is ignored here; so does a commit of main, for a while.
 * A filter strips lines from n. There is a submodule, a nested repository, a stash entry and a second worktree.
 */
const START = `export GIT_TEMPLATE_DIR=; git init -q lib; (cd lib; echo 1 >x; ci; echo 2 >x; ci)
  new; mkdir -p d/e .git/info; printf '.env\\nbuild/\\n' >.git/info/exclude; echo 'n filter=strip' >.git/info/attributes
  git config filter.strip.clean 'sed /local/d'; git config core.editor true
  ${Object.entries(ALIASES)
    .map(([name, value]) => `git config alias.${name} '${value}'`)
    .join("; ")}
  for f in a b n d/c d/e/f ${ODD_NAME}; do seq 4 >$f; done; git submodule -q add ../lib lib; ci first; git tag v1
  git init -q --bare ../r.git; git remote add origin ../r.git
  git checkout -qb far; mkdir build; echo far >build/out; echo far >.env; echo far >>n; git add -f .env build; ci far; git push -q origin far:main
  git checkout -qb o main; echo o >a; echo o >.env; git add -f .env; ci theirs; git rm -q b; echo o >>n; git -C lib checkout -q HEAD~; ci more
  git checkout -q main; git submodule -q update; git branch -qD far; git update-ref refs/remotes/origin/main main; git branch -qu origin/main
  echo m >.env; git add -f .env; ci second; git rm -q .env; echo m >a; ci third
  echo s >>b; git stash -q; git worktree add -q -b w ../wt v1; git init -q in; (cd in; echo 1 >y; ci; git gc -q); echo u >../wt/u`;

/** A copy's two worktrees still point at the original's. */
const copyOf = (template) => `cp -a ${template.dir}/../. .; cd w
  echo "gitdir: $PWD/.git/worktrees/wt" >../wt/.git; echo "\${PWD%/w}/wt/.git" >.git/worktrees/wt/gitdir; git update-index -q --refresh`;

const file = fc.constantFrom(
  "a",
  "b",
  "n",
  "d/c",
  "d/e/f",
  ODD_NAME,
  "new",
  "d/u",
  ".env",
  "build/out",
  "lib/notes",
  "in/z",
);
const edit = fc.oneof(
  { weight: 6, arbitrary: file.map((name) => `mkdir -p build; echo mine >>${name}`) },
  { weight: 2, arbitrary: file.map((name) => `echo staged >>${name}; git add ${name}`) },
  file.map((name) => `rm -f ${name}`),
  file.map((name) => `chmod 600 ${name}`),
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      "echo key >.env",
      "echo local >>n; git add n",
      "mkdir -p empty/inside",
      "rm -r d; echo file >d",
      "mkdir .env; echo inside >.env/key",
      "ln -s nowhere link",
      "git mv b renamed; git commit -qm renamed; chmod 600 renamed",
      "git update-index --assume-unchanged b; echo hidden >>b",
      "echo t >>a; git stash -q",
      "git merge o",
      "echo parked >>d/c; git merge --autostash o",
      "echo parked >>d/c; git rebase --autostash o",
      "git cherry-pick o~",
      "git checkout -q --detach",
      "git config core.autocrlf true",
      "git config submodule.recurse true",
    ),
  },
);

const TYPED = `add -A|add -f .env|restore .|restore -s o .|restore -SW a|rm -rf d|rm -f lib|rm -r --cached .|mv lib vendor|mv d moved|mv -f a .env
  |commit -am c|commit --amend --no-edit|clean -f|clean -fd|clean -fdx|clean -ffd|clean -ffdx|clean -fX|stash|stash -u|stash -a|stash pop|stash drop|stash clear
  |stash branch s|reset HEAD~|reset --hard|reset --hard o|reset --hard HEAD~|reset --keep o|checkout o|checkout -f o|checkout -m o|checkout o -- .
  |switch -f o|switch -c t origin/main|switch --orphan z|branch -D o|branch -m r|branch -f o|tag -d v1|tag -f v1|merge --no-edit o|merge --abort
  |cherry-pick o~|cherry-pick v1..o|cherry-pick --abort|revert --no-edit HEAD|rebase o|rebase -f v1|rebase --autostash o|rebase --abort|rebase --skip
  |pull --rebase|pull --no-rebase --no-edit|pull --rebase --autostash|fetch -f origin main:o|bisect start main v1
  |${Object.keys(ALIASES).join("|")}|read-tree -u --reset o|update-ref -d refs/heads/o|reflog expire --expire=now --all|checkout-index -af
  |config user.name other|submodule deinit -f lib|worktree remove --force ../wt`;
const VERBS = {
  stage: [stage],
  stageAll: [stageAll],
  unstage: [unstage],
  discard: [discard],
  stash: [stashSelection],
  stashAll: [stashMenu, "u"],
  pop: [popStash],
  remove: [remove, "d"],
  move: [move],
  commit: [commit],
};
const step = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...TYPED.split("|").map((line) => ({ line: line.trim() }))) },
  fc.record({ verb: fc.constantFrom(...Object.keys(VERBS)), row: fc.nat(20) }),
);

/** Work that has nothing to do with the commands, with a check that it is still there. */
const UNRELATED = {
  "echo later >later": "test -f later",
  "git tag later": "git rev-parse later",
  "git -C ../wt commit -q --allow-empty -m later": "git log -1 --format=%s w | grep later",
  "git stash store -m later $(git commit-tree -m later -p v1 -p o v1^{tree})": "git stash list | grep later",
};
const outside = fc.oneof(
  fc.constant({}),
  fc.constantFrom(...Object.keys(UNRELATED).map((unrelated) => ({ unrelated }))),
  fc.constantFrom("a", "b", "new").map((edited) => ({ edited })),
);

const GIT_STATE = `git ls-files -sv; git log -g --format='%H %gs' refs/stash -- 2>&-; git config --local --list | sort
  git for-each-ref refs/heads refs/tags refs/bisect; git symbolic-ref -q HEAD
  printf '%s\\n' HEAD MERGE_HEAD MERGE_AUTOSTASH CHERRY_PICK_HEAD REVERT_HEAD REBASE_HEAD | git cat-file --batch-check
  git --no-optional-locks status --porcelain -uall 2>&1; echo .git/rebase-merge/* .git/sequencer/* .git/BISECT_LOG*`;

const emptyFolders = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .map((entry) => entry.isDirectory() && `${entry.parentPath}/${entry.name}`)
    .filter((path) => path && !path.startsWith(`${folder}/.git`) && readdirSync(path).length === 0);

/** All that undo answers for, read without the code under test. */
const stateOf = (project) => ({
  // Git renews the file times in a nested repository's index whenever it asks whether that has changes.
  files: filesIn(project.dir).map((file) => (file[0] === "in/.git/index" ? [file[0]] : file)),
  git: project.sh(GIT_STATE).split("\n"),
  otherWorktree: existsSync(`${project.dir}/../wt`) && filesIn(`${project.dir}/../wt`),
});

/** Leaves out the later work, and only those things that the product named as beyond undo. */
function comparable({ files, git, otherWorktree }, warnings, edited) {
  const [worktree, submodules] = [/that worktree/, /inside submodules|submodules' commits/].map((said) =>
    said.test(warnings),
  );
  const isExcused = (path) =>
    path === "later" || path === edited || (/inside submodules/.test(warnings) && path.startsWith("lib/"));
  const isStatusOfExcused = (line) =>
    /^[ A-Z?]{2} /.test(line) && (line.split(" ").at(-1) === edited || (submodules && line.endsWith(" lib")));
  return {
    files: files.filter(([path]) => !isExcused(path)),
    git: git.filter((line) => !/later|refs\/heads\/w$/.test(line) && !isStatusOfExcused(line)),
    otherWorktree: worktree || otherWorktree,
  };
}

/** Undo puts a conflict back here, and must still say that the submodule is not back. */
const SUBMODULE_CHECKED_OUT = [
  ["git merge o", "git config submodule.recurse true"],
  [{ line: "checkout o -- ." }],
  {},
];

/** A refusal is an answer like any other. */
const orRefusal = (promise) =>
  promise.catch((error) => (error instanceof Failure ? { refusal: error.message } : Promise.reject(error)));

test(
  "after any commands and any outside work, everything is back, or it was said beforehand that it would not be",
  { timeout: PROPERTY_TIMEOUT },
  async () => {
    const template = repo(START);
    const runs = propertyRuns(25);
    let undone = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(edit, { minLength: 1, maxLength: 4 }),
        fc.array(step, { minLength: 1, maxLength: 2 }),
        outside,
        async (edits, steps, { unrelated, edited }) => {
          const project = repo(`${copyOf(template)}; ${edits.join("; ")}`);
          const [start, folders] = [stateOf(project), emptyFolders(project.dir)];
          const flow = await headless(project);
          for (const { line, verb, row } of steps) {
            const [action, key] = VERBS[verb] ?? [];
            const outcome = await orRefusal(
              line ? flow.type(line) : flow.act(action, (changes) => changes[row % changes.length], key),
            );
            // A submodule that was declared beyond undo is named again if its checkout did go.
            const declared = flow.asked.some(({ warning }) => /inside submodules/.test(warning));
            const isForeseen = (warning) => declared && warning.endsWith("bring them back: lib.");
            expect((outcome?.warnings ?? []).filter((warning) => !isForeseen(warning))).toEqual([]);
          }
          const warnings = flow.asked
            .splice(0)
            .map(({ warning }) => warning)
            .join(" ");
          const happened =
            (unrelated || edited) &&
            project.sh(`{ ${unrelated ?? `echo later >${edited}`}; } 2>&- && echo yes; true`);
          if (happened) flow.forget();

          let count = 0;
          for (
            let outcome;
            !(outcome = await orRefusal(flow.undo())).refusal?.includes("nothing to undo");
            count++
          )
            expect(outcome.refusal ?? outcome.notice.text).toMatch(
              /inside submodules/.test(warnings)
                ? /^Undid: |only partly taken back\. Not back: lib\.$/
                : /^Undid: /,
            );
          expect(comparable(stateOf(project), warnings, edited)).toEqual(comparable(start, warnings, edited));
          expect(folders.filter((folder) => !existsSync(folder))).toEqual([]);
          if (!edited) expect(flow.asked).toEqual([]);
          if (happened && unrelated) project.sh(UNRELATED[unrelated]);
          if (happened && edited) {
            // Later work is replaced only after a question, and then redo brings it back.
            for (let left = flow.asked.length > 0 ? count : 0; left > 0; left--) await flow.redo();
            expect(project.read(edited)).toBe("later\n");
          }
          undone += count;
          rmSync(dirname(project.dir), { recursive: true });
        },
      ),
      { ...runs, examples: [SUBMODULE_CHECKED_OUT] },
    );
    expect(undone).toBeGreaterThan(runs.numRuns / 2);
  },
);
