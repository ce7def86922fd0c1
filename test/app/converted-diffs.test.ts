import { expect, test } from "vitest";
import { readLineCounts } from "../../src/git/line-counts.js";
import { readDiff } from "../../src/git/read-diffs.js";
import { findRepo } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const ZIPPED = `new; echo '*.gz diff=zip' >.git/info/attributes; git config diff.zip.textconv 'gzip -dc <'
  put() { printf "$1" | gzip -n >"\${2:-a.gz}"; }; put 'one\\ntwo\\n'; ci`;
/** As git-crypt works: plain on disk, unreadable in git, and a converter that takes either. */
const ENCRYPTED = `new; echo 'a filter=crypt diff=crypt' >.git/info/attributes; git config filter.crypt.clean 'gzip -n'
  git config filter.crypt.smudge 'gzip -dc'; git config diff.crypt.textconv 'gzip -dcf <'; printf 'one\\ntwo\\n' >a; ci`;

async function diffsIn(project) {
  const found = await findRepo(project.dir);
  const { changes } = await readSnapshot(found);
  return Promise.all(changes.map((change) => readDiff(found, change, change.place !== "staged")));
}
const SIGNS = { context: " ", added: "+", removed: "-" };
const patchOf = ({ lines }) => lines.map(({ kind, bytes }) => SIGNS[kind] + bytes).join("");

test.each([
  ["an edit", `${ZIPPED}; put 'one\\n2\\n'`, " one\n-two\n+2\n"],
  ["a staged edit", `${ZIPPED}; put 'one\\n2\\n'; git add .`, " one\n-two\n+2\n"],
  ["a deletion", `${ZIPPED}; rm a.gz`, "-one\n-two\n"],
  ["an untracked file", `${ZIPPED}; put 'é\\r\\nend' './-n é.gz'`, "+\xc3\xa9\r\n+end"],
  ["a staged new file", `${ZIPPED}; put 'new\\n' b.gz; git add .`, "+new\n"],
  ["an encrypted edit", `${ENCRYPTED}; echo 3 >>a`, " one\n two\n+3\n"],
  ["a staged encrypted edit", `${ENCRYPTED}; echo 3 >>a; git add a`, " one\n two\n+3\n"],
])("%s is compared by what its converter prints", async (_name, recipe, patch) => {
  const [diff] = await diffsIn(repo(recipe));
  expect([patchOf(diff), diff.converter]).toEqual([patch, expect.stringMatching(/zip|crypt/)]);
});

test("other files and symbolic links are not converted, and no cache is written", async () => {
  const project = repo(
    `${ZIPPED}; git config diff.zip.cachetextconv true; put 'x\\n'; git add .; ln -s a.gz link.gz; echo p >plain`,
  );
  expect((await diffsIn(project)).map(({ converter }) => converter)).toEqual(["zip", undefined, undefined]);
  expect(project.git("for-each-ref refs/notes")).toBe("");
});

test("a converted diff is marked, refuses to pick lines, and stages the real bytes whole", async () => {
  const app = await open(repo(`${ZIPPED}; put 'ONE\\ntwo\\nthree\\n'`));
  await app.shows(/a\.gz: staging area → your file \(converted, read-only\).*\+ ONE/);
  for (const key of ["v", "s"]) {
    await app.press("Enter", key);
    expect(app.words()).toContain("These lines come from diff.zip.textconv");
    await app.press("Esc");
  }
  await app.press("Enter", "a");
  expect(app.git("cat-file blob :a.gz")).toBe(app.read("a.gz"));
});

test("a converted file that is itself text is still staged by its own lines", async () => {
  const app = await open(
    repo(`new; echo 'list diff=loud' >.git/info/attributes; git config diff.loud.textconv 'tr a-z A-Z <'
      echo bread >list; ci; printf 'cake\\nmilk\\n' >>list`),
  );
  await app.shows(/converted, read-only.*\+ CAKE/);
  await app.press("Enter", "v", "j", "a");
  expect(app.git("cat-file blob :list")).toBe("bread\nmilk\n");
  expect(app.words()).toMatch(/\+ cake/);
  await app.press("Esc", "Esc");
  await app.shows(/converted, read-only.*\+ CAKE/);
});

test("a change that the converter hides is not called the same content", async () => {
  const app = await open(repo(`${ZIPPED}; printf 'one\\ntwo\\n' | gzip -n9 >a.gz`));
  await app.shows("The converted text shows no change.");
});

test("a converter that fails is named, with its reason", async () => {
  const app = await open(repo(`${ZIPPED}; echo plain >a.gz`));
  await app.shows(/The command in diff\.zip\.textconv failed: .*not in gzip format/);
});

test.each([
  ["git config diff.algorithm patience", "patience"],
  ["git config diff.algorithm Histogram", "histogram"],
  ["git config diff.algorithm minimal; git config diff.d.algorithm patience", "patience"],
])("after `%s`, both columns show git's %s diff", async (setting, algorithm) => {
  const project = repo(
    `new; echo '* diff=d' >.git/info/attributes; printf '%s\\n' u x x x y y y >f; cp f g; ci
     printf '%s\\n' x x x y y y u >f; cp f g; git add g; ${setting}`,
  );
  const gits = (name) => project.git(`diff -U99 --diff-algorithm=${name} f | tail -n +6`);
  expect(gits(algorithm)).not.toBe(gits("myers"));
  expect((await diffsIn(project)).map(patchOf)).toEqual([gits(algorithm), gits(algorithm)]);
});

test("the counts beside the names follow diff.algorithm too", async () => {
  const project = repo(
    "new; printf '%s\\n' u x x x >f; ci; printf '%s\\n' x x x u >f; git config diff.algorithm patience",
  );
  const found = await findRepo(project.dir);
  const { changes, branch } = await readSnapshot(found);
  const counts = await readLineCounts(found, changes, branch.oid, new AbortController().signal);
  expect(counts.get("unstaged f")).toEqual({ added: 3, removed: 3 });
});
