/** Git's configuration, keyed as `git config --list` prints it. A key with no "=" has the value null. */
export type Config = ReadonlyMap<string, string | null>;

export function parseConfig(output: Buffer): Config {
  const config = new Map<string, string | null>();
  for (const record of output.toString().split("\0").slice(0, -1)) {
    const split = record.indexOf("\n");
    if (split === -1) config.set(record, null);
    else config.set(record.slice(0, split), record.slice(split + 1));
  }
  return config;
}

/** Reads a boolean in any of git's spellings; undefined if it is unset or not a boolean. */
export function configBoolean(config: Config, key: string): boolean | undefined {
  const value = config.get(key.toLowerCase());
  if (value === undefined) return undefined;
  if (value === null || /^(true|yes|on)$/i.test(value)) return true;
  if (/^(false|no|off|)$/i.test(value)) return false;
  return /^-?\d+$/.test(value) ? Number(value) !== 0 : undefined;
}

export const remotesIn = (config: Config): string[] =>
  [...config.keys()].flatMap((key) => /^remote\.(.*)\.url$/.exec(key)?.[1] ?? []);
