import { rmSync } from "node:fs";
import type { Plan } from "../commands/plan.js";
import { readMessage } from "../git/commit-contents.js";
import { readTextIfPresent } from "../git/disk.js";
import { writePrivately } from "../git/own-folder.js";
import { Failure } from "../model/failure.js";
import type { Commit } from "../model/history.js";
import { shortOid } from "../model/snapshot.js";
import type { Action, Context } from "./action.js";
import { draftFile, messageOptions } from "./commit.js";
import { planSquash, pushedWarning, whyNoRewrite } from "./squash.js";

/** `output` is what git and the hooks said when they refused the last attempt. */
async function askAndPlan(context: Context, target: Commit, output?: string): Promise<Plan | undefined> {
  const { repo, text, ask } = context;
  const [id, draft, old] = [
    shortOid(target.oid),
    draftFile(repo, target.oid),
    await readMessage(repo, target.oid),
  ];
  const answer = await ask.write({
    title: output === undefined ? text.history.rewordTitle(id) : text.commit.refused,
    initial: readTextIfPresent(draft) || old,
    output,
    multiline: true,
    offers: [
      ["Enter", text.keys.labels.reword],
      ["Ctrl-J", text.commit.newLine],
    ],
    onChange: (message) => writePrivately(draft, message, false),
  });
  if (!answer) return undefined;
  if (answer.text.trim() === "") throw new Failure(text.commit.emptyMessage);
  if (answer.text.trim() === old) throw new Failure(text.history.sameMessage);
  writePrivately(draft, answer.text);
  // With --only and no paths, whatever is staged stays staged.
  const options = ["--only", "--allow-empty", `--file=${draft}`];
  const plan = await planSquash(context, {
    target,
    amend: options,
    onTop: options,
    shown: { amend: ["--only", ...messageOptions(answer.text)].join(" "), onTop: `--fixup=reword:${id}` },
    takesMessage: true,
    explain: (newId, replayed) => text.history.reworded(id, newId, replayed),
  });
  return {
    ...plan,
    async run(where, work) {
      const result = await plan.run(where, work);
      if (result.code === 0) rmSync(draft, { force: true });
      return result;
    },
    recover: async (words, { before, after }) =>
      before.branch.oid === after.branch.oid ? askAndPlan(context, target, words) : undefined,
  };
}

export const reword: Action = {
  refusal: whyNoRewrite,
  async plan(context) {
    const { text, ask, selection } = context;
    const target = selection.inHistory?.commit;
    if (!target) return undefined;
    const warning = await pushedWarning(context, target);
    const question = { warning, title: text.history.rewordAnyway, yes: text.keys.labels.reword };
    return warning && !(await ask.confirm(question)) ? undefined : askAndPlan(context, target);
  },
};
