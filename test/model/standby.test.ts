import { expect, onTestFinished, test } from "vitest";
import { dismissStandby, keepStandby, runOnStandby } from "../../src/git/standby.js";
import { repo } from "../support/repo.js";

function waitingIn(project) {
  const site = { top: project.dir };
  keepStandby(site, process.env);
  onTestFinished(() => dismissStandby(site));
  return site;
}

test("a waiting process hands git each argument untouched, and runs once", async () => {
  const site = waitingIn(repo("base"));
  const words = ["$(touch pwned)", " two  spaces ", "back\\slash\\", "*", "日本語", "a;b`c`"];
  const { code, stdout } = await runOnStandby(site, ["rev-parse", "--sq-quote", ...words]);
  expect([code, stdout.toString()]).toEqual([0, `${words.map((word) => ` '${word}'`).join("")}\n`]);
  expect(runOnStandby(site, ["status"])).toBeUndefined();
});

test("an argument that is no single line is left to the ordinary way, and git's failure comes back whole", async () => {
  const project = repo("base; touch n");
  const site = waitingIn(project);
  expect([runOnStandby(site, ["add", "n\n"]), runOnStandby(site, ["add", "", "n"])]).toEqual([
    undefined,
    undefined,
  ]);
  const { code, stderr } = await runOnStandby(site, ["add", "missing"]);
  expect([code, project.status()]).toEqual([128, "?? n\n"]);
  expect(stderr).toContain("missing");
});
