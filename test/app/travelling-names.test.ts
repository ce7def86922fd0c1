import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

// No other word on the screen has these letters, so any piece of the name can be told.
const NAME = "QWQXQYQZ.JJ";
const TRACKED = `new; seq 30 >${NAME}; ci; rewrite 1s/.*/a/ ${NAME}`;
const TWO_HUNKS = `${TRACKED}; rewrite 30s/.*/b/ ${NAME}`;

test.each([
  ["leaves a part behind", 80, TWO_HUNKS, ["Tab", "a"]],
  ["joins what is staged", 80, `${TRACKED}; git add .; echo b >>${NAME}`, ["a"]],
  ["takes a part to the bin", 80, TWO_HUNKS, ["Tab", "d", "y"]],
  ["passes longer names on its way to the stash", 80, `${TRACKED}; touch {W,X,Y,Z}{W,X}${NAME}.JJJ`, ["s"]],
  ["leaves the lanes", 36, TRACKED, ["d", "y"]],
])("a name that %s is never mixed with other text", async (_what, width, recipe, keys) => {
  const app = await open(repo(recipe), { width, height: 24, settings: { "stages.animation": "slow" } });
  const rows = app.state().board.rows.length;
  await app.press(...keys);
  await expect.poll(() => app.state().flight).toBeUndefined();
  const boards = app.ink.frames.map((frame) =>
    stripVTControlCharacters(frame)
      .split("\n")
      .slice(2, 2 + rows)
      .join("\n"),
  );
  expect(new Set(boards).size).toBeGreaterThan(4);
  const pieces = boards.flatMap((board) => board.match(/[QWXYZJ.]*[QWXYZJ][QWXYZJ.]*/g) ?? []);
  expect(pieces.filter((piece) => piece !== NAME && !new RegExp(`^..${NAME}.JJJ$`).test(piece))).toEqual([]);
});
