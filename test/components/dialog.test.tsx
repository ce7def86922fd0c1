import { expect, test } from "vitest";
import { Dialog } from "../../components/dialog.js";
import { draw } from "../support/draw.js";

const drawn = (dialog, width, height) =>
  draw(<Dialog dialog={dialog} top={0} width={width} height={height} />);

test("a question that is short of room counts the files that it cannot list, and keeps its note", () => {
  const items = ["src/cart.ts", "src/checkout.ts", "src/refund.ts", "src/tax.ts"];
  const question = { kind: "question", title: "Discard 4 files?", items, notes: ["You can undo this."] };
  expect(drawn(question, 40, 4)).toMatchInlineSnapshot(`
    " Discard 4 files?
       src/cart.ts
       and 3 more
     You can undo this."
  `);
});

test("a menu shows each command where it fits, and scrolls to the selected item", () => {
  const items = [
    { key: "t", label: "tracked files", command: "git stash" },
    { key: "u", label: "untracked too", command: "git stash --include-untracked" },
    { key: "s", label: "staged only", command: "git stash --staged" },
  ];
  expect(drawn({ kind: "menu", title: "Stash what?", items, selected: 2 }, 44, 3)).toMatchInlineSnapshot(`
    " Stash what?
       u  untracked too
     › s  staged only     git stash --staged"
  `);
});

test("a field wraps under a hook's last words, which are escaped", () => {
  const field = { before: "Round prices to the nearest cent", after: "\n\nWhy" };
  const prompt = { kind: "prompt", title: "Message:", field, output: "one\ntwo\nlint: \x1b]0;no\x07" };
  expect(drawn(prompt, 24, 6)).toMatchInlineSnapshot(`
    " two
     lint: \\x1b]0;no\\x07
     Message:
     > Round prices to the
       nearest cent
    "
  `);
});
