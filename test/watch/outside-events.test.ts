import { expect, test } from "vitest";
import { shortRef } from "../../src/model/ref-changes.js";
import { standBy } from "../support/bystander.js";
import { ODD_NAME } from "../support/file-system.js";
import { repo } from "../support/repo.js";

const EDIT = "echo mine >>f";
const EDITED = `base; ${EDIT}`;
const STAGED = `${EDITED}; git add f`;
const BOTH = `${STAGED}; echo more >>f`;
const TWO = "base; echo 2 >>f; ci";
const NEW = "base; echo n >n";
/** The branch t is one commit ahead, in f. */
const AHEAD = "base; git switch -qc t; echo a >>f; ci; git switch -q main";
/** Both branches have a commit, in different files. */
const APART = "base; git switch -qc t; echo t >t; ci t; git switch -q main; echo m >m; ci m";
const BEHIND = "cloned; upstream 'echo a >>f; ci'";
const STASHED = `${EDITED}; git stash -q`;
const REBASING = "diverge; git rebase o";
const PARKING =
  "base; echo 1 >g; ci; git switch -qc o; echo o >f; ci; git switch -q main; echo m >f; ci; echo mine >>g";
/** Git goes on writing a reflog that exists, so these repositories never have one. */
const NO_REFLOG = "new() { git init -q w && cd w && git config core.logAllRefUpdates false; }";
const RESOLVE = "echo r >f; git add f";

const DISCARDED = "Discarded the changes to f.";
const RECORDED = "Recorded f in a commit.";
const DELETED_F = "Staged the deletion of f, for your next commit.";
const STAGED_F = "Copied f into the staging area, for your next commit.";
const UNSTAGED_F = "Took f out of your next commit. Nothing on disk changed.";
const STASHED_F = "Put the changes to f aside in the stash.";
const REPLACED = "The changes to f were replaced by an older version.";
const OUT_OF_COMMIT = "Changes to f came out of a commit.";

/** Marks an event that destroys work, all of which must come back. */
const LOSES = true;

