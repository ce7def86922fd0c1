import type { Action, Context } from "../actions/action.js";
import { approve, execute, report } from "../commands/flow.js";
import { gitMessage } from "../git/run.js";
import { text } from "../messages/index.js";
import { Failure } from "../model/failure.js";
import type { App } from "./app.js";
import { situationOf } from "./situation.js";
import { previewAndAsk } from "./previewing.js";
import { hasAny } from "../actions/targets.js";
import { cursorOn } from "../model/cursor.js";
import { confinedTo } from "../undo/scope.js";

export interface RunOptions {
  /** It does not act on the cursor's cell, so the cursor may have moved meanwhile. */
  untargeted?: boolean;
}

async function attempt(app: App, action: Action, context: Context, release: () => void): Promise<void> {
  const { store, live, repo, host } = app;
  const previewing = store.state.previewNext;
  if (previewing) store.update({ previewNext: false });
  const refusal = action.refusal(context);
  if (refusal) return store.say(refusal);
  const planned = await action.plan(context);
  const previewed =
    planned && (previewing || planned.previewFirst) ? await previewAndAsk(app, planned, context) : planned;
  const plan = previewed && (await approve(previewed, context));
  if (!plan) return;
  if (store.state.marks.size > 0) store.update({ marks: new Set() });
  // Keys wait if they may be for a dialog that is yet to open, or for a diff that is about to change.
  if (!plan.recover && !plan.onTerminal && !store.state.diff?.focus) release();

  const run = plan.onTerminal
    ? () => host.lendTerminal(() => plan.run(repo), plan.printsOutput ? text.preview.pressEnter : undefined)
    : undefined;
  const { result, transition } = await live.act(
    (before) => execute(plan, repo, before, run),
    (outcome, moved) => report(plan, repo, outcome, moved),
    { origin: plan.origin, only: plan.sweeping ? undefined : confinedTo(plan.scope) },
  );
  // A new conflict is the next thing to deal with.
  if (!hasAny(transition.before.changes, "conflicted") && hasAny(transition.after.changes, "conflicted")) {
    const { rows, cursor } = store.state;
    const first = rows.findIndex(
      ({ cells, group }) => !group && cells[0]?.changes[0]?.place === "conflicted",
    );
    store.update({ cursor: cursorOn(rows, first) ?? cursor, cursorLosses: store.state.cursorLosses + 1 });
  }
  const next = result.code !== 0 && plan.recover?.(gitMessage(result), transition);
  if (next && !next.refusal({ ...context, snapshot: transition.after }))
    await attempt(app, next, { ...context, snapshot: transition.after }, release);
}

/** Queues an action on whatever the cursor is on now, wherever that file is by the time its turn comes. */
export function runAction(app: App, action: Action, { untargeted }: RunOptions = {}): void {
  const { store, live, keys } = app;
  const pressed = store.state;
  const lines = situationOf(pressed)?.selection.lines;
  keys.enqueue(async (release) => {
    await live.current();
    const now = store.state;
    const situation = situationOf(now);
    if (!situation) return;
    const marksGone = pressed.marks.size > 0 && now.marks.size === 0;
    const fileGone =
      pressed.marks.size === 0 &&
      (now.cursorLosses !== pressed.cursorLosses || (!pressed.cursor && now.cursor));
    if (!untargeted && (fileGone || marksGone)) return store.say(text.actions.targetGone);
    if (!untargeted && pressed.diff?.focus && !now.diff?.focus) return store.say(text.diff.stale);
    const selection = { ...situation.selection, lines };
    const context: Context = {
      ...situation,
      selection,
      repo: app.repo,
      config: now.config,
      ask: app.dialogs,
      reread: () => live.reread(),
    };
    try {
      await attempt(app, action, context, release);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      store.say(error.wording(text));
      await live.reread();
    }
    if (store.state.diff?.focus) await app.diffs.load();
  });
}
