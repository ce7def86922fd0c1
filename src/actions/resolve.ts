import type { Plan } from "../commands/plan.js";
import { writeIndexEntries } from "../git/index-entries.js";
import { commandWithBytes } from "../git/spawn.js";
import { writeOnPaths } from "../git/pathspecs.js";
import { inSequence } from "../git/run.js";
import { conflictSides } from "../model/conflict-sides.js";
import { isSubmodule, type Change } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import { planFromMenu, type Action, type Choice, type Context } from "./action.js";
import { planEdit } from "./edit.js";
import { planStage } from "./stage.js";
import { commandOn, refuseIfSomethingIsInTheWay } from "./targets.js";

function takeSide(context: Context, conflict: Change, side: "ours" | "theirs"): Choice {
  const { text } = context;
  const { path } = conflict;
  const version = side === "ours" ? conflict.before : conflict.after;
  const { is, name } = conflictSides(context.snapshot)[side];
  const who = text.states.sides[is](name);
  const on = (command: string): string => commandOn(context, command, [conflict]);
  const files = isSubmodule(conflict) ? [] : [path];
  const plan = (): Plan => {
    refuseIfSomethingIsInTheWay(
      context.repo,
      files.length > 0 ? [{ ...conflict, kind: "deleted" }] : [],
      new Set(),
    );
    return {
      command: version ? `${on(`git restore --${side}`)} && ${on("git add")}` : on("git rm"),
      scope: { files, index: [path] },
      run: (repo) =>
        version?.oid
          ? inSequence(
              () =>
                writeIndexEntries(
                  repo,
                  new Map([[path, [{ mode: version.mode, oid: version.oid ?? "", stage: 0 }]]]),
                ),
              () => writeOnPaths(repo, ["restore"], files),
            )
          : writeOnPaths(
              repo,
              ["rm", "--force", "--quiet", ...(files.length > 0 ? [] : ["--cached"])],
              [path],
            ),
      explain: () => text.states.took(displayPath(path), who),
    };
  };
  const label = text.states.resolve[side](who) + (version ? "" : text.states.resolve.deletes);
  return { key: side.charAt(0), label, command: version ? `git restore --${side}` : "git rm", plan };
}

export const resolveConflict: Action = {
  refusal: ({ text, selection: { changes } }) =>
    changes.length === 1 && changes[0]?.place === "conflicted" ? undefined : text.actions.oneFile,
  async plan(context) {
    const [conflict] = context.selection.changes;
    if (!conflict) return undefined;
    const { text } = context;
    const { resolve } = text.states;
    const { path } = conflict;
    const mergetool = (): Plan => ({
      command: commandOn(context, "git mergetool", [conflict]),
      scope: { files: [path, `${path}.orig`], index: [path] },
      onTerminal: true,
      run: (repo) => commandWithBytes(repo, "git mergetool --", [`:(literal)${path}`], true),
    });
    return planFromMenu(context, `${displayPath(path)}: ${text.board.kinds[conflict.kind]}`, [
      takeSide(context, conflict, "ours"),
      takeSide(context, conflict, "theirs"),
      { key: "e", label: resolve.edit, plan: () => planEdit(context, path) },
      { key: "m", label: resolve.mergetool, command: "git mergetool", plan: mergetool },
      { key: "a", label: resolve.mark, command: "git add", plan: () => planStage(context, [conflict]) },
    ]);
  },
};
