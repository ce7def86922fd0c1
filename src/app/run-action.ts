import type { Action, Context } from "../actions/action.js";
import { runPlan } from "../commands/flow.js";
import type { FrontEnd } from "../commands/front-end.js";
import { madeConflicts } from "../commands/report.js";
import { text } from "../messages/index.js";
import { cursorOn } from "../model/cursor.js";
import { Failure } from "../model/failure.js";
import type { App } from "./app.js";
import { showPreview } from "./previewing.js";
import { situationOf } from "./situation.js";

export interface RunOptions {
  /** It does not act on the cursor's cell, so the cursor may have moved meanwhile. */
  untargeted?: boolean;
}

/** The board's side of the flow. `release` lets the keys that were typed ahead go on. */
function boardFrontEnd(app: App, release: () => void): FrontEnd {
  const { store, live, dialogs, host } = app;
  return {
    confirms: store.state.settings.confirm,
    signal: new AbortController().signal,
    current: () => live.current(),
    reread: () => live.reread(),
    confirm: (question) => dialogs.confirm(question),
    showPreview: (offer) => showPreview(app, offer),
    lendTerminal: (work, pause) => host.lendTerminal(work, pause),
    progress: (line) => store.update({ notice: line ? { tone: "info", text: line } : undefined }),
    approved(mayAskAfterwards) {
      if (store.state.marks.size > 0) store.update({ marks: new Set() });
      // Keys wait if they may be for a dialog that is yet to open, or for a diff that is about to change.
      if (!mayAskAfterwards && !store.state.diff?.focus) release();
    },
    observe: (observed) => live.act(observed),
    report({ transition }) {
      // A new conflict is the next thing to deal with.
      if (!madeConflicts(transition)) return;
      const { rows, cursor } = store.state;
      const first = rows.findIndex(
        ({ cells, group }) => !group && cells[0]?.changes[0]?.place === "conflicted",
      );
      store.update({ cursor: cursorOn(rows, first) ?? cursor, cursorLosses: store.state.cursorLosses + 1 });
    },
  };
}

async function attempt(app: App, action: Action, context: Context, release: () => void): Promise<void> {
  const { store } = app;
  const { previewNext } = store.state;
  if (previewNext) store.update({ previewNext: false });
  const refusal = action.refusal(context);
  if (refusal) return store.say(refusal);
  const plan = await action.plan(context);
  const frontEnd = boardFrontEnd(app, release);
  if (plan) await runPlan(previewNext ? { ...plan, previewFirst: true } : plan, { ...context, frontEnd });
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
