import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { App } from "../../components/app.js";
import { findRepo } from "../../src/git/repo.js";
import { catalogue as text } from "../../src/messages/en/catalogue.js";
import { flightOf } from "../../src/model/flight.js";
import { pathFromText } from "../../src/model/path.js";
import { paint } from "../../src/print/paint.js";
import { printedBoard } from "../../src/print/printed-board.js";
import { appReducer, initialState } from "../../src/state/app-state.js";
import { createStore } from "../../src/state/create-store.js";
import { makeTheme } from "../../src/view/theme.js";
import { renderAt } from "../support/draw.js";
import { PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";

const folder = fc.constantFrom(
  ...[
    "src",
    "web",
    "app",
    "components",
    "(shop)",
    "[id]",
    "main",
    "java",
    "com",
    "test",
    "v1",
    "v2",
    "注文",
    "café",
  ],
  ...["customer-notifications-service", "customer-notifications-worker", "customer-notification-service"],
);
const name = fc.constantFrom(
  ...[
    "index.ts",
    "page.tsx",
    "mod.rs",
    "README.md",
    "retry_policy_test.go",
    "請求書のテンプレート.md",
    "🍰.txt",
  ],
  ...["InvoiceController.java", "InvoiceControllers.scss", "20240101120000_add_users_table.sql"],
  ...["AbstractInvoiceLineItemRepositoryTest.java", "AbstractInvoiceLineSumsRepositoryTest.java"],
);
const file = fc.record({
  path: fc
    .tuple(fc.array(folder, { maxLength: 6 }), name)
    .map(([folders, last]) => [...folders, last].join("/")),
  places: fc.constantFrom(["untracked"], ["unstaged"], ["staged"], ["unstaged", "staged"]),
});
const files = fc.uniqueArray(file, {
  selector: ({ path }) => path,
  minLength: 2,
  maxLength: 25,
  size: "max",
});
const size = fc.record({ width: fc.integer({ min: 40, max: 210 }), height: fc.integer({ min: 8, max: 50 }) });

/** Fitting reads no file, so a snapshot stands for the repository, and a run can afford many of them. */
const snapshotOf = (all) => ({
  listing: { flags: [], openFolders: new Set() },
  branch: { name: "main", oid: "1".repeat(40), upstream: null, ahead: 0, behind: 0 },
  lastCommit: "Start",
  state: { operations: [] },
  stashes: [{ oid: "2".repeat(40), position: 0, message: "On main: notes" }],
  changes: all.flatMap(({ path, places }) =>
    places.map((place) => ({
      path: pathFromText(path),
      place,
      kind: place === "untracked" ? "file" : "modified",
    })),
  ),
});

const widest = (lines) => Math.max(...lines.map((line) => stringWidth(line)));
const nameOf = (path) => Buffer.from(path, "latin1").toString().split("/").at(-1);

/** `lines` are the rows as drawn, and `paths` what they stand for. */
function expectReadable(lines, paths) {
  // Of a row, only its first cell's text counts: neither its column nor its letter may be all that tells it apart.
  const labels = lines.map((line) => /^[│›\s]*(?:[M?·] +)+([^│]*)/.exec(line)[1].replace(/ +/g, " ").trim());
  expect(labels).toEqual([...new Set(labels)]);
  paths
    .map(nameOf)
    .forEach((whole, at) => expect(labels[at]).toContain(stringWidth(whole) <= 22 ? whole : ""));
}

test(
  "on the board, no two rows read the same, ordinary names are whole and nothing is wider than the pane",
  { timeout: PROPERTY_TIMEOUT },
  async () => {
    const found = await findRepo(repo("base").dir);
    const terminal = { isLent: () => false };
    const destination = fc.constantFrom("staged", "untracked", "stash", "commit", "discarded");
    fc.assert(
      fc.property(files, size, destination, (all, { width, height }, to) => {
        const snapshot = snapshotOf(all);
        const config = new Map([
          ["stages.animation", "none"],
          ["stages.watch", "poll"],
        ]);
        const store = createStore(
          appReducer(initialState(config), { type: "repositoryRead", snapshot, commits: [] }),
        );
        const app = () => <App workspace={{ repo: found, config }} terminal={terminal} store={store} />;
        const ink = renderAt(app(), width, height);
        const lines = ink.screen().split("\n");
        expect(lines).toHaveLength(height);
        expect(widest(lines)).toBeLessThanOrEqual(width);
        const rows = lines.slice(2, 2 + lines.slice(2).findIndex((line) => !/^│[│›\s]*[M?·] /.test(line)));
        expect(rows.length).toBeGreaterThan(0);
        expectReadable(
          rows,
          store
            .getState()
            .board.rows.slice(0, rows.length)
            .map(({ path }) => path),
        );

        const moves = snapshot.changes.flatMap(({ path, place }) =>
          place === to ? [] : { path, from: place, to },
        );
        store.dispatch({
          type: "previewShown",
          flight: flightOf({ before: snapshot, after: snapshot, moves }, true),
        });
        ink.rerender(app());
        expect(widest(ink.screen().split("\n"))).toBeLessThanOrEqual(width);
        ink.unmount();
      }),
      propertyRuns(60),
    );
  },
);

test("the same holds for the printed table", { timeout: PROPERTY_TIMEOUT }, () => {
  const theme = makeTheme({ colour: false, emphasis: false, ascii: false });
  fc.assert(
    fc.property(files, size, (all, { width }) => {
      const snapshot = snapshotOf(all);
      const options = { width, glyphs: theme.glyphs, text, base: "", spoken: false, hints: true };
      const lines = printedBoard(snapshot, options).map((line) =>
        stripVTControlCharacters(paint(line, theme)),
      );
      expect(widest(lines)).toBeLessThanOrEqual(width);
      const rows = lines.filter((line) => /^[│\s]*[M?·] /.test(line) && !line.includes("@0"));
      expect(rows).toHaveLength(all.length);
      expectReadable(rows, [...new Set(snapshot.changes.map(({ path }) => path))].sort());
    }),
    propertyRuns(300),
  );
});
