import { dirname } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { holdsAnyBytes } from "../support/file-system.js";
import { at, repo } from "../support/repo.js";
import { CHOKIDAR, PER_FOLDER, RECURSIVE, watched, withKernelWatch } from "./watched.js";

describe.each([CHOKIDAR, PER_FOLDER, RECURSIVE])("with $name", ({ size, forLargeTrees }) => {
  const start = (recipe) => watched(repo(`base; ${size}; ${recipe}`), forLargeTrees);

  test("a save, an atomic save, a new file and a deletion are each heard by name", async () => {
    const watch = await start("mkdir -p a/é; touch a/é/g a/h");
    await watch.hears("echo x >>a/é/g", Buffer.from("a/é/g").toString("latin1"));
    await watch.hears("echo x >a/tmp; mv a/tmp a/h", "a/h");
    await watch.hears("echo x >'a/backup~'", "a/backup~");
    await watch.hears("rm f", "f");
  });

  test("a new folder is watched, down to its depths", async () => {
    const watch = await start("true");
    await watch.covers("mkdir -p a/b/c; touch a/b/c/deep", "a/b/c/deep");
    await watch.comesToHear("a/b/c/deep");
  });

  test("an ignored folder is silent, unless it holds a tracked file or the rules change", async () => {
    const watch = await start(
      "mkdir -p out/a private vendor/kept; touch out/a/o private/p vendor/kept/k; git add vendor; printf 'out\\nvendor\\n' >.gitignore; echo private >.git/info/exclude",
    );
    await watch.hears("echo x | tee out/a/o private/p; echo x >vendor/kept/k", "vendor/kept/k");
    expect(watch.files.filter((path) => /^(out|private)\/./.test(path))).toEqual([]);
    await watch.hears("echo vendor >.gitignore", ".gitignore");
    await watch.comesToHear("out/a/o");
    await watch.hearsGit(": >.git/info/exclude", "info/exclude");
    await watch.comesToHear("private/p");
  });

  test("an ignored folder is watched once a file in it is added by force", async () => {
    const watch = await start("mkdir out; touch out/o; echo out >.gitignore");
    await watch.hears("echo x >out/o; echo x >>f", "f");
    await watch.hearsGit("git add -f out/o", "index");
    await watch.comesToHear("out/o");
  });
});