/** The repository, what is done to it, and all that the board says: "?" marks a command as inferred, and refs are in brackets. */
const EVENTS = [
  // The index
  [EDITED, "git add f", `$ git add f? ${STAGED_F}`],
  [NEW, "git add -A", "$ git add n? Copied n into the staging area, for your next commit."],
  ["base", `${EDIT}; git add f`, `$ git add f? ${STAGED_F}`],
  [EDITED, "echo later >>f; git add f", `$ git add f? ${STAGED_F}`],
  [BOTH, "git add f", `$ git add f? ${STAGED_F}`],
  ["base; rm f", "git add f", `$ git add f? ${DELETED_F}`],
  [NEW, "git add -N n", "$ git add -N n? Moved n to Unstaged."],
  [STAGED, "git restore --staged f", `$ git restore --staged f? ${UNSTAGED_F}`],
  [STAGED, "git reset", `$ git reset ${UNSTAGED_F}`],
  ["base", "git mv f g", "$ git mv f g? Staged the changes to 2 files, for your next commit."],
  ["base", "git rm f", `$ git rm f? ${DELETED_F}`],
  [
    "base",
    "git rm --cached f",
    "$ git rm --cached f? Stopped tracking f: kept on disk, removed by your next commit.",
  ],
  // Discarding
  [EDITED, "git restore f", `$ git restore f? ${DISCARDED}`, LOSES],
  [EDITED, "git checkout -- .", `$ git restore f? ${DISCARDED}`, LOSES],
  [BOTH, "git restore f", `$ git restore f? ${DISCARDED}`, LOSES],
  [STAGED, "git restore -SW f", `$ git restore --staged --worktree f? ${DISCARDED}`, LOSES],
  [EDITED, "git rm -f f", `$ git rm -f f? ${DISCARDED}`, LOSES],
  [`${TWO}; ${EDIT}`, "git checkout HEAD~ -- f", REPLACED, LOSES],
  [`${TWO}; ${EDIT}; git gc -q`, "git checkout HEAD~ -- f", REPLACED, LOSES],
  [`${TWO}; ${EDIT}; git add f`, "git checkout HEAD~ -- f", REPLACED, LOSES],
  [`${TWO}; ${EDIT}`, "git restore -s HEAD~ f", REPLACED, LOSES],
  [BOTH, "git reset", `$ git reset ${UNSTAGED_F} The version of f that was staged is gone.`, LOSES],
  [
    `${NEW}; git add n; ${EDIT}; echo u >u`,
    "git reset --hard; git clean -f",
    "$ git reset --hard? Discarded the changes to 2 files. No longer on disk: u.",
    LOSES,
  ],
  [
    `${TWO}; git mv f g; echo mine >>g`,
    "git reset --hard HEAD~",
    "$ git reset --hard HEAD~? Discarded the changes to 2 files. [main]",
    LOSES,
  ],
  [`${AHEAD}; echo a >>f`, "git reset --hard t", `$ git reset t? ${RECORDED} [main]`],
  [`conflict; ${RESOLVE}`, "git merge --abort", `$ git merge --abort? ${DISCARDED}`, LOSES],
  [`base; git config core.autocrlf true; printf 'a\\r\\n' >f`, "git stash", `$ git stash? ${STASHED_F}`],
  [TWO, "git checkout HEAD~ -- f", OUT_OF_COMMIT],
  [NEW, "git clean -f", "No longer on disk: n.", LOSES],
  ["base; mkdir d; echo 1 >d/a; echo 2 >d/b", "git clean -fd", "No longer on disk: d/.", LOSES],
  // Reset
  [EDITED, "git reset --hard", `$ git reset --hard? ${DISCARDED}`, LOSES],
  [BOTH, "git reset --hard", `$ git reset --hard? ${DISCARDED}`, LOSES],
  [`${AHEAD}; ${EDIT}`, "git reset --hard t", `$ git reset --hard t? ${DISCARDED} [main]`, LOSES],
  [`${AHEAD}; ${EDIT}; git add f`, "git reset --hard t", `$ git reset --hard t? ${DISCARDED} [main]`, LOSES],
  [
    `${BEHIND}; git fetch; ${EDIT}`,
    "git reset --hard origin/main",
    `$ git reset --hard origin/main? ${DISCARDED} [main]`,
    LOSES,
  ],
  [`${AHEAD}; echo a >>f`, "git reset t", `$ git reset t? ${RECORDED} [main]`],
  [TWO, "git reset --hard HEAD~", "$ git reset --hard HEAD~? [main]", LOSES],
  [TWO, "git reset --soft HEAD~", `$ git reset --soft HEAD~? ${OUT_OF_COMMIT} [main]`, LOSES],
  [TWO, "git reset HEAD~", `$ git reset HEAD~ ${OUT_OF_COMMIT} [main]`, LOSES],
  [
    `${NEW}; ci`,
    "git reset HEAD~",
    "$ git reset HEAD~ Took n out of the commit: kept on disk, and untracked. [main]",
    LOSES,
  ],
  [`${NEW}; ci; ${EDIT}`, "git reset --keep HEAD~", "$ git reset --keep HEAD~? [main]", LOSES],
  // Commits
  [STAGED, "git commit -m x", `$ git commit ${RECORDED}`],
  [EDITED, "git commit -am x", `$ git commit ${RECORDED}`],
  [EDITED, "echo later >>f; git commit -am x", `$ git commit ${RECORDED}`],
  [`${NO_REFLOG}; ${STAGED}`, "git commit -m x", `$ git commit? ${RECORDED}`],
  [STAGED, "GIT_REFLOG_ACTION=tool git commit -m x", `${RECORDED} [main]`],
  ["new; echo 1 >f; git add f", "git commit -m x", `$ git commit ${RECORDED}`],
  [EDITED, "git mv f g; git commit -am x", `$ git commit ${RECORDED}`],
  ["base", "git commit --allow-empty -m x", "$ git commit [main]"],
  [STAGED, "git commit --amend -m x", `$ git commit --amend ${RECORDED} [main]`],
  [TWO, "git commit --amend -m x", "$ git commit --amend [main]"],
  [`${STAGED}; hook 'echo tidy >>f; git add f'`, "git commit -m x", `$ git commit ${RECORDED}`],
  [
    `${NEW}; git add n; ${EDIT}; hook 'git stash -k; git stash pop'`,
    "git commit -m x",
    "$ git commit Recorded n in a commit.",
  ],
  [
    `${APART}; ${EDIT}`,
    "git commit -am x; git switch t",
    `$ git commit && git switch t? ${RECORDED} [HEAD main]`,
  ],
  [TWO, "git revert --no-edit HEAD", "$ git revert [main]"],
  [APART, "git cherry-pick t", "$ git cherry-pick [main]"],
  [AHEAD, "git cherry-pick -n t", OUT_OF_COMMIT],
  [APART, "git format-patch -1 --stdout t | git am", "$ git am [main]"],
  // Branches and tags
  [AHEAD, "git switch t", "$ git switch t? [HEAD]"],
  [`${APART}; ${EDIT}`, "git checkout t", "$ git switch t? [HEAD]"],
  [`${AHEAD}; ${EDIT}`, "git checkout -f t", `$ git switch -f t? ${DISCARDED} [HEAD]`, LOSES],
  ["base", "git switch -c t", "$ git switch -c t? [HEAD t]"],
  [TWO, "git checkout HEAD~", "$ git switch --detach HEAD~? [HEAD]"],
  ["base", "git branch t", "$ git branch t? [t]"],
  ["base", "git branch 'a;b'", "$ git branch 'a;b'? [a;b]"],
  [AHEAD, "git branch -f t main", "$ git branch -f t? [t]", LOSES],
  [AHEAD, "git branch -D t", "$ git branch -D t? [t]", LOSES],
  ["base; git branch t", "git branch -d t", "$ git branch -d t? [t]", LOSES],
  [AHEAD, "git branch -m t u", "$ git branch -m t u [t u]"],
  ["base", "git branch -m trunk", "$ git branch -m main trunk [HEAD main trunk]"],
  ["base", "git tag v1", "$ git tag v1? [v1]"],
  ["base; git tag -am one v1", "git tag -d v1", "$ git tag -d v1? [v1]"],
  [AHEAD, "git update-ref refs/heads/t main", "[t]"],
  ["base; git worktree add ../wt", "git -C ../wt commit --allow-empty -m x", "[wt]"],
  // Merge, rebase and their like
  [AHEAD, "git merge t", "$ git merge t [main]"],
  [APART, "git merge --no-edit t", "$ git merge t [main]"],
  [AHEAD, "git merge --squash t", `$ git merge --squash? ${OUT_OF_COMMIT}`],
  ["diverge", "! git merge o", "$ git merge o?"],
  ["conflict", RESOLVE, "$ git add f? Marked f as resolved."],
  [`conflict; ${RESOLVE}`, "git commit --no-edit", `$ git merge --continue? ${RECORDED} [main]`],
  ["conflict", "git merge --abort", `$ git merge --abort? ${DISCARDED}`, LOSES],
  [APART, "git rebase t", "$ git rebase [main]"],
  [APART, "git rebase -x 'git commit --amend -m x' t", "$ git rebase [main]"],
  [`${APART}; ${EDIT}`, "git rebase --autostash t", "$ git rebase [main]"],
  ["diverge", "! git rebase o", "$ git rebase [HEAD]"],
  [PARKING, "! git rebase --autostash o", "$ git rebase Set aside the changes to g until this ends. [HEAD]"],
  [PARKING, "! git merge --autostash o", "$ git merge o? Set aside the changes to g until this ends."],
  [REBASING, "git rebase --abort", `$ git rebase --abort ${DISCARDED} [HEAD]`, LOSES],
  [`${REBASING}; ${RESOLVE}`, "git rebase --abort", `$ git rebase --abort ${DISCARDED} [HEAD]`, LOSES],
  [
    `${REBASING}; ${RESOLVE}`,
    "GIT_EDITOR=true git rebase --continue",
    `$ git rebase --continue ${RECORDED} [HEAD main]`,
  ],
  ["diverge", "! git cherry-pick o", "$ git cherry-pick?"],
  ["diverge; git cherry-pick o", "git cherry-pick --abort", `$ git cherry-pick --abort? ${DISCARDED}`, LOSES],
  [TWO, "git bisect start", "$ git bisect start?"],
  // The stash
  [EDITED, "git stash", `$ git stash? ${STASHED_F}`],
  [STAGED, "git stash", `$ git stash? ${STASHED_F}`],
  [NEW, "git stash -u", "$ git stash -u? Put the changes to n aside in the stash."],
  [`${EDITED}; rewrite 1d f`, "printf 'y\\nn\\n' | git stash -p", `$ git stash -p? ${STASHED_F}`],
  [STASHED, "git stash pop", "$ git stash pop? Brought f back from the stash."],
  [STASHED, "git stash apply", "$ git stash apply? Brought f back from the stash."],
  [STASHED, "git stash drop", "$ git stash drop? Dropped stash@{0}.", LOSES],
  [
    `${STASHED}; echo 2 >f; git stash`,
    "git stash clear",
    "$ git stash clear? Dropped 2 stash entries.",
    LOSES,
  ],
  // Remotes
  [BEHIND, "git fetch", "$ git fetch [origin/main]"],
  [BEHIND, "git pull", "$ git pull [main origin/main]"],
  [`${BEHIND}; echo n >n; ci`, "git pull --rebase", "$ git pull --rebase [main origin/main]"],
  [`${BEHIND}; ${EDIT}; ci`, "! git pull --no-rebase", "$ git pull --no-rebase [origin/main]"],
  [`cloned; ${EDIT}; ci`, "git push", "$ git push [origin/main]"],
  ["cloned; upstream 'git tag v1; git push --tags'", "git fetch", "$ git fetch? [v1]"],
  ["cloned; git push origin main:t", "git push origin :t", "[origin/t]"],
  // No git at all
  [NEW, "mv n m", "Renamed n to m."],
  [EDITED, "mv f g", "Renamed f to g."],
  ["base; mkdir d; echo 1 >d/a; echo 2 >d/b", "mv d e", "Renamed d/a to e/a, and 1 more."],
  ["base; mkdir d; echo 1 >d/a; echo 2 >d/b", "rm d/a", "No longer on disk: d/a.", LOSES],
  [EDITED, "rm f", "No longer on disk: f.", LOSES],
  ["base; ln -s f link; echo 1 >run; chmod +x run", "rm link run", "No longer on disk: 2 files.", LOSES],
  [
    String.raw`base; echo 1 >${ODD_NAME}; echo 2 >$'a\nb'; echo 3 >:x`,
    "git clean -f",
    "No longer on disk: 3 files.",
    LOSES,
  ],
  [NEW, "rm n", "No longer on disk: n.", LOSES],
  [NEW, "rm n; touch f; git status", "No longer on disk: n.", LOSES],
  [EDITED, "seq 20 >f", "Back to the version that git has: f.", LOSES],
  [NEW, "echo n >.git/info/exclude", "Git now ignores n. Nothing was deleted."],
];

