import type { Plan } from "../commands/plan.js";
import { gitVerbOf, type Operation } from "../model/operations.js";
import type { RepoPath } from "../model/path.js";
import { changesIn, type Snapshot } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import type { Context } from "./action.js";
import { planOperationStep } from "./operation.js";
import { planStage } from "./stage.js";

const stoppedOperation = ({ state }: Snapshot): Operation | undefined =>
  state.operations.slice(0, 1).find(({ kind }) => kind !== "bisect");

/** Offers to stage a file that has no conflicts left, and says what would follow. */
export async function planStageResolved(
  context: Context,
  path: RepoPath,
  onAgreed: () => void,
): Promise<Plan | undefined> {
  const { text, snapshot } = context;
  const conflicted = changesIn(snapshot.changes, "conflicted");
  const change = conflicted.find((each) => each.path === path);
  if (!change) return undefined;
  const [words, operation] = [text.conflicts, stoppedOperation(snapshot)];
  const plan = await planStage(context, [change]);
  const offer =
    conflicted.length > 1
      ? words.stageAndNext
      : operation
        ? words.stageAndContinue(gitVerbOf(operation))
        : words.stage;
  const title = `${words.noneLeft(displayPath(path))} ${offer}`;
  // Staging has its own question if there are markers that could not be read as a conflict.
  const warning = plan.question && text.states.markers.note;
  return {
    ...plan,
    run(repo, work) {
      onAgreed();
      return plan.run(repo, work);
    },
    question: {
      warning,
      title,
      yes: conflicted.length > 1 || operation ? words.yesGoOn : text.keys.labels.stage,
    },
  };
}

/** Goes on with the merge or the like, keeping the message that git has prepared. */
export function planGoOn(context: Context): Plan | undefined {
  const operation = stoppedOperation(context.snapshot);
  if (!operation) return undefined;
  const plan = planOperationStep(context, [gitVerbOf(operation), "--continue"], operation, "continue");
  // The later steps of an interactive rebase may need the editor.
  if (operation.kind === "rebase-interactive") return plan;
  return {
    ...plan,
    command: `GIT_EDITOR=true ${plan.command}`,
    run: (repo, work) => plan.run({ ...repo, env: { ...repo.env, GIT_EDITOR: "true" } }, work),
  };
}
