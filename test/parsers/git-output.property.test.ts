import fc from "fast-check";
import { expect, test } from "vitest";
import { findRepo } from "../../src/git/repo.js";
import { readSnapshot, STATUS } from "../../src/git/status.js";
import { catalogue } from "../../src/messages/en/catalogue.js";
import { nameCommand } from "../../src/model/name-command.js";
import { parseRawDiff, parseStatus } from "../../src/model/porcelain.js";
import { parseTransferReport } from "../../src/model/ref-changes.js";
import { ENTRY_FORMAT, LINE_FORMAT, parseReflogLines, parseReflogs } from "../../src/model/reflog.js";
import { linesAdded, NO_TRACES } from "../../src/model/traces.js";
import { printedBoard } from "../../src/print/printed-board.js";
import { makeTheme } from "../../src/view/theme.js";
import { PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";
import { asBuffer, bytesLike } from "./inputs.js";

const project = repo(
  `cloned; seq 50 99 >r; ci; git commit --amend -m again; git reset HEAD~; ci; git switch -c o; echo o >f; ci
   git switch main; git rebase o; git reset --hard HEAD~; echo m >f; ci; git merge o
   git mv r 'r é'; echo x >>'r é'; mkdir d; touch d/u i; echo i >.git/info/exclude`,
);
const snapshot = await readSnapshot(await findRepo(project.dir));
const check = (samples, words, property) =>
  fc.assert(fc.property(bytesLike(samples, words).map(asBuffer), property), propertyRuns(300));
const options = { timeout: PROPERTY_TIMEOUT };
const notText = (values) => values.filter((value) => typeof value !== "string");

test("any status is parsed, and drawn with no control character", options, () => {
  const { glyphs } = makeTheme({ colour: false }, new Map());
  const look = { text: catalogue, glyphs, base: "", width: 80, spoken: false, hints: true };
  const words = [
    "\0",
    " ",
    "\x001 ",
    "\x002 ",
    "\0u ",
    "\0? ",
    "\0# branch.",
    "R",
    "S",
    "000000",
    "/",
    "\x1b",
  ];
  check([project.git(`${STATUS.join(" ")} --ignored`)], words, (output) => {
    const { branch, changes } = parseStatus(output);
    expect(notText(changes.flatMap(({ path, kind }) => [path, kind]))).toEqual([]);
    const drawn = printedBoard({ ...snapshot, branch, changes }, look).flat();
    expect(drawn.map(({ text }) => text).join("")).not.toMatch(/[\0-\x1f\x7f-\x9f]/);
  });
});

test("any raw diff is parsed", options, () => {
  check(
    [project.git("diff-tree -r --raw -z --no-renames o origin/main")],
    ["\0", " ", ":", "T"],
    (output) => {
      expect(notText(parseRawDiff(output).flatMap(({ path, kind }) => [path, kind]))).toEqual([]);
    },
  );
});

test("any report of a push or a fetch is parsed", options, () => {
  const reports = project.sh("git push origin o HEAD:main 2>&1; cd ../other; git fetch -v 2>&1");
  check([reports], ["\n", " -> ", " ! ", "[", "]", " (", ")", "To ", "From ", "  "], (output) => {
    const lines = parseTransferReport(output.toString());
    expect(notText(lines.flatMap(({ flag, to, summary }) => [flag, to, summary]))).toEqual([]);
  });
});

const REFLOG_WORDS = [
  "\0",
  "\n",
  "@{",
  "}",
  ": ",
  " (start): ",
  " (finish): ",
  "pull ",
  "merge ",
  " to ",
  "\x1b",
];

test("any reflog is parsed and compared with an earlier one, and names a command or none", options, () => {
  const sample = project.git(`log -g --date=raw ${LINE_FORMAT} HEAD`);
  const earlier = parseReflogLines(asBuffer(sample)).slice(-2);
  check([sample], REFLOG_WORDS, (output) => {
    const steps = linesAdded(earlier, parseReflogLines(output));
    expect(notText(steps.flatMap(Object.values))).toEqual([]);
    const named = nameCommand({ before: snapshot, after: snapshot, moves: [] }, { ...NO_TRACES, steps }, "");
    expect(named?.line ?? "git ").toMatch(/^git /);
  });
});

test("any reflogs give entries only for the refs that were asked about", options, () => {
  const sample = project.git(`log -g --date=raw ${ENTRY_FORMAT} refs/heads/main refs/heads/o`);
  check([sample], REFLOG_WORDS, (output) => {
    const logs = parseReflogs(output, ["refs/heads/o"]);
    expect(logs.filter(([ref]) => ref !== "refs/heads/o")).toEqual([]);
    expect(notText(logs.flatMap(([, entries]) => entries.flatMap(Object.values)))).toEqual([]);
  });
});
