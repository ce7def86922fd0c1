import { describe, expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

describe.each([".dotfiles", ".local/share/dotfiles"])("a git folder in the work tree, at %s", (folder) => {
  function dotfiles(extra = "") {
    const git = `git --git-dir=${folder} --work-tree=.`;
    const home = repo(
      `git init -q --bare ${folder}; echo a >rc; ${git} add rc; ${git} commit -qm c; echo n >notes; ${extra}`,
    );
    return {
      home,
      env: { GIT_DIR: folder, GIT_WORK_TREE: "." },
      ask: (args) => home.sh(`${git} ${args}`),
    };
  }

  test("is not listed, so the first row is a file of the user's", async () => {
    const { home, env, ask } = dotfiles();
    const app = await open(home, { env });
    expect(app.words()).not.toMatch(/\.dotfiles|\.local/);
    await app.press("d", "y");
    expect(home.sh("ls")).toBe("rc\n");
    expect(ask("log --format=%s")).toBe("c\n");
  });

  test("stays when the folder around it is staged, stashed or deleted", async () => {
    const { home, env, ask } = dotfiles("mkdir -p .local; echo x >.local/x");
    const app = await open(home, { env });
    await app.press("A");
    expect(ask("ls-files")).toBe(".local/x\nnotes\nrc\n");
    await app.press("z", "S", "u");
    expect(ask("ls-tree -r --name-only stash^3")).toBe(".local/x\nnotes\n");
    await app.press("z", "g", "d", "y");
    expect(home.sh("ls -A .local 2>&- || true")).not.toContain("x");
    expect(ask("log --format=%s")).toBe("c\n");
  });

  test.each(["clean -fd", "clean -fdx", "add -A", "stash -u"])("is not taken by a typed %s", (command) => {
    const { home, env, ask } = dotfiles();
    const { code, stderr } = home.stages(command.split(" "), env);
    expect(stderr).toContain("which is the repository itself");
    expect(code).not.toBe(0);
    expect(ask("ls-files")).toBe("rc\n");
    expect(home.read("notes")).toBe("n\n");
  });

  test("is named before a command that is not known", () => {
    const { home, env } = dotfiles();
    expect(home.stages(["pack-refs"], env).stderr).toContain(`Git sees ${folder}/ as untracked files`);
  });
});
