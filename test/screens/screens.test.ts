import { describe, expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";
import { SHOP } from "../support/shop.js";

/** Each screen's keys, and something on it that is the last to arrive. */
const SCREENS = [
  ["The board", [], /@@ function/],
  ["After staging a file", ["j", "a"], /Controller.java: last/],
  ["In the diff", ["Enter"], /┃/],
  ["The three versions of a file", ["Esc", ..."jjjjjj", "V"], /index.ts: three versions/],
  ["A question", ["V", "d"], /Discard the changes.*@@|@@.*Discard the changes/],
  ["A preview of a stash", ["n", "k", "n", "s"], /index.ts: staging(?!.*whole cents).*\(preview\)/],
  ["After a commit", ["Esc", "c", "Round to the nearest cent", "Enter"], /as commit/],
  ["The help", ["?"], /Esc close/],
];

describe.each([
  [80, 24],
  [45, 50],
  [160, 12],
])("%ix%i", (width, height) => {
  test("the main screens look as their snapshot does", async () => {
    const dates = { GIT_AUTHOR_DATE: "1700000100 +0000", GIT_COMMITTER_DATE: "1700000100 +0000" };
    const app = await open(repo(SHOP), { width, height, env: dates });
    // Line counts arrive at their own pace, so they are blanked.
    const pages = [];
    for (const [title, keys, arrived] of SCREENS) {
      await app.press(...keys);
      await app.shows(arrived);
      pages.push(
        `# ${title}\n\n${app.screen().replace(/ \+\d+( -\d+)? (?=[│┤])/g, (counts) => " ".repeat(counts.length))}\n`,
      );
    }
    await expect(pages.join("\n")).toMatchFileSnapshot(`${width}x${height}.txt`);
  });
});
