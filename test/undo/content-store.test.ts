import { mkdtempSync, readdirSync, truncateSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ContentStore, hashOf, readInChunks } from "../../src/undo/content-store.js";
import { filesIn } from "../support/repo.js";

const newStore = () => new ContentStore(mkdtempSync(join(tmpdir(), "store-")));
const contents = (count) => Array.from({ length: count }, (_, at) => (at === 0 ? "" : `content ${at};`));
const hash = (content) => hashOf(Buffer.from(content));
const fill = (store, all) =>
  store.addSmall(all.length, async (add) =>
    all.forEach((content) => add(hash(content), Buffer.from(content))),
  );
const everyByte = (store) =>
  filesIn(store.folder)
    .map(([, , bytes]) => bytes)
    .join("");

async function read(store, content) {
  const [location, chunks] = [new ContentStore(store.folder).locate(hash(content)), []];
  if (location) await readInChunks(location, (chunk) => chunks.push(chunk));
  return location && Buffer.concat(chunks).toString();
}

test.each([3, 500])("each of %i contents is found by its hash, and is kept once", async (count) => {
  const [store, all] = [newStore(), contents(count)];
  await fill(store, [...all, ...all]);
  expect(await Promise.all(all.map((content) => read(store, content)))).toEqual(all);
  expect(await read(store, "other")).toBeUndefined();
  expect(everyByte(store).split("content 1;")).toHaveLength(2);
});

test.each([3, 500])("of %i contents, those that are not wanted leave no byte behind", async (count) => {
  const [from, store, all] = [newStore(), newStore(), contents(count)];
  await fill(from, all);
  await store.takeFrom(from, new Set(all.filter((content) => content !== "content 1;").map(hash)));
  expect([await read(store, "content 2;"), await read(store, "")]).toEqual(["content 2;", ""]);
  expect(everyByte(store)).not.toContain("content 1;");
  await store.keepOnly(new Set([hash("content 2;")]));
  expect(everyByte(store)).toBe("content 2;");
});

test("a batch that was cut short holds nothing", async () => {
  const store = newStore();
  await fill(store, contents(50));
  truncateSync(join(store.folder, "batches", readdirSync(join(store.folder, "batches"))[0]), 100);
  expect(await read(store, "content 1;")).toBeUndefined();
});
