import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PROGRAM, repo } from "../support/repo.js";
import { inShell, inTerminal } from "../support/terminal.js";

async function expectRestored(shell) {
  await expect.poll(() => shell.emulator.buffer.active.type).toBe("normal");
  shell.type("stty -a | grep -o -- '-*icanon'; echo checked$((1 + 1))\r");
  await shell.shows(/^icanon\nchecked2/m);
  expect(shell.emulator.modes).toMatchObject({ mouseTrackingMode: "none", wraparoundMode: true });
  expect(shell.written().lastIndexOf("\x1b[?25h")).toBeGreaterThan(shell.written().lastIndexOf("\x1b[?25l"));
}

/** Starts the app from a shell in such a way that its process id is known. */
async function startFromShell(project, node = "") {
  const shell = await inShell(project);
  shell.type(`sh -c 'echo $$ >../pid; exec ${process.execPath} ${node} ${PROGRAM}'\r`);
  await shell.shows("Unstaged 1");
  return { shell, pid: Number(project.read("../pid")) };
}

test.each(["q", "\x03", "SIGTERM", "SIGHUP", "SIGINT"])(
  "the terminal is restored after %j",
  async (ending) => {
    const { shell, pid } = await startFromShell(repo("base; echo x >>f"));
    expect(shell.emulator.buffer.active.type).toBe("alternate");
    if (ending.startsWith("SIG")) process.kill(pid, ending);
    else shell.type(ending);
    await shell.shows(/ready> *\n*$/);
    await expectRestored(shell);
  },
);

const FAULT = `throw new Error("planted fault")`;
/** Makes a function fail from now on, and has the screen drawn again at another width. */
const breaking = (method) =>
  `${method} = () => { ${FAULT}; }; process.stdout.columns--; process.stdout.emit("resize")`;

test.each([
  ["an exception", FAULT],
  ["a rejection", `(async () => { ${FAULT}; })()`],
  ["a component that throws", breaking("String.prototype.padStart")],
  ["a fault in Ink's own drawing", breaking("String.prototype.trimEnd")],
])("after %s the terminal is restored, with one line that leads to the details", async (_name, fault) => {
  const project = repo("base; echo x >>f");
  writeFileSync(`${project.dir}/../crash.cjs`, `process.on("SIGUSR2", () => { ${fault}; });`);
  const { shell, pid } = await startFromShell(project, "-r ../crash.cjs");
  await shell.shows("+ x");
  process.kill(pid, "SIGUSR2");
  await shell.shows(/ready> *\n*$/);
  const [, file] = /git stages: an unexpected error occurred\. Its details are in (\S+)/.exec(
    shell.written(),
  );
  expect(shell.history()).toMatch(/^git stages: an unexpected error/m);
  expect(shell.written()).not.toContain("planted fault");
  expect(readFileSync(file, "utf8")).toMatch(/Error: planted fault\n +at /);
  await expectRestored(shell);
});

test("Ctrl-Z gives the terminal back, and fg repaints at the new size", async () => {
  const project = repo("base; echo x >>f");
  const { shell } = await startFromShell(project);
  shell.type("\x1a");
  await shell.shows("Stopped");
  await expectRestored(shell);
  shell.resize(100, 20);
  shell.type("touch meanwhile; fg\r");
  await shell.shows(/^┌.{98}┐$[^]*\? meanwhile/m);
  shell.type("a");
  await expect.poll(project.status).toBe("M  f\n?? meanwhile\n");
});

