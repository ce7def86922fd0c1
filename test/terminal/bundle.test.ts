import { expect, test } from "vitest";
import { repo } from "../support/repo.js";

test("the bundle holds production React only", () => {
  const bundle = repo("true").sh(`cat ${process.cwd()}/dist/*js`);
  expect(bundle).toContain("Minified React error");
  expect(bundle).not.toContain("Invalid hook call");
});
