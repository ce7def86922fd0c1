import type { Catalogue } from "../messages/index.js";
import type { Offer } from "../model/keys.js";
import type { AppState } from "../state/app-state.js";
import { selectionContextOf, undoesLatest } from "../state/selectors.js";
import type { BindingId, FooterContext } from "./bindings.js";
import { CONFLICT_KEYS, type ConflictKey } from "./conflict-keys.js";
import type { Keymap } from "./keymap.js";

export interface Offers {
  /** The keys that apply now. */
  offers: Offer[];
  /** Those that the footer must show however narrow it is. */
  always: Offer[];
}

type Surroundings = Pick<FooterContext, "inLesson" | "inChallenge" | "inPractice" | "overflows">;

export function footerOffers(
  state: AppState,
  keymap: Keymap,
  surroundings: Surroundings,
  text: Catalogue,
): Offers {
  const { labels } = text.keys;
  const { dialog, page, diff, history, notices } = state;
  const offer = (id: BindingId, label: keyof typeof labels): Offer => [keymap.label(id), labels[label]];
  const cancel: Offer = ["Esc", labels.cancel];
  switch (dialog?.kind) {
    case "question":
      return {
        offers: [],
        always: [
          ["y", dialog.yes],
          ["n", labels.cancel],
        ],
      };
    case "preview":
      return { offers: [], always: [["Enter", labels.run], cancel] };
    case "menu":
      return { offers: [["Enter", labels.choose]], always: [cancel] };
    case "picker":
    case "prompt":
      return { offers: dialog.offers, always: [cancel] };
  }
  if (page) {
    const upAndDown = `${keymap.label("down")}/${keymap.label("up")}`;
    const scroll: Offer = [upAndDown, labels.scroll];
    const offers: Record<typeof page.kind, Offer[]> = {
      help: [offer("filter", "search"), offer("pageDown", "more"), scroll],
      log: [
        [keymap.label("open"), text.outside.timeline.bringBack],
        [upAndDown, labels.move],
      ],
      lessons: [offer("open", "start"), [upAndDown, labels.move], offer("playground", "playground")],
    };
    return { offers: offers[page.kind], always: [offer("back", "close")] };
  }
  if (notices.progress !== undefined)
    return { offers: [], always: notices.canStop ? [["Ctrl-C", labels.stop]] : [] };
  if (state.lesson.choices > 0)
    return {
      offers: [
        [`1-${state.lesson.choices}`, text.learn.guess],
        [keymap.label("next"), text.learn.skipGuess],
      ],
      always: [offer("quit", "leave")],
    };

  if (state.conflict) {
    const count = state.conflict.file.conflicts.length;
    const choice = (id: ConflictKey): Offer => [CONFLICT_KEYS[id], text.conflicts.keys[id]];
    const steps: Offer[] = count > 1 ? [[`${keymap.label("down")}/${keymap.label("up")}`, labels.next]] : [];
    const choices =
      count > 0
        ? [choice("ours"), choice("theirs"), choice("both"), ...steps]
        : [offer("stage", "markResolved")];
    return {
      offers: surroundings.inChallenge
        ? steps
        : [
            ...choices,
            ...(undoesLatest(state) ? [offer("undo", "undo")] : []),
            offer("edit", "edit"),
            choice("wholeFile"),
            choice("mergeTool"),
          ],
      always: [offer("back", "back")],
    };
  }

  const context = selectionContextOf(state, text);
  const offers = keymap.bindings.flatMap(({ id, keys, action, onBoard, inDiff, inCommits }): Offer[] => {
    // A commit's diff can only be read, so the keys that act there are still those of the list.
    const labeller = history && (action || !diff.focus) ? inCommits : diff.focus ? inDiff : onBoard;
    if (surroundings.inChallenge && action && id !== "command") return [];
    const label = context && keys.length > 0 && labeller?.({ ...context, ...surroundings, state });
    // In the diff, the key that stashes splits a hunk instead.
    return label && (label === "split" || !action?.refusal(context)) ? [offer(id, label)] : [];
  });
  return { offers, always: [offer("quit", surroundings.inPractice ? "leave" : "quit")] };
}
