import { parseGitCommand } from "../commands/parse.js";
import { assessCommand } from "../commands/typed-scope.js";
import type { Repo } from "../git/repo.js";
import { write, type GitResult } from "../git/run.js";
import { diffTrees, readStashes, readStashFiles } from "../git/stashes.js";
import { configBoolean, type Config } from "../model/config.js";
import { Failure } from "../model/failure.js";
import { changesIn, stashName, type Snapshot, type Stash } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Action, SelectionContext } from "./action.js";
import { countOrName, hasAny } from "./targets.js";

const chosenStash = ({ selection, snapshot }: SelectionContext): Stash | undefined =>
  selection.stash ?? snapshot.stashes[0];

/** Positions shift when another git stashes, so the entry is found again at the last moment. */
async function runOnStash(repo: Repo, args: string[], stash: Stash): Promise<GitResult> {
  const copies = (await readStashes(repo)).filter(({ oid }) => oid === stash.oid);
  const current = copies.find(({ position }) => position === stash.position) ?? copies[0];
  if (!current) throw new Failure((text) => text.actions.stash.gone);
  return write(repo, ["stash", ...args, stashName(current)]);
}

const commandFor = (args: string[], stash: Stash): string =>
  ["git stash", ...args, ...(stash.position > 0 ? [stashName(stash)] : [])].join(" ");

/** Without --index, what was staged comes back unstaged. With it, git fails unless the way is clear. */
async function canKeepStaged(repo: Repo, stash: Stash, { branch, changes }: Snapshot): Promise<boolean> {
  const [base, index] = stash.parents;
  if (!base || !index || !branch.oid || hasAny(changes, "staged")) return false;
  const staged = new Set((await diffTrees(repo, base, index)).map(({ path }) => path));
  return staged.size > 0 && !(await diffTrees(repo, base, branch.oid)).some(({ path }) => staged.has(path));
}

/** Since git 2.52, `stash.index` can make --index the default, so it must then be turned off in so many words. */
export const indexOption = (config: Config, keepsStaged: boolean): string[] =>
  keepsStaged ? ["--index"] : configBoolean(config, "stash.index") ? ["--no-index"] : [];

const bringBack = (verb: "pop" | "apply"): Action => ({
  refusal(context) {
    const { text } = context;
    if (!chosenStash(context)) return text.actions.stash.empty;
    return hasAny(context.snapshot.changes, "conflicted") ? text.actions.stash.notWithConflicts : undefined;
  },
  async plan(context) {
    const stash = chosenStash(context);
    if (!stash) return undefined;
    const { snapshot } = context;
    const args = [verb, ...indexOption(context.config, await canKeepStaged(context.repo, stash, snapshot))];
    const { text } = context;
    const words = text.actions.stash;
    return {
      command: commandFor(args, stash),
      async assess(now) {
        const { scope } = await assessCommand(context, parseGitCommand(["stash", "apply", stash.oid]), now);
        return { scope: { ...scope, dropsStashes: verb === "pop" ? [stash.oid] : undefined } };
      },
      origin: { applied: stash },
      run: (repo) => runOnStash(repo, args, stash),
      explain: (usual) => `${usual} ${verb === "pop" ? words.entryRemoved : words.entryKept}`,
      explainFailure(said, { after }) {
        const conflicts = changesIn(after.changes, "conflicted").map(({ path }) => path);
        return conflicts.length > 0 ? words.conflicted(countOrName(text, conflicts)) : said;
      },
    };
  },
});

export const popStash = bringBack("pop");
export const applyStash = bringBack("apply");

export const dropStash: Action = {
  refusal: ({ text, selection }) => (selection.path ? text.actions.stash.dropWholeEntry : undefined),
  async plan({ text, repo, selection: { stash } }) {
    if (!stash) return undefined;
    const words = text.actions.stash;
    return {
      command: commandFor(["drop"], stash),
      scope: { dropsStashes: [stash.oid] },
      question: {
        title: words.dropTitle(stashName(stash), stash.message),
        items: (await readStashFiles(repo, stash)).map(({ path }) => displayPath(path)),
        yes: words.dropYes,
      },
      run: (target) => runOnStash(target, ["drop"], stash),
    };
  },
};
