import type { Plan } from "../commands/plan.js";
import { writeIndexEntries } from "../git/index-entries.js";
import { commandWithBytes } from "../git/spawn.js";
import { writeOnPaths } from "../git/pathspecs.js";
import { inSequence } from "../git/run.js";
import { commandLine } from "../model/command-line.js";
import { sideName } from "../model/conflict-sides.js";
import type { RepoPath } from "../model/path.js";
import { isSubmodule, type Change } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Action, Choice, Context } from "./action.js";
import { planEdit } from "./edit.js";
import { planStage } from "./stage.js";
import { commandOn, refuseIfSomethingIsInTheWay } from "./targets.js";

function takeSide(context: Context, conflict: Change, side: "ours" | "theirs"): Choice {
  const { text } = context;
  const { path } = conflict;
  const version = side === "ours" ? conflict.before : conflict.after;
  const who = sideName(context.snapshot, side, text);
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

export const planMergeTool = ({ repo }: Context, path: RepoPath): Plan => ({
  command: commandLine("git mergetool", [path], repo.prefix),
  scope: { files: [path, `${path}.orig`], index: [path] },
  onTerminal: true,
  run: (target) => commandWithBytes(target, "git mergetool --", [`:(literal)${path}`], true),
});

/** The choices that concern a conflicted file as a whole. */
export const resolveWholeFile: Action = {
  refusal: ({ text, selection: { changes } }) =>
    changes.length === 1 && changes[0]?.place === "conflicted" ? undefined : text.actions.oneFile,
  async plan(context) {
    const [conflict] = context.selection.changes;
    if (!conflict) return undefined;
    const { text } = context;
    const { resolve } = text.states;
    const { path } = conflict;
    const choices: Choice[] = [
      takeSide(context, conflict, "ours"),
      takeSide(context, conflict, "theirs"),
      { key: "e", label: resolve.edit, plan: () => planEdit(context, path) },
      {
        key: "m",
        label: resolve.mergetool,
        command: "git mergetool",
        plan: () => planMergeTool(context, path),
      },
      { key: "a", label: resolve.mark, command: "git add", plan: () => planStage(context, [conflict]) },
    ];
    const title = `${displayPath(path)}: ${text.board.kinds[conflict.kind]}`;
    // Taking a whole file also drops what the other side changed cleanly, so a second Enter must not do it.
    return (await context.ask.choose(title, choices, { selected: -1 }))?.plan();
  },
};