test("animating a full screen leaves the scrollback alone, and writes only lines that change", async () => {
  const project = repo("base; touch u{1..200}");
  const shell = await inShell(project, { env: { CI: "true" } });
  shell.type("seq -f 'line %g' 100; stages\r");
  await shell.shows("Untracked 200");
  const start = shell.written().length;
  shell.type("A");
  await shell.shows(/─>.A u1 /);
  await shell.shows(/│ +│ +│›A u1 /);
  const animation = shell.written().slice(start);
  expect(animation).not.toMatch(/\x1b\[[23]J|\x1bc|Commits/);
  shell.type("q");
  await shell.shows(/ready> *\n*$/);
  expect(shell.history().match(/^line \d+$/gm)).toHaveLength(100);
  expect(project.git("ls-files -o")).toBe("");
});

test("the parts that load late arrive: line counts and syntax colours", async () => {
  const terminal = inTerminal(
    repo("base; echo 'const a = 1;' >>f; mv f a.ts; git add -N a.ts; echo 'const b = 2;' >0.ts"),
  );
  await terminal.shows(/\? 0.ts +\+1[^]*R a.ts ← f +\+1/);
  await expect.poll(terminal.written).toContain("\x1b[35mconst");
});

test("a refresh that finds nothing new writes nothing", async () => {
  const project = repo("base; git config stages.watch poll");
  const trace = `${project.dir}/../trace`;
  const terminal = inTerminal(project, { env: { GIT_TRACE: trace } });
  await terminal.shows("Nothing has changed");
  const statuses = () => project.read("../trace").match(/git status/g).length;
  // A poll later, the last bytes of that frame have arrived too.
  const atStart = statuses();
  await expect.poll(statuses).toBeGreaterThan(atStart + 1);
  const [written, seen] = [terminal.written().length, statuses()];
  await expect.poll(statuses).toBeGreaterThan(seen + 2);
  expect(terminal.written()).toHaveLength(written);
  project.sh("touch u");
  await terminal.shows("? u");
});

test("it follows resizes down to one cell and back, with the help open", async () => {
  const terminal = inTerminal(repo("base; touch a-fairly-long-file-name-{1..30}"));
  await terminal.shows("Untracked 30");
  terminal.type("?");
  terminal.resize(40, 10);
  await terminal.shows(/^ main.*(\n.*){8}\n.*Esc close$/);
  terminal.resize(2, 1);
  await terminal.shows(/^m.?$/);
  terminal.resize(1, 1);
  terminal.resize(120, 40);
  terminal.type("?");
  await terminal.shows(/^┌.{118}┐$/m);
});

test("keys typed before the first frame are kept, and quitting waits for them", async () => {
  const project = repo("base; touch a b");
  const terminal = inTerminal(project);
  terminal.type("jaq");
  expect((await terminal.exited).exitCode).toBe(0);
  expect(project.status()).toBe("A  b\n?? a\n");
});

test("the terminal's cursor is at the caret, where an input method opens, and goes with the field", async () => {
  const terminal = inTerminal(repo("base; echo x >>f; git add f"));
  await terminal.shows("Staged 1");
  terminal.type("c日本語\x1b[D");
  await terminal.shows("> 日本語");
  const line = terminal.screen().split("\n").indexOf(" > 日本語");
  await expect
    .poll(() => [terminal.emulator.buffer.active.cursorX, terminal.emulator.buffer.active.cursorY])
    .toEqual([7, line]);
  const cursorShown = () =>
    terminal
      .written()
      .match(/\x1b\[\?25[hl]/g)
      .at(-1) === "\x1b[?25h";
  expect(cursorShown()).toBe(true);
  terminal.type("\x1b");
  await expect.poll(cursorShown).toBe(false);
});

test("work that is reset elsewhere is named and comes back, and the copies go with the program", async () => {
  const project = repo("base; echo mine >f");
  const { shell } = await startFromShell(project);
  await expect.poll(() => project.sh("cat .git/stages/copies/*/files/* || true")).toBe("mine\n");
  project.sh("git reset -q --hard");
  await shell.shows(/git reset --hard[^]*z brings back/);
  shell.type("z");
  await shell.shows("Brought back f");
  expect(project.read("f")).toBe("mine\n");
  shell.type("q");
  await shell.shows(/ready> *\n*$/);
  expect(project.sh("ls .git/stages/copies")).toBe("");
});
