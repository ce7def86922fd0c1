import { fetchedRefs } from "../git/read-ref-changes.js";
import { readRefs } from "../git/ref-values.js";
import { gitVersion, startFolder, type Repo } from "../git/repo.js";
import { git, type GitResult } from "../git/run.js";
import { argumentsOf, hasOption, ordinaryOption, type GitCommand } from "../model/git-command.js";
import { parseTransferReport } from "../model/ref-changes.js";

export const isFetchPorcelain = (command: GitCommand): boolean =>
  command.name === "fetch" && hasOption(command, "porcelain") && !command.effects.onlyPrints;

/** Whether this is a `fetch --porcelain` on a git before 2.41, which lacks that option. */
export async function needsImitation(repo: Repo, command: GitCommand): Promise<boolean> {
  if (!isFetchPorcelain(command)) return false;
  const [major, minor] = await gitVersion(repo);
  return major === 2 && minor < 41;
}

/** Git's ordinary verbose report has the same lines, less the full names and ids. */
export async function imitatePorcelain(repo: Repo, command: GitCommand): Promise<GitResult> {
  const options = command.options.filter(({ name }) => !/^(no-)?(porcelain|quiet|verbose)$/.test(name));
  const args = argumentsOf({
    ...command,
    options: [...options, ordinaryOption("verbose")],
  });
  const before = await readRefs(repo);
  const result = await git(startFolder(repo), ["-c", "fetch.output=full", ...args], { env: { LC_ALL: "C" } });
  const changes = hasOption(command, "quiet")
    ? []
    : fetchedRefs(repo, result.stderr, before, await readRefs(repo));
  const lines = changes
    .filter(({ flag }) => flag !== "=" || hasOption(command, "verbose"))
    .map((change) => `${change.flag} ${change.old} ${change.new} ${change.ref}\n`);
  const errors = result.stderr
    .split(/(?<=\n)/)
    .filter((line) => !/^(From|POST) /.test(line) && parseTransferReport(line).length === 0);
  return { code: result.code, stdout: Buffer.from(lines.join("")), stderr: errors.join("") };
}
