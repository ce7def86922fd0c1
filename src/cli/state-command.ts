import { hasUnmergedFiles, readState } from "../git/operation-state.js";
import { findRepo } from "../git/repo.js";
import { stateTokens } from "../model/operations.js";
import { usageError, type Options } from "./arguments.js";

export async function state(args: readonly string[], options: Options): Promise<number> {
  const unknown = args.find((argument) => argument !== "-z");
  if (unknown !== undefined) throw usageError((text) => text.cli.unknownOption(unknown));
  const repo = await findRepo(options.folder);
  const tokens = stateTokens(await readState(repo, await hasUnmergedFiles(repo)));
  process.stdout.write(tokens.map((token) => token + (args.length > 0 ? "\0" : "\n")).join(""));
  return 0;
}
