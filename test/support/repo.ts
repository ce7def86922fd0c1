import { execFileSync, spawnSync } from "node:child_process";
import { lstatSync, mkdtempSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const PROGRAM = resolve("dist/git-stages.js");

const HELPERS = `
new() { git init -q w && cd w; }
ci() { git add -A && git commit -qm "\${1:-c}"; }
base() { new; seq 20 >f; ci; }
hook() { printf '#!/bin/sh\\n%s\\n' "$1" >.git/hooks/\${2:-pre-commit}; chmod +x .git/hooks/\${2:-pre-commit}; }
diverge() { base; git checkout -qb o; echo o >f; ci theirs; git checkout -q main; echo m >f; ci ours; }
conflict() { diverge; git merge -q o; }
cloned() { base; git clone -q --bare . ../r.git; git remote add origin ../r.git; git fetch -q; git branch -qu origin/main; git clone -q ../r.git ../other; }
upstream() { (cd ../other; eval "$1"; git push -q); }
submodule() { base; git init -q s; (cd s; echo 1 >x; ci); git submodule -q add ./s s; ci; }
`;

const bash = (script, cwd) => spawnSync("bash", ["-c", `${HELPERS}\n${script}`], { cwd, maxBuffer: 1 << 28 });

/** Every file under a folder with its mode and bytes. */
export function filesIn(folder, skip = /^\.git$/, prefix = "") {
  const at = (name) => Buffer.concat([Buffer.from(`${folder}/`), Buffer.from(name, "latin1")]);
  return readdirSync(at(prefix), "latin1")
    .sort()
    .flatMap((name) => {
      const path = prefix + name;
      if (skip.test(path)) return [];
      const stats = lstatSync(at(path));
      if (stats.isDirectory()) return filesIn(folder, skip, `${path}/`);
      return stats.isSymbolicLink()
        ? [[path, "link", readlinkSync(at(path), "latin1")]]
        : [[path, stats.mode.toString(8), readFileSync(at(path), "latin1")]];
    });
}

export function at(dir) {
  const sh = (script) => {
    const { status, stdout, stderr } = bash(script, dir);
    if (status !== 0) throw new Error(`${script}\n${stderr}`);
    return stdout.toString("latin1");
  };
  return {
    dir,
    /** Output is one character per byte. */
    sh,
    git: (args) => sh(`git --no-optional-locks ${args}`),
    status: () => sh("git --no-optional-locks status --short -uall"),
    read: (path) => readFileSync(join(dir, path), "latin1"),
    /** Runs the built program, off a terminal. */
    stages(args, env = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...args], {
        cwd: dir,
        encoding: "utf8",
        env: { ...process.env, ...env },
      });
      return { code: status, stdout, stderr };
    },
    /** All that undo promises to bring back, read without the code under test. */
    everything: () => ({
      files: filesIn(dir),
      git: sh(
        `git ls-files -sv; git --no-optional-locks status --porcelain -uall; git log -g --format='%H %gs' refs/stash -- 2>&-; exec git rev-parse --branches --tags --revs-only HEAD --symbolic-full-name --branches --tags HEAD`,
      ),
    }),
  };
}

/** Runs a bash recipe in a new folder, and returns the folder that it ends in. */
export function repo(recipe) {
  const root = mkdtempSync(join(tmpdir(), "case-"));
  const script = `${HELPERS}\n{ ${recipe}\n} >/dev/null 2>&1; printf %s "$PWD"`;
  return at(execFileSync("bash", ["-c", script], { cwd: root, encoding: "utf8" }));
}

/** How many cases a property test runs, and from which seed. */
export const propertyRuns = (quick) => ({
  numRuns: Number(process.env.CASES ?? quick),
  seed: Number(process.env.SEED ?? 1),
  endOnFailure: true,
});
export const PROPERTY_TIMEOUT = 3 * 3600_000;
