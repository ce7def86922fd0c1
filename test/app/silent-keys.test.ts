import { expect, test } from "vitest";
import { BINDINGS } from "../../src/keys/bindings.js";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const MOVING = ["down", "up", "first", "last", "pageDown", "pageUp", "markDown", "markUp"];
const SCROLLING = ["diffDown", "diffUp"];
const PRESSED_AS = {
  enter: "Enter",
  escape: "Esc",
  space: "Space",
  tab: "Tab",
  pagedown: "PgDn",
  pageup: "PgUp",
  "shift-down": "Shift-Down",
  "shift-up": "Shift-Up",
};

test("with nothing to act on, only moving, scrolling and Esc are silent", async () => {
  const app = await open(repo("base"));
  const silent = [];
  for (const { id, keys } of BINDINGS) {
    const [screen, left] = [app.screen(), app.left.length];
    await app.press(PRESSED_AS[keys[0]] ?? keys[0]);
    if (app.screen() === screen && app.left.length === left) silent.push(id);
    await app.press("Esc", "Esc");
  }
  expect(silent.sort()).toEqual([...MOVING, ...SCROLLING, "back"].sort());
});
