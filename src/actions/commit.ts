import { rmSync } from "node:fs";
import type { Plan } from "../commands/plan.js";
import { parseGitCommand } from "../commands/parse.js";
import { assessCommand } from "../commands/typed-scope.js";
import {
  commentCharacters,
  commitRunsPrograms,
  commitTemplate,
  hasIdentity,
  messageIn,
  remoteWith,
  withoutComments,
  type CommentCharacters,
} from "../git/commits.js";
import { readMessage } from "../git/commit-contents.js";
import { readTextIfPresent, stampOf } from "../git/disk.js";
import { gitOnTerminal } from "../git/spawn.js";
import { ownPath, writePrivately } from "../git/own-folder.js";
import { readConfig, type Repo } from "../git/repo.js";
import { write, type GitResult } from "../git/run.js";
import type { Catalogue } from "../messages/index.js";
import { shellText } from "../model/command-line.js";
import { Failure } from "../model/failure.js";
import { shortOid, type Snapshot } from "../model/snapshot.js";
import type { Action, Context } from "./action.js";
import { hasAny } from "./targets.js";

const EDITOR_KEY = "ctrl-o";

/** Plain UTF-8 text. An amended message belongs to the commit that it was written for. */
export const draftFile = (repo: Repo, amended: string | null): string =>
  ownPath(repo, amended ? `amend-draft-${amended}` : "commit-draft");

/** Git's editor shows the template only when it is given no message, so the template's comments are added here. */
async function editorArguments(
  repo: Repo,
  message: string,
  amend: boolean,
  { usual, safe }: CommentCharacters,
): Promise<string[]> {
  const template = amend ? "" : await commitTemplate(repo);
  // Given no message, git itself refuses a template that was left as it is.
  if ([await withoutComments(repo, template), ""].includes(message.trim())) return [];
  const comments = template
    .split("\n")
    .flatMap((line) => (line.startsWith(usual) ? `${safe}${line.slice(usual.length)}\n` : []));
  const file = ownPath(repo, "commit-start");
  writePrivately(file, `${message}\n\n${comments.join("")}`);
  return ["--edit", `--file=${file}`];
}

/** A message as a person would type it on the command line. */
export const messageOptions = (message: string): string[] =>
  message
    .trim()
    .split(/\n{2,}/)
    .map((paragraph) => `-m ${shellText(paragraph)}`);

async function planCommit(
  context: Context,
  amend: boolean,
  message: string,
  inEditor: boolean,
): Promise<Plan> {
  const { text, snapshot } = context;
  const amended = amend ? snapshot.branch.oid : null;
  const flags = amend ? ["--amend"] : [];
  // Hooks and signing may have been set up since the app started.
  const onTerminal = inEditor || (await commitRunsPrograms(context.repo, await readConfig(context.repo)));
  const run = async (repo: Repo): Promise<GitResult> => {
    const draft = draftFile(repo, amended);
    writePrivately(draft, message);
    // Git would drop a line such as "#12 Fix the total" as a comment.
    const characters = await commentCharacters(repo, message);
    const settings =
      characters.safe === characters.usual ? [] : ["-c", `core.commentChar=${characters.safe}`];
    const source = inEditor ? await editorArguments(repo, message, amend, characters) : [`--file=${draft}`];
    const stamp = stampOf(repo.gitDir, "COMMIT_EDITMSG");
    const result = await (onTerminal ? gitOnTerminal : write)(repo, [
      ...settings,
      "commit",
      "--quiet",
      ...flags,
      ...source,
    ]);
    const edited =
      inEditor &&
      stamp !== stampOf(repo.gitDir, "COMMIT_EDITMSG") &&
      (await messageIn(repo, "COMMIT_EDITMSG", settings));
    if (result.code === 0) rmSync(draft, { force: true });
    else if (edited) writePrivately(draft, edited);
    return result;
  };
  const paragraphs = inEditor ? [] : messageOptions(message);
  const typed = parseGitCommand(["commit", ...flags, ...(inEditor ? [] : [`--message=${message}`])]);
  return {
    command: ["git commit", ...flags, ...paragraphs].join(" "),
    typed,
    assess: (now) => assessCommand(context, typed, now),
    onTerminal,
    runsHooks: true,
    run,
    explain: (_usual, { after, moves }) =>
      text.commit[amend ? "amended" : "committed"](
        shortOid(after.branch.oid ?? ""),
        text.moved.files(new Set(moves.map(({ path }) => path)).size),
      ),
    async recover(words, { before, after }) {
      const [retry, now] = [commitAction(amend, words), { ...context, snapshot: after }];
      return before.branch.oid !== after.branch.oid || retry.refusal(now) ? undefined : retry.plan(now);
    },
  };
}

function whyNoCommit(
  text: Catalogue,
  { branch, changes, state }: Snapshot,
  amend: boolean,
): string | undefined {
  if (hasAny(changes, "conflicted")) return text.commit.conflictsRemain;
  const merging = state.operations[0]?.kind === "merge";
  if (amend)
    return !branch.oid ? text.commit.nothingToAmend : merging ? text.commit.notWhileMerging : undefined;
  return merging || hasAny(changes, "staged") ? undefined : text.commit.nothingStaged;
}

/** `output` is what git and the hooks said when they refused the last attempt. */
function commitAction(amend: boolean, output?: string): Action {
  return {
    refusal: ({ text, snapshot }) => whyNoCommit(text, snapshot, amend),
    async plan(context) {
      const { text, repo, ask, snapshot } = context;
      const words = text.commit;
      if (!(await hasIdentity(repo))) throw new Failure(words.noIdentity);
      const remote = amend && output === undefined && (await remoteWith(repo, ["HEAD"]));
      if (
        remote &&
        !(await ask.confirm({ title: words.pushed(remote), notes: [words.pushedNote], yes: words.amend }))
      )
        return undefined;

      const draft = draftFile(repo, amend ? snapshot.branch.oid : null);
      const template = amend ? "" : await withoutComments(repo, await commitTemplate(repo));
      const suggestion = async (): Promise<string> =>
        amend
          ? readMessage(repo, "HEAD")
          : (await messageIn(repo, "MERGE_MSG")) || (await messageIn(repo, "SQUASH_MSG")) || template;
      const answer = await ask.write({
        title: output === undefined ? words[amend ? "amendTitle" : "title"] : words.refused,
        initial: readTextIfPresent(draft) || (await suggestion()),
        output,
        multiline: true,
        offers: [
          ["Enter", words[amend ? "amend" : "commit"]],
          ["Ctrl-J", words.newLine],
          ["Ctrl-O", words.editor],
        ],
        endKeys: [EDITOR_KEY],
        onChange: (message) => writePrivately(draft, message, false),
      });
      if (!answer) return undefined;
      if (answer.key !== EDITOR_KEY && answer.text.trim() === "") throw new Failure(words.emptyMessage);
      if (answer.key !== EDITOR_KEY && answer.text.trim() === template) throw new Failure(words.onlyTemplate);
      return planCommit(context, amend, answer.text, answer.key === EDITOR_KEY);
    },
  };
}

export const commit = commitAction(false);
export const amend = commitAction(true);
