import { expect, test } from "vitest";
import { colouredLine } from "../../src/view/coloured-line.js";
import { openLesson, SOUP } from "./open-lesson.js";

test("a lesson opens on the three versions of the file that it names", async () => {
  const app = await openLesson({
    ...SOUP,
    setup: `${SOUP.setup}; write bread.txt Flour; git add .; append soup.txt Cream`,
    view: "versions",
    steps: [{ ...SOUP.steps[0], cursor: "soup.txt", goals: [{ text: "Never", stashes: 9 }] }],
  });
  await app.shows(/last commit staging area your file .* 2 \+ Basil 2 Basil 3 \+ Cream/);
});

test("a lesson opens on a file of the last commit", async () => {
  const app = await openLesson({
    ...SOUP,
    setup: `${SOUP.setup}; commit 'Add basil'`,
    view: "commits",
    steps: [{ ...SOUP.steps[0], cursor: "HEAD:soup.txt", goals: [{ text: "Never", stashes: 9 }] }],
  });
  await app.shows(/Add basil main › M soup.txt .* Add soup .* 2 \+ Basil/);
});

test("commands' output follows the repository, gives way to a diff, and changes once the step is solved", async () => {
  const app = await openLesson({
    ...SOUP,
    view: "git status --short; ls",
    steps: [{ ...SOUP.steps[0], thenView: "cat soup.txt" }],
  });
  await app.shows(/\$ git status --short ─+┴?─*┤ M soup.txt \$ ls soup.txt/);
  app.sh("echo Flour >bread.txt");
  await app.shows("M soup.txt ?? bread.txt $ ls bread.txt soup.txt");
  await app.press("G", "Enter");
  expect(app.words()).not.toContain("$ ls");
  await app.press("Esc", "A");
  await app.shows(/\$ cat soup.txt \S+ Tomatoes Basil/);
  expect(app.status()).toBe("A  bread.txt\nM  soup.txt\n");
});

test("git's colours become roles, and any other escape sequence stays text", () => {
  expect(colouredLine("* \x1b[1;32mmain\x1b[m \x1b[2Jx")).toEqual([
    { text: "* ", roles: [] },
    { text: "main", roles: ["strong", "added"] },
    { text: " \\x1b[2Jx", roles: [] },
  ]);
});
