import { splitNul } from "../model/path.js";
import type { Repo } from "./repo.js";
import { orFail, query } from "./run.js";
import { commandWithBytes } from "./spawn.js";

/** The repository's own configuration, as bytes: each key with all its values. */
export async function readLocalSettings(repo: Repo): Promise<Map<string, string[]>> {
  const settings = new Map<string, string[]>();
  for (const record of splitNul((await query(repo, ["config", "--local", "--list", "-z"])).stdout)) {
    const [, key = "", value = "true"] = /^([^\n]*)(?:\n([^]*))?$/.exec(record) ?? [];
    settings.set(key, [...(settings.get(key) ?? []), value]);
  }
  return settings;
}

const NOT_SET = 5;

/** Gives a key exactly these values. */
export async function writeLocalSetting(repo: Repo, key: string, values: readonly string[]): Promise<void> {
  const unset = await commandWithBytes(repo, "git config --local --unset-all --", [key], false);
  if (unset.code !== NOT_SET) orFail(unset);
  for (const value of values)
    orFail(await commandWithBytes(repo, "git config --local --add --", [key, value], false));
}