/** Nothing has moved here, or nothing that anyone would miss. */
const NON_EVENTS = [
  ["base", EDIT],
  [EDITED, "cp f g; echo more >>g; mv g f"],
  [EDITED, "touch f; git status"],
  ["base; echo x >.f.swp", "rm .f.swp"],
  ["base; echo x >f~; touch 4913", "rm f~ 4913"],
  ["base; echo out >.gitignore; ci; mkdir out; echo 1 >out/a", "rm -r out"],
  [STASHED, EDIT],
  ["cloned", "git fetch"],
  [AHEAD, "git gc"],
  [TWO, "git reflog expire --expire=now --all"],
  ["base", "git reset --hard"],
];

function inShort({ command, tone, text, refs = [] }) {
  const named = command && `$ ${command}${tone === "inferred" ? "?" : ""}`;
  const drawn = refs.length > 0 && `[${refs.map(({ ref }) => shortRef(ref)).join(" ")}]`;
  return [named, text, drawn].filter(Boolean).join(" ");
}

test.each([...EVENTS, ...NON_EVENTS])(
  "after %s, %s",
  async (setup, command, said = "", loses = undefined) => {
    const repository = repo(setup);
    const before = loses && [repository.everything(), repository.git("status")];
    const board = await standBy(repository);
    repository.sh(command);
    const notice = await board.notice();
    expect(notice ? inShort(notice) : "").toBe(said);
    expect(notice?.lossEntry !== undefined, "offers to bring it back").toBe(loses === LOSES);
    if (!loses) return;
    expect(await board.bringBack(notice.lossEntry)).toEqual([]);
    expect([repository.everything(), repository.git("status")]).toEqual(before);
  },
);

