import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { PROGRAM, repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

const GIT_COMPLETION = "/usr/share/bash-completion/completions/git";

const SHELLS = {
  bash: { command: ["bash", "--norc", "-i"], init: 'eval "$(git stages shell-init bash)"', status: "$?" },
  zsh: { command: ["zsh", "-f", "-i"], init: 'eval "$(git stages shell-init zsh)"', status: "$?" },
  fish: {
    command: ["fish", "--no-config", "-i"],
    init: "git stages shell-init fish | source",
    status: "$status",
  },
};

/** `npm test` needs only Node and git. CI installs the shells, so there nothing is skipped. */
const lacks = (name) => !process.env.CI && spawnSync(name, ["--version"]).error !== undefined;

async function start(name, recipe) {
  const { command, init, status } = SHELLS[name];
  const project = repo(`mkdir bin; ln -s ${PROGRAM} bin/git-stages; ${recipe}`);
  const terminal = inTerminal(project, {
    command,
    rows: 50,
    cols: 100,
    env: { PATH: `${project.dir}/../bin:${process.env.PATH}`, GIT_PAGER: "cat" },
  });
  let count = 0;
  /** What a line printed, ending with its exit status. */
  const run = async (line) => {
    terminal.type(`clear; ${line}; echo "exit ${status}" end${++count}\r`);
    await terminal.shows(new RegExp(`^exit \\d+ end${count}$`, "m"));
    return /^[^]*^exit \d+/m.exec(terminal.screen())[0];
  };
  await run(init);
  return { ...project, run, terminal };
}

test.for(Object.keys(SHELLS))(
  "in %s, plain git draws the table on a terminal and is otherwise as it was",
  async (name, { skip }) => {
    skip(lacks(name), `${name} is not installed`);
    const shell = await start(name, "base; echo x >>f; touch 'a b'");
    expect(await shell.run("git status")).toMatch(/Untracked 1[^]*exit 0/);
    expect(await shell.run("git add 'a b'")).toMatch(/· a b ─+> A a b/);
    expect(await shell.run("git restore f")).toMatch(/Discarded 1[^]*exit 0/);
    expect(shell.status()).toBe('A  "a b"\n');
    expect(await shell.run("git add missing")).toMatch(/fatal: pathspec[^]*exit 128/);
    for (const line of [
      "git status | cat",
      "git status --porcelain",
      "git status -sb",
      "sh -c 'git status'",
      "git rm -n --cached 'a b'",
      "git log",
    ]) {
      expect(await shell.run(line), line).toMatch(/^[^│]*exit 0$/);
    }
    expect(await shell.run("git switch -c topic")).toMatch(/HEAD +main → topic[^]*exit 0/);
    shell.sh("echo y >>f");
    expect(await shell.run("git checkout f")).toMatch(/Discarded 1[^]*exit 0/);
    shell.sh("git config stages.verbose false; git config stages.reset.verbose extended");
    expect(await shell.run("git status")).toContain("On branch topic");
    expect(await shell.run("git reset")).toMatch(/\? a b <─+/);
    expect(await shell.run("cd /; git status")).toMatch(/fatal: not a git repository[^]*exit 128/);
  },
);

test.for([
  ["bash", `source ${GIT_COMPLETION}; eval "$(git stages completion bash)"`],
  ["zsh", 'autoload -U compinit; compinit -u -D; eval "$(git stages completion zsh)"'],
  ["fish", "set fish_complete_path $__fish_data_dir/completions; git stages completion fish | source"],
])(
  "in %s, git's completion still works, and ours completes our commands",
  async ([name, setup], { skip }) => {
    skip(
      lacks(name) || (!process.env.CI && name === "bash" && !existsSync(GIT_COMPLETION)),
      `${name} or its completion is not installed`,
    );
    const shell = await start(name, "base; touch unmistakable");
    await shell.run(setup);
    shell.terminal.type("git add unmis\t");
    await shell.terminal.shows("git add unmistakable");
    shell.terminal.type("\x15git stages shell-i\t");
    await shell.terminal.shows("git stages shell-init");
  },
);
