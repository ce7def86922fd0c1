import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { asOrdinaryUser, USER_HAS_GIT } from "../support/ordinary-user.js";
import { PROGRAM, repo } from "../support/repo.js";

const EDITED = "base; echo x >>f";
const failure = (line, code = 128) => ({ code, stdout: "", stderr: `git stages: ${line}\n` });

function runAsUser(project, args) {
  const [node, ...start] = asOrdinaryUser(project);
  const { status, stdout, stderr } = spawnSync(node, [...start, ...args], {
    cwd: project.dir,
    encoding: "utf8",
  });
  return { code: status, stdout, stderr };
}

const inBash = (project, line) => project.sh(`S() { "${process.execPath}" "${PROGRAM}" "$@"; }; ${line}`);

test.each([
  [["-n", "restore", "f"], "missing", "it does not exist"],
  [["-n", "restore", "f"], "f", "a file stands where a folder should be"],
])("%j with TMPDIR=%s names the folder and the way out", (args, name, cause) => {
  const project = repo(EDITED);
  const TMPDIR = `${project.dir}/${name}`;
  expect(project.stages(args, { TMPDIR })).toEqual(
    failure(
      `cannot make a temporary folder in ${TMPDIR}: ${cause}. Set TMPDIR to a folder that you can write to.`,
    ),
  );
  expect(project.status()).toBe(" M f\n");
});

test.runIf(USER_HAS_GIT)("a preview names the file that it cannot read", () => {
  const project = repo(`${EDITED}; chmod 000 f`);
  expect(runAsUser(project, ["-n", "restore", "f"])).toEqual(
    failure(`cannot use ${project.dir}/f: permission is denied.`),
  );
});

test.runIf(USER_HAS_GIT)("a command in a read-only repository says why it did nothing", () => {
  const project = repo(`${EDITED}; chmod 555 .git`);
  const { code, stderr } = runAsUser(project, ["restore", "f"]);
  project.sh("chmod 755 .git");
  expect([code, project.read("f").endsWith("x\n")]).toEqual([1, true]);
  expect(stderr).toMatch(
    /^git stages: Nothing was done.*: cannot use .*\.git\/stages.*: permission is denied\.\n$/,
  );
});

test("a git that cannot be started is one line", () => {
  const project = repo("base; mkdir ../bin; touch ../bin/git");
  expect(project.stages(["status"], { PATH: `${project.dir}/../bin` })).toEqual(
    failure("cannot start git: permission is denied."),
  );
});

test("a current folder that is gone is one line", () => {
  expect(inBash(repo("base; mkdir d; cd d"), 'rmdir "$PWD"; S status 2>&1; echo $?')).toMatch(
    /^git stages: [^\n]*folder[^\n]*\n128\n$/,
  );
});

test.runIf(existsSync("/dev/full"))("output that meets a full disk is a failure", () => {
  expect(inBash(repo(EDITED), "S status 2>&1 >/dev/full; echo $?")).toBe(
    "git stages: cannot read or write: the disk is full.\n128\n",
  );
});

test("the system's errors are in the user's language", () => {
  const { stderr } = repo(EDITED).stages(["-n", "restore", "f"], { TMPDIR: "/missing", LANG: "es_ES.UTF-8" });
  expect(stderr).toContain("no se puede crear una carpeta temporal en /missing: no existe.");
});

test.each([
  ["thrown", `process.stdout.write = () => { throw new TypeError("planted fault"); };`, {}],
  ["rejected", `process.stdout.write = () => void Promise.reject("planted fault");`, {}],
  ["met with no TMPDIR", `process.stdout.write = () => { throw "planted fault"; };`, { TMPDIR: "/missing" }],
])("an unexpected error that is %s is one line, with its details in a private file", (_name, fault, env) => {
  const project = repo("base");
  writeFileSync(`${project.dir}/../fault.cjs`, fault);
  const { code, stderr } = project.stages(["status"], { NODE_OPTIONS: "-r ../fault.cjs", ...env });
  const [, file] = /^git stages: an unexpected error occurred\. Its details are in (.*)\n$/.exec(stderr);
  expect([code, statSync(dirname(file)).mode & 0o777]).toEqual([128, 0o700]);
  expect(readFileSync(file, "utf8")).toContain("planted fault");
  rmSync(dirname(file), { recursive: true });
});
