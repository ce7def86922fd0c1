import { expect, test } from "vitest";
import { runStep } from "../../src/commands/slow-steps.js";
import { catalogue as text } from "../../src/messages/en/catalogue.js";
import { pastStopping } from "../../src/model/long-work.js";

test("a slow step stops offering Ctrl-C once it is too late for that", async () => {
  let reported;
  const frontEnd = { signal: new AbortController().signal, progress: (...report) => (reported = report) };
  await runStep({ text, frontEnd }, "running", async (work) => {
    await work.advance(1, 2);
    await expect.poll(() => reported).toEqual([expect.stringContaining("1/2"), true]);
    await pastStopping(work).advance(2, 2);
    await expect.poll(() => reported).toEqual([expect.stringContaining("2/2"), false]);
  });
});