test("without a reflog, a reset is not named, and the edit still comes back", async () => {
  const repository = repo(`${NO_REFLOG}; ${AHEAD}; ${EDIT}`);
  const [board, edited] = [await standBy(repository), repository.read("f")];
  repository.sh("git reset --hard t");
  const notice = await board.notice();
  expect(inShort(notice)).toBe(`${DISCARDED} [main]`);
  await board.bringBack(notice.lossEntry);
  expect(repository.read("f")).toBe(edited);
});

test.each([
  [`${AHEAD}; ${EDIT}`, "git reset --hard t", `$ git reset --hard t? ${DISCARDED} [main]`],
  [`${TWO}; ${EDIT}`, "git checkout HEAD~ -- f", REPLACED],
  [EDITED, "git commit -am x", `$ git commit ${RECORDED}`],
])(
  "with no copies, the files' times still tell what became of an edit: %s, %s",
  async (setup, command, said) => {
    const repository = repo(setup);
    const board = await standBy(repository, { keep: false });
    repository.sh(command);
    expect(inShort(await board.notice())).toBe(said);
  },
);

test("a save that is reset before any look comes back, and git's own overwrite does not push it out", async () => {
  const repository = repo("base; echo out >.git/info/exclude");
  const board = await standBy(repository);
  for (const command of [
    "echo draft >f",
    "echo mine >f; echo 1 >out",
    "git reset --hard; rm out; echo 2 >out",
    "git reset --hard",
  ]) {
    repository.sh(command);
    for (const path of ["f", "out"]) board.noteSave(path);
  }
  const notice = await board.notice();
  expect(inShort(notice)).toBe(`$ git reset --hard? ${DISCARDED}`);
  await board.bringBack(notice.lossEntry);
  expect([repository.read("f"), repository.read("out")]).toEqual(["mine\n", "2\n"]);
});

test.each([
  [EDITED, "git stash store $(git stash create)", "git reset --hard", `$ git stash? ${STASHED_F}`],
  [STASHED, "git stash apply", "git stash drop", "$ git stash pop? Brought f back from the stash."],
  [NEW, "mv n n~", "echo saved >n; rm n~", ""],
])("what is seen half done is one event: %s, %s, %s", async (setup, first, second, said) => {
  const repository = repo(setup);
  const board = await standBy(repository);
  repository.sh(first);
  expect(await board.hesitates()).toBe(true);
  repository.sh(second);
  const notice = await board.notice();
  expect([notice ? inShort(notice) : "", notice?.lossEntry]).toEqual([said, undefined]);
});
