import type { Context, Plan } from "../actions/action.js";
import { destructionQuestion } from "../commands/typed-plan.js";
import { previewNotice, previewPlan, type Preview } from "../commands/preview-plan.js";
import { text } from "../messages/index.js";
import { Failure } from "../model/failure.js";
import { Unpreviewable } from "../preview/scratch-files.js";
import { fingerprintScope } from "../undo/scope.js";
import type { App } from "./app.js";
import { showsSame } from "../model/snapshot.js";
import type { Notice } from "../model/dialog.js";

/** Shows what a plan would do as dashed arrows. Returns the plan to go on with if the user then presses Enter. */
export async function previewAndAsk(
  { store, dialogs, host, live, repo }: App,
  plan: Plan,
  context: Context,
): Promise<Plan | undefined> {
  const { command, typed, scope } = plan;
  const snapshot = await live.reread();
  const sealed = await fingerprintScope(repo, scope ?? {});
  store.update({ flight: undefined, notice: { tone: "preview", command, text: text.preview.working } });
  let preview: Preview | undefined;
  let notice: Notice;
  try {
    const runInScratch = async (): Promise<Preview> => previewPlan(plan, { ...context, snapshot });
    // A remote may ask for a password.
    preview = await (typed?.effects.usesNetwork ? host.lendTerminal(runInScratch) : runInScratch());
    notice = previewNotice(plan, preview);
  } catch (error) {
    if (!(error instanceof Unpreviewable)) throw error;
    notice = { tone: "preview", command, text: error.wording(text) };
  }
  const flight = preview && { moves: preview.transition.moves, preview: true };
  store.update({ flight });
  const accepted = await dialogs.offerToRun(notice);
  if (store.state.flight === flight) store.update({ flight: undefined });
  if (!accepted) return undefined;
  if (!showsSame(await live.reread(), snapshot) || (await fingerprintScope(repo, scope ?? {})) !== sealed)
    throw new Failure(text.actions.changedWhileAsking);
  return {
    ...plan,
    question:
      plan.question ??
      (typed && store.state.settings.confirm ? destructionQuestion(typed, preview) : undefined),
  };
}
