import { expect, test } from "vitest";
import { appReducer, initialState } from "../../src/state/app-state.js";

const branch = { name: "main", oid: "1".repeat(40), upstream: null, ahead: 0, behind: 0 };
const snapshotOf = (places) => ({
  listing: { flags: [], openFolders: new Set() },
  branch,
  state: { operations: [] },
  stashes: [],
  changes: Object.entries(places).map(([path, place]) => ({ path, place, kind: "modified" })),
});
const read = (places) => ({ type: "repositoryRead", snapshot: snapshotOf(places), commits: [] });
const moved = (places, ...moves) => ({
  ...read(places),
  type: "commandSeen",
  flight: { moves, preview: false, joining: new Set() },
  notice: { tone: "done", text: "Moved." },
});
const cursorTo = (key, index) => ({ type: "cursorMoved", cursor: { key, index, lane: "unstaged" }, top: 0 });
const after = (...events) => events.reduce(appReducer, initialState(new Map()));

const THREE = { a: "unstaged", b: "unstaged", c: "unstaged" };

test("one event moves the file, the cursor and the notice together", () => {
  const staged = moved({ ...THREE, b: "staged" }, { path: "b", from: "unstaged", to: "staged" });
  expect(after(read(THREE), cursorTo("b", 1), staged)).toMatchObject({
    board: { cursor: { key: "b", lane: "staged" }, cursorLosses: 0 },
    notices: { notice: { text: "Moved." }, log: [{ moves: [{ path: "b" }] }] },
  });
});

test("a file that has left keeps a row until its flight ends, and loses its mark and the cursor at once", () => {
  const discarded = moved({ a: "unstaged", c: "unstaged" }, { path: "b", from: "unstaged", to: "discarded" });
  const flying = after(read(THREE), cursorTo("b", 1), { type: "markToggled", key: "b" }, discarded);
  expect(flying.board).toMatchObject({
    fileCount: 3,
    cursor: { key: "c" },
    cursorLosses: 1,
    marks: new Set(),
  });
  expect(appReducer(flying, { type: "flightEnded", flight: {} }).board.fileCount).toBe(3);
  expect(appReducer(flying, { type: "flightEnded", flight: flying.flight }).board.fileCount).toBe(2);
});

test("extending the marks and turning back unmarks the rows that are left", () => {
  const extend = (key, index) => ({ ...cursorTo(key, index), type: "marksExtended" });
  const down = [read(THREE), extend("b", 1), extend("c", 2)];
  expect([...after(...down).board.marks]).toEqual(["a", "b", "c"]);
  expect([...after(...down, extend("b", 1)).board.marks]).toEqual(["a", "b"]);
});

test("the log keeps only its newest entries", () => {
  const commands = Array.from({ length: 400 }, (_, at) => ({
    ...moved({}),
    notice: { tone: "done", text: `${at}` },
  }));
  const { log } = after(...commands).notices;
  expect([log.length, log.at(-1).text]).toEqual([300, "399"]);
});
