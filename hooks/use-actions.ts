import { useRef } from "react";
import type { Action, Context } from "../src/actions/action.js";
import { typedCommand } from "../src/actions/typed.js";
import { runPlan } from "../src/commands/flow.js";
import type { FrontEnd, PreviewOffer } from "../src/commands/front-end.js";
import { madeConflicts } from "../src/commands/report.js";
import type { Repo } from "../src/git/repo.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import { Failure } from "../src/model/failure.js";
import { flightOf } from "../src/model/flight.js";
import type { AppState } from "../src/state/app-state.js";
import { said, type Store } from "../src/state/create-store.js";
import { cursorIdOf } from "../src/state/cursor-id.js";
import { selectionContextOf } from "../src/state/selectors.js";
import type { Asker } from "./use-dialog.js";
import type { Diff } from "./use-diff.js";
import { useMessages } from "./use-messages.js";
import type { RepositoryQueries } from "./repository-queries.js";
import type { Terminal } from "./use-terminal.js";

interface Options {
  repo: Repo;
  queries: RepositoryQueries;
  keyQueue: KeyQueue;
  ask: Asker;
  diff: Pick<Diff, "load" | "lineNumber">;
  terminal: Pick<Terminal, "lend">;
  /** Whether to ask before a typed command destroys work. */
  confirms: boolean;
  /** In a challenge only typed commands run. This is the key that opens their prompt. */
  typedOnlyKey?: string;
}

export interface Actions {
  /** Queues an action on whatever the cursor is on now, wherever that file is by the time its turn comes. */
  run: (action: Action, untargeted?: boolean) => void;
  /** Stops the slow step whose progress is showing. False if there is none. */
  interrupt: () => boolean;
}

/** Whether what a key was pressed on has left the board since. */
function targetHasGone(then: AppState, later: AppState): boolean {
  const [{ board: pressed }, { board: now }] = [then, later];
  if (then.history || later.history) return cursorIdOf(then) !== cursorIdOf(later);
  if (pressed.marks.size > 0) return now.marks.size === 0;
  return now.cursorLosses !== pressed.cursorLosses || (!pressed.cursor && now.cursor !== undefined);
}

/** Runs the verbs in src/actions through the flow that the command line also uses. */
export function useActions(
  store: Store,
  { repo, queries, keyQueue, ask, diff, terminal, confirms, typedOnlyKey }: Options,
): Actions {
  const { getState, dispatch } = store;
  const text = useMessages();
  const running = useRef<AbortController>(undefined);

  async function showPreview({ notice, found }: PreviewOffer): Promise<"run" | "stop"> {
    const flight = found instanceof Failure ? undefined : flightOf(found.transition, true);
    dispatch({ type: "previewShown", flight });
    const accepted = await ask.offerToRun(notice);
    dispatch({ type: "flightEnded", flight });
    return accepted ? "run" : "stop";
  }

  /** The board's side of the flow. `release` lets the keys that were typed ahead go on. */
  const frontEnd = (signal: AbortSignal, release: () => void): FrontEnd => ({
    confirms,
    signal,
    showPreview,
    lendTerminal: terminal.lend,
    current: queries.current,
    reread: queries.reread,
    observe: queries.observe,
    confirm: (question) => ask.confirm(question),
    progress: (line, canStop) => dispatch({ type: "progressReported", line, canStop }),
    approved(mayAskAfterwards) {
      dispatch({ type: "marksCleared" });
      // Keys wait if they may be for a dialog that is yet to open, or for a diff that is about to change.
      if (!mayAskAfterwards && !getState().diff.focus) release();
    },
    report({ transition }) {
      if (madeConflicts(transition)) dispatch({ type: "conflictsAppeared" });
    },
  });

  async function attempt(
    action: Action,
    selected: Omit<Context, "frontEnd">,
    release: () => void,
  ): Promise<void> {
    running.current = new AbortController();
    const context = { ...selected, frontEnd: frontEnd(running.current.signal, release) };
    const { previewNext } = getState().notices;
    if (previewNext) dispatch({ type: "previewUsed" });
    const refusal = action.refusal(context);
    if (refusal) return dispatch(said(refusal));
    const plan = await action.plan(context);
    if (plan) await runPlan(previewNext ? { ...plan, previewFirst: true } : plan, context);
  }

  function run(action: Action, untargeted = false): void {
    if (typedOnlyKey !== undefined && action !== typedCommand)
      return dispatch(said(text.learn.challenge.typedOnly(typedOnlyKey)));
    const pressed = getState();
    // Lines are taken as they were drawn when the key was pressed.
    const inDiff = {
      lines: selectionContextOf(pressed, text)?.selection.lines,
      lineNumber: diff.lineNumber(),
    };
    keyQueue.enqueue(async (release) => {
      await queries.current();
      await queries.lossesRecorded();
      const now = getState();
      const selected = selectionContextOf(now, text);
      if (!selected) return;
      if (!untargeted && targetHasGone(pressed, now)) return dispatch(said(text.actions.targetGone));
      if (!untargeted && pressed.diff.focus && !now.diff.focus) return dispatch(said(text.diff.stale));
      const selection = { ...selected.selection, ...inDiff };
      try {
        await attempt(
          action,
          {
            ...selected,
            selection,
            repo,
            ask,
            config: now.repository.config,
            reread: queries.reread,
            offeredEntry: now.notices.notice?.lossEntry,
          },
          release,
        );
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        dispatch(said(error.wording(text)));
        await queries.reread();
      }
      if (getState().diff.focus) while (!(await diff.load()));
    });
  }

  function interrupt(): boolean {
    const isSlow = getState().notices.progress !== undefined && running.current?.signal.aborted === false;
    if (isSlow) running.current?.abort();
    return isSlow;
  }

  return { run, interrupt };
}
