import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll } from "vitest";

// Neither the machine's git settings nor its locale may reach a test.
for (const name of Object.keys(process.env)) {
  if (/^(GIT_|LC_|XDG_|LANGUAGE$|EDITOR$|VISUAL$|EMAIL$|NO_COLOR$|FORCE_COLOR$|COLUMNS$)/.test(name))
    delete process.env[name];
}
// The home and temporary folder is reached through a symlink, as the temporary folder of macOS is.
const root = mkdtempSync(join(tmpdir(), "stages-test-"));
const home = join(root, "link");
mkdirSync(join(root, "home"));
symlinkSync("home", home);
writeFileSync(
  join(home, ".gitconfig"),
  `[user]
name = Test
email = test@example.com
[init]
defaultBranch = main
[protocol "file"]
allow = always
[gc]
auto = 0
[maintenance]
auto = false
`,
);
Object.assign(process.env, {
  HOME: home,
  TMPDIR: home,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CEILING_DIRECTORIES: home,
  // REFS=reftable makes that the format of every new repository. Git before 2.45 ignores it.
  GIT_DEFAULT_REF_FORMAT: process.env.REFS || "files",
  PATH: [resolve("test/support/bin"), process.env.PATH].join(delimiter),
  LANG: "C.UTF-8",
  TERM: "xterm-256color",
  // The bash of macOS would otherwise greet every terminal with advice to use zsh.
  BASH_SILENCE_DEPRECATION_WARNING: "1",
});
afterAll(() => rmSync(root, { recursive: true, force: true }), 120_000);
