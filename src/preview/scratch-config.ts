import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Repo } from "../git/repo.js";
import { environmentFor, read } from "../git/run.js";
import { shellText } from "../model/command-line.js";
import { isLinkedToBare } from "./scratch-worktrees.js";
import { Unpreviewable } from "./unpreviewable.js";

type Setting = [key: string, value: string | undefined];

/** Settings that point back at the real repository, start programs, or have already been followed. */
const DROPPED =
  /^(include\.|includeif\.|hook\.|trace2\.|core\.(worktree|bare|fsmonitor)$|extensions\.worktreeconfig$|commit\.template$|lfs\.storage$|submodule\..*\.update$)/;

/** The repository extensions that a scratch copy is known to reproduce. Any other may lead back to the original. */
const COPIED_EXTENSIONS =
  /^extensions\.((objectformat|worktreeconfig|relativeworktrees|partialclone|preciousobjects|noop|noop-v1)=|refstorage=(files|reftable)$)/;

/** These name storage outside the git folder, which git would write to from the scratch copy as well. */
const STORAGE_VARIABLES = ["GIT_REFERENCE_BACKEND", "GIT_SHALLOW_FILE"];

function requireKnownStorage(repo: Repo, local: Setting[]): void {
  const env = environmentFor(repo);
  const unknown =
    STORAGE_VARIABLES.find((name) => env[name]) ??
    local.find(
      ([key, value]) => key.startsWith("extensions.") && !COPIED_EXTENSIONS.test(`${key}=${value}`),
    )?.[0];
  if (unknown) throw new Unpreviewable((text) => text.preview.unknownStorage(unknown));
}

const FORCED: Setting[] = [
  ["core.hookspath", "/dev/null"],
  ...["commit.gpgsign", "tag.gpgsign", "tag.forcesignannotated", "push.gpgsign", "submodule.recurse"].map(
    (key): Setting => [key, "false"],
  ),
  ...[
    "core.splitindex",
    "core.untrackedcache",
    "index.sparse",
    "maintenance.auto",
    "fetch.writecommitgraph",
  ].map((key): Setting => [key, "false"]),
  ...["fetch.recursesubmodules", "push.recursesubmodules"].map((key): Setting => [key, "no"]),
  ["gc.auto", "0"],
  ["index.skiphash", "true"],
];

/** A remote given as a relative path would be looked for beside the scratch folder. */
export const anchorUrl = (repo: Repo, url: string): string =>
  url !== "." && existsSync(resolve(repo.top, url)) ? resolve(repo.top, url) : url;

function relocate(repo: Repo, [key, value]: Setting): Setting {
  if (!value) return [key, value];
  if (/^remote\..*\.(push)?url$/.test(key)) return [key, anchorUrl(repo, value)];
  if (
    /^(core\.(excludes|attributes)|gpg\.ssh\.(allowedsigners|revocation))file$/.test(key) &&
    !value.startsWith("~")
  )
    return [key, resolve(repo.top, value)];
  // A filter runs where it does for `git status`, since it may need the project's scripts or keys.
  if (/^filter\.(?!lfs\.).*\.(clean|smudge|process)$/.test(key)) {
    return [key, `cd ${shellText(resolve(repo.top))} && unset GIT_DIR GIT_WORK_TREE && ${value}`];
  }
  return [key, value];
}

function serialise([key, value]: Setting): string {
  const quote = (text: string): string => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  const [, section, subsection, name] = /^([^.]*)(?:\.([^]*))?\.([^.]*)$/.exec(key) ?? [];
  return `[${section}${subsection === undefined ? "" : ` ${quote(subsection)}`}]\n${name}${value === undefined ? "" : ` = ${quote(value)}`}\n`;
}

/**
 * Writes out the settings that are in force, because a conditional include would not match the scratch
 * folder. Returns the environment that makes git read these and no others.
 */
export async function writeScratchConfig(repo: Repo, gitDir: string): Promise<NodeJS.ProcessEnv> {
  const records = (await read(repo, ["config", "--list", "--show-scope", "-z"])).toString().split("\0");
  const [global, local]: [Setting[], Setting[]] = [[], []];
  for (let at = 0; at + 1 < records.length; at += 2) {
    const [, key = "", value] = /^([^\n]*)(?:\n([^]*))?$/.exec(records[at + 1] ?? "") ?? [];
    if (!DROPPED.test(key))
      (["system", "global"].includes(records[at] ?? "") ? global : local).push(relocate(repo, [key, value]));
  }
  requireKnownStorage(repo, local);
  if (await isLinkedToBare(repo)) local.push(["core.bare", "true"]);
  writeFileSync(join(gitDir, "config"), [...local, ...FORCED].map(serialise).join(""));
  writeFileSync(join(gitDir, "global-config"), global.map(serialise).join(""));
  const unset = ["GIT_CONFIG", "GIT_CONFIG_PARAMETERS", "GIT_CONFIG_COUNT"].map((name): Setting => [
    name,
    undefined,
  ]);
  return {
    ...Object.fromEntries(unset),
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_GLOBAL: join(gitDir, "global-config"),
  };
}
