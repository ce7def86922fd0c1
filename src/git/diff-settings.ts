// The user's settings that change what a diff shows. Plumbing follows only some of them by itself.
import type { Config } from "../model/config.js";
import { joinNul, pathText, splitNul, type RepoPath } from "../model/path.js";
import { readConfig, type Repo } from "./repo.js";
import { read } from "./run.js";

export interface DiffSettings {
  /** Options that make every kind of diff command pair the lines alike. */
  flags: string[];
  /** The name of the file's diff driver, if that has a `textconv` command. */
  converter?: string;
}

export function algorithmFlags(config: Config, driver?: string): string[] {
  const own = driver === undefined ? undefined : config.get(`diff.${driver}.algorithm`);
  const algorithm = own ?? config.get("diff.algorithm");
  return algorithm ? [`--diff-algorithm=${algorithm}`] : [];
}

async function driverOf(repo: Repo, path: RepoPath): Promise<string> {
  const answer = await read(repo, ["check-attr", "-z", "--stdin", "diff"], { input: joinNul([path]) });
  return pathText(splitNul(answer)[2] ?? "");
}

export async function readDiffSettings(repo: Repo, path: RepoPath): Promise<DiffSettings> {
  const config = await readConfig(repo);
  const hasDrivers = [...config.keys()].some((key) => /^diff\..+\.(textconv|algorithm)$/.test(key));
  const driver = hasDrivers ? await driverOf(repo, path) : undefined;
  const converts = driver !== undefined && Boolean(config.get(`diff.${driver}.textconv`));
  return { flags: algorithmFlags(config, driver), converter: converts ? driver : undefined };
}
