import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { asOrdinaryUser, USER_HAS_GIT } from "../support/ordinary-user.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

test.runIf(USER_HAS_GIT)("the board says that it cannot read a file, and carries on", async () => {
  const project = repo("base; echo n >closed; chmod 000 closed; echo x >>f");
  const terminal = inTerminal(project, { command: asOrdinaryUser(project), cols: 160 });
  await terminal.shows(`cannot use ${project.dir}/closed: permission is denied.`);
  terminal.type("ja");
  await terminal.shows("Staged 1");
});

test("a command whose preview cannot be made is still asked about, run and undone", async () => {
  const project = repo("base; echo x >>f");
  const env = { TMPDIR: "/missing" };
  const terminal = inTerminal(project, { args: ["restore", "f"], env });
  await terminal.shows("[y/N]");
  terminal.type("y\r");
  expect([(await terminal.exited).exitCode, project.status()]).toEqual([0, ""]);
  project.stages(["undo"], env);
  expect(project.status()).toBe(" M f\n");
});

test("an unexpected error in one key's work is a line on the board, which carries on", async () => {
  const project = repo("base; echo x >>f");
  writeFileSync(
    `${project.dir}/../fault.cjs`,
    `const processes = require("node:child_process");
     const { spawn } = processes;
     processes.spawn = (program, args, options) => {
       if (args.join(" ").endsWith("status --porcelain")) throw new TypeError("planted fault");
       return spawn(program, args, options);
     };`,
  );
  const terminal = inTerminal(project, { env: { NODE_OPTIONS: "-r ../fault.cjs" }, cols: 200 });
  await terminal.shows("Unstaged 1");
  terminal.type("R");
  await terminal.shows(/an unexpected error occurred\. Its details are in \S+details\.txt/);
  expect(readFileSync(/\S+details\.txt/.exec(terminal.screen())[0], "utf8")).toContain("planted fault");
  terminal.type("a");
  await terminal.shows("Staged 1");
  expect(terminal.written()).not.toContain("planted fault");
});
