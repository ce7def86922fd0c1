import { foldChanges } from "../git/fold-changes.js";
import { commitsFrom } from "../git/rewrite-commits.js";
import { read } from "../git/run.js";
import { parseRawDiff } from "../model/porcelain.js";
import { shortOid } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Action } from "./action.js";
import { misfitFailure, planSquash, pushedWarning, whyNoRewrite } from "./squash.js";
import { hasAny } from "./targets.js";

const STAGED_EDITS = [
  "diff-index",
  "--cached",
  "--ita-invisible-in-index",
  "--ignore-submodules=none",
  "--raw",
  "-z",
  "--no-renames",
  "HEAD",
  "--",
];

/** Puts what is staged into the selected commit, and keeps its message. */
export const fold: Action = {
  refusal: (context) =>
    whyNoRewrite(context) ??
    (hasAny(context.snapshot.changes, "staged") ? undefined : context.text.history.nothingToFold),
  async plan(context) {
    const { repo, text, selection } = context;
    const target = selection.inHistory?.commit;
    if (!target) return undefined;
    const [words, id] = [text.history, shortOid(target.oid)];
    const plan = await planSquash(context, {
      target,
      amend: ["--no-edit", "--allow-empty"],
      onTop: [`--fixup=${target.oid}`],
      shown: { amend: "--no-edit", onTop: `--fixup=${id}` },
      explain: (newId, replayed) => words.folded(id, newId, replayed),
    });
    return {
      ...plan,
      async assess(snapshot) {
        const [edits, commits] = await Promise.all([
          read(repo, STAGED_EDITS).then(parseRawDiff),
          commitsFrom(repo, target.oid),
        ]);
        const folded = await foldChanges(repo, edits, commits, "HEAD");
        if (!(folded instanceof Map)) throw misfitFailure(target.oid, folded);
        const question = {
          warning: await pushedWarning(context, target),
          title: words.foldQuestion(id, target.subject, commits.length - 1),
          items: edits.map(({ path }) => displayPath(path)),
          yes: text.keys.labels.fold,
        };
        return { ...(await plan.assess(snapshot)), question };
      },
    };
  },
};
