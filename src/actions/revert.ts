import { shortOid } from "../model/snapshot.js";
import type { Action } from "./action.js";
import { planPreviewed } from "./git-plans.js";
import { whyNoRewrite } from "./squash.js";

/** Offers a new commit that does the opposite of the selected one. */
export const revert: Action = {
  refusal: (context) =>
    whyNoRewrite(context) ??
    (context.selection.inHistory?.file ? context.text.history.revertsWhole : undefined),
  plan(context) {
    const commit = context.selection.inHistory?.commit;
    if (!commit) return undefined;
    const mainline = commit.parents.length > 1 ? ["--mainline=1"] : [];
    const words = ["revert", "--no-edit", ...mainline];
    return {
      ...planPreviewed(context, ...words, commit.oid),
      command: `git ${words.join(" ")} ${shortOid(commit.oid)}`,
    };
  },
};
