import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repo } from "../support/repo.js";

// A git that is too old for reftable ignores the request, and the run would then prove nothing about it.
test("the tests' repositories keep their refs in the format that REFS names", () => {
  const { dir } = repo("base");
  const format = existsSync(join(dir, ".git/reftable/tables.list")) ? "reftable" : "files";
  expect(format).toBe(process.env.REFS || "files");
});
