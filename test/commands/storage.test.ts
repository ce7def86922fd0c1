import { expect, test } from "vitest";
import { repo } from "../support/repo.js";
import { gitIsAtLeast } from "../undo/git-version.js";

test("a preview is refused with a repository extension that is not known to be copied", () => {
  // In any repository of a later format, such as reftable, git itself refuses an extension that it does not know.
  const project = repo(
    "export GIT_DEFAULT_REF_FORMAT=files; base; echo x >>f; git config extensions.somethingNew true",
  );
  expect(project.stages(["-n", "add", "f"])).toMatchObject({
    code: 128,
    stderr: expect.stringContaining("cannot be previewed: extensions.somethingnew"),
  });
  expect(project.status()).toBe(" M f\n");
});

test.skipIf(!gitIsAtLeast(55)).each(["GIT_REFERENCE_BACKEND", "extensions.refstorage"])(
  "with the refs kept elsewhere by %s, a preview drops no stash entry, and undo brings one back",
  (cause) => {
    const project = repo(
      `mkdir refs; export GIT_REFERENCE_BACKEND=files://$PWD/refs; base; echo x >>f; git stash -q`,
    );
    const backend = `files://${project.dir}/../refs`;
    const env = cause.startsWith("GIT") ? { GIT_REFERENCE_BACKEND: backend } : {};
    const stashes = () => project.sh(`GIT_REFERENCE_BACKEND=${backend} git stash list`);
    const before = stashes();
    expect(before).toContain("stash@{0}");
    expect(project.stages(["-n", "stash", "drop"], env).stderr).toContain(`cannot be previewed: ${cause}`);
    expect(stashes()).toBe(before);
    project.stages(["stash", "drop"], env);
    expect(stashes()).toBe("");
    project.stages(["undo"], env);
    expect(stashes()).toBe(before);
  },
);
