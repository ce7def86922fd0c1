import { expect, test } from "vitest";
import { Footer } from "../../components/footer.js";
import { Header } from "../../components/header.js";
import { draw } from "../support/draw.js";

const branch = { name: "main", oid: "5725bd9".padEnd(40, "0"), upstream: "origin/main", ahead: 1, behind: 2 };
const header = (width, props = {}, name = "main") =>
  draw(
    <Header
      width={width}
      head={{ branch: { ...branch, name }, lastCommit: "Skip empty cart lines" }}
      showCommit={false}
      filter=""
      helpKey="?"
      {...props}
    />,
  );

test("the header gives the branch, its upstream and how far apart they are", () => {
  expect(header(40)).toBe(" main → origin/main ↑1 ↓2        ? help");
  expect(header(60, { showCommit: true, filter: "go" })).toBe(
    " main → origin/main ↑1 ↓2   5725bd9 Skip empty…  filter: go",
  );
});

test.each([80, 40, 20, 12])("at %i columns the counts outlast a long branch name", (width) => {
  const line = header(
    width,
    {},
    "feature/JIRA-2041-let-customers-change-the-shipping-address-after-the-checkout",
  );
  expect(line).toMatch(/^ f.*….*t ↑1 ↓2/);
  expect(line.length).toBeLessThanOrEqual(width);
});

test("the footer drops the offers that do not fit, and never the last", () => {
  const offers = [
    ["a", "stage"],
    ["Enter", "a long label"],
    ["z", "undo"],
  ];
  expect(draw(<Footer width={26} offers={offers} always={[["q", "quit"]]} />)).toBe(
    " a stage  z undo  q quit",
  );
});