// Node only imitates a recursive watch on Linux, by watching every file, so these would not test macOS's way.
describe.each([CHOKIDAR, PER_FOLDER])("with $name", ({ size, forLargeTrees }) => {
  test.runIf(process.platform === "linux")("ignored trees are never entered, old or new", async () => {
    const project = repo(
      `base; ${size}; mkdir -p node_modules/p src ':(odd)' ../build/deep; printf 'node_modules\\nbuild\\n' >.gitignore`,
    );
    const watch = await watched(project, forLargeTrees);
    const folders = ["src", ":(odd)", "node_modules", "node_modules/p", ".git/objects"];
    expect(withKernelWatch(project, folders)).toEqual(["src", ":(odd)"]);
    await watch.hears("mv ../build .", "build");
    await watch.hears("echo x >>f", "f");
    expect(withKernelWatch(project, ["build/deep"])).toEqual([]);
  });

  test.runIf(process.platform === "linux")(
    "in a home folder that lists no untracked files, only tracked folders are watched",
    async () => {
      const dots = "git --git-dir=.dotfiles --work-tree=.";
      const home = repo(
        `mkdir home; cd home; ${size}; git init --bare .dotfiles; mkdir -p .config/{kept,other} .ssh; touch .config/kept/rc .ssh/config; ${dots} add . ':!.ssh' ':!.dotfiles'; ${dots} commit -m c; ${dots} config status.showUntrackedFiles no`,
      );
      const watch = await watched(
        { ...home, env: { GIT_DIR: ".dotfiles", GIT_WORK_TREE: "." } },
        forLargeTrees,
      );
      const folders = [".config", ".config/kept", ".config/other", ".ssh", ".dotfiles/objects"];
      expect(withKernelWatch(home, folders)).toEqual([".config", ".config/kept"]);
      await watch.hearsGit(`${dots} add .ssh/config`, "index");
      await watch.comesToHear(".ssh/config");
      await watch.hearsGit(`${dots} config status.showUntrackedFiles normal`, "config");
      await watch.comesToHear(".config/other/new");
      expect(withKernelWatch(home, [".dotfiles/objects"])).toEqual([]);
    },
  );

  test("a submodule's folders are watched although untracked files are not listed", async () => {
    const project = repo(
      `submodule; ${size}; git add .; git config status.showUntrackedFiles no; cd s; mkdir d; touch d/g; ci; cd ..`,
    );
    await (await watched(project, forLargeTrees)).hears("echo x >>s/d/g", "s/d/g");
  });

  test("a folder that is replaced is watched again", async () => {
    const project = repo(`base; ${size}; mkdir -p d/e ../other/e`);
    const watch = await watched(project, forLargeTrees);
    for (const script of ["rm -r d; mkdir -p d/e", "mv d ../old; mv ../other d"]) {
      project.sh(script);
      await watch.comesToHear("d/e/g");
    }
  });

  test.each([
    ["git's folder is made anew", "base", "rm -rf .git", "git init -q"],
    ["the whole repository is made anew", "base", "rm -rf ../w", "git init -q"],
    [
      "the repository is swapped for a copy",
      "base",
      "cp -a . ../copy; git config a.b c",
      "cd ..; mv w old; mv copy w",
    ],
    [
      "the worktree is made anew",
      "base; git worktree add ../l; cd ../l",
      "git worktree remove -f .",
      "git -C ../w worktree add -q ../l",
    ],
  ])("watching carries on when %s", async (_name, recipe, remove, bringBack) => {
    const project = repo(`${recipe}; ${size}`);
    const watch = await watched(project, forLargeTrees);
    const outside = at(dirname(project.dir));
    project.sh(remove);
    await expect.poll(() => watch.git).not.toEqual([]);
    outside.sh(`mkdir -p ${project.dir}; cd ${project.dir}; ${bringBack}; mkdir ${project.dir}/d`);
    await watch.comesToHear("d/g");
    watch.git.length = 0;
    await expect
      .poll(() => (project.sh("echo >>d/g; git add d"), watch.git), { interval: 100 })
      .toContain("index");
  });

  test("a change of mode is heard, also straight after the file was made or saved", async () => {
    const watch = await watched(repo(`base; ${size}`), forLargeTrees);
    await watch.hears("echo x >../new; mv ../new new", "new");
    await watch.hears("chmod +x new", "new");
    await watch.hears("echo x >>f", "f");
    await watch.hears("chmod +x f", "f");
  });

  test("the last of several quick saves is heard", async () => {
    const watch = await watched(repo(`base; ${size}`), forLargeTrees);
    for (let save = 0; save < 10; save++) await watch.hears(`echo ${save} >f`, "f");
  });

  test.each([...(holdsAnyBytes ? [[String.raw`$'caf\xe9'`, "caf\xe9"]] : []), [String.raw`'a\b'`, "a\\b"]])(
    "a new file named %s is followed",
    async (quoted, path) => {
      const watch = await watched(repo(`base; ${size}`), forLargeTrees);
      await watch.covers(`echo x >${quoted}`, path);
      await watch.hears(`echo y >>${quoted}`, path);
    },
  );

  test("a folder that stops being a repository is heard", async () => {
    const watch = await watched(repo(`base; ${size}; git init -q in`), forLargeTrees);
    await watch.hears("mv in/.git ../gone", "in/.git");
  });
});

test("git's own changes are heard, and its locks and objects are not", async () => {
  const watch = await watched(repo("base; git branch a/b; echo x >>f"));
  await watch.hearsGit("git add f", "index");
  const fileOf = (ref) => (process.env.REFS === "reftable" ? "reftable/tables.list" : ref);
  await watch.hearsGit("git commit -qm next", fileOf("refs/heads/main"));
  await watch.hearsGit("git branch -f a/b", fileOf("refs/heads/a/b"));
  expect(watch.git.filter((path) => /lock|objects/.test(path))).toEqual([]);
});

test("edits show when the environment makes chokidar poll", async () => {
  vi.stubEnv("CHOKIDAR_USEPOLLING", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  const watch = await watched(repo("base; mkdir d; touch d/g"));
  await watch.hears("echo x >>d/g", "d/g");
  await watch.hearsGit("git add d", "index");
  await watch.covers("mkdir n; touch n/h", "n/h");
  await watch.comesToHear("n/h");
});
