import { writeRefs } from "../git/ref-values.js";
import { pushRemoteOf, trackingRef } from "../git/remotes.js";
import { startFolder, type Repo } from "../git/repo.js";
import { readLine, git, type GitResult } from "../git/run.js";
import { configBoolean, type Config } from "../model/config.js";
import { argumentsOf, hasOption, optionIn, ordinaryOption, type GitCommand } from "../model/git-command.js";
import { pathFromText } from "../model/path.js";
import { shortRef, type RefFlag, type TransferLine } from "../model/ref-changes.js";

function parsePorcelain(output: string): TransferLine[] {
  let url = "";
  return output.split("\n").flatMap((line): TransferLine[] => {
    url = /^To (.*)/.exec(line)?.[1] ?? url;
    const [, flag, from = "", to = "", summary = "", reason] =
      /^(.)\t(.*):(\S+)\t(.*?)(?: \((.*)\))?$/.exec(line) ?? [];
    return flag ? [{ flag: flag as RefFlag, from, to, summary, reason, url }] : [];
  });
}

/**
 * A push cannot be tried out on the remote, so this is git's own dry run. That leaves out what a push
 * records here afterwards, which is then done in the scratch repository.
 */
export async function previewPush(
  scratch: Repo,
  config: Config,
  command: GitCommand,
): Promise<GitResult & { lines: TransferLine[] }> {
  const kept = command.options.filter(({ name }) => name !== "quiet" && !name.endsWith("dry-run"));
  const forced = ["dry-run", "porcelain", "no-verify"].map((name) => ordinaryOption(name));
  const result = await git(startFolder(scratch), argumentsOf({ ...command, options: [...kept, ...forced] }));
  const lines = parsePorcelain(result.stdout.toString());
  const current = (await readLine(scratch, ["branch", "--show-current"])) ?? "";
  const remote = command.operands[0] ?? optionIn(command, "repo")?.value ?? pushRemoteOf(config, current);
  const autoSetup =
    configBoolean(config, "push.autoSetupRemote") &&
    !config.has(`branch.${current}.merge`) &&
    command.operands.length < 2;
  for (const { flag, from, to } of lines) {
    const tracking = flag !== "!" && (await trackingRef(scratch, remote, to));
    if (!tracking) continue;
    const oid =
      flag === "-" ? undefined : await readLine(scratch, ["rev-parse", "--verify", "--end-of-options", from]);
    await writeRefs(scratch, new Map([[pathFromText(tracking), oid ?? null]]), "push");
    const branch = from === "HEAD" ? current : from.startsWith("refs/heads/") && shortRef(from);
    if (branch && (autoSetup || hasOption(command, "set-upstream")))
      await git(scratch, ["branch", `--set-upstream-to=${tracking}`, "--", branch]);
  }
  return { ...result, stdout: hasOption(command, "porcelain") ? result.stdout : Buffer.alloc(0), lines };
}
