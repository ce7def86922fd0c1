import type { Plan, PlanContext } from "../commands/plan.js";
import type { StepContext } from "../commands/slow-steps.js";
import type { Catalogue } from "../messages/index.js";
import type { Menu, MenuItem, PickerItem, PickerList, Prompt, Question } from "../model/dialog-content.js";
import type { TextDiff } from "../model/diff.js";
import type { Field } from "../model/field.js";
import type { CommitRow } from "../model/history.js";
import type { KeyName } from "../model/keys.js";
import type { RepoPath } from "../model/path.js";
import type { Change, Snapshot, Stash } from "../model/snapshot.js";

/** What a key is about. */
export interface Selection {
  /** Those in the cell under the cursor, or in all marked rows. */
  changes: Change[];
  /** On a folder of the tree, its changes in every column. */
  wholeFolder?: Change[];
  /** The path of the cursor's row, unless rows are marked. */
  path?: RepoPath;
  stash?: Stash;
  /** In the commit list, the commit or the file of it that the cursor is on. */
  inHistory?: CommitRow;
  /** Lines picked in the diff of the one change, as that diff was drawn. */
  lines?: { diff: TextDiff; chosen: ReadonlySet<number> };
  /** The line of the file that is in view. */
  lineNumber?: number;
}

export interface SelectionContext {
  text: Catalogue;
  snapshot: Snapshot;
  selection: Selection;
  /** The changes that pass the filter. */
  shown: Change[];
}

export interface Writing extends Prompt {
  initial: string;
  /** Keys besides Enter that end it. */
  endKeys?: KeyName[];
  onChange?(text: string): void;
  /** Gets first refusal of each key. */
  onKey?(key: KeyName, field: Field): { field: Field; hint?: string } | undefined;
}

export interface Picking<Item> extends Pick<Prompt, "title" | "offers"> {
  list(typed: string): PickerList<Item>;
  /** A sentence about the selected item. */
  describe(item: Item): Promise<string>;
}

export interface Prompter {
  /** Enter or Tab ends it. */
  pick<Item extends PickerItem>(picking: Picking<Item>): Promise<{ item: Item; key: KeyName } | undefined>;
  confirm(question: Question): Promise<boolean>;
  choose<Item extends MenuItem>(
    title: string,
    items: Item[],
    look?: Pick<Menu, "selected">,
  ): Promise<Item | undefined>;
  write(writing: Writing): Promise<{ text: string; key: KeyName } | undefined>;
}

export interface Context extends SelectionContext, PlanContext, StepContext {
  ask: Prompter;
  /** The entry of the journal that the notice on the screen offers to bring back. */
  offeredEntry?: number;
  /** The repository as it is now, for a command that touches files the user has not pointed at. */
  reread(): Promise<Snapshot>;
}

export interface Action {
  /** Why it does not apply here. This is asked on every frame, so it runs nothing. */
  refusal(context: SelectionContext): string | undefined;
  /** Undefined if the user backs out. It throws a Failure for a refusal that takes work to find. */
  plan(context: Context): Promise<Plan | undefined> | Plan | undefined;
}

/** An action that needs no selection, since whoever makes it has already found its targets. */
export const actionFrom = (plan: Action["plan"]): Action => ({ refusal: () => undefined, plan });

/** An action that is one of several, depending on the selection. */
export const either = (pick: (context: SelectionContext) => Action): Action => ({
  refusal: (context) => pick(context).refusal(context),
  plan: (context) => pick(context).plan(context),
});

export interface Choice extends MenuItem {
  plan(): ReturnType<Action["plan"]>;
}

export async function planFromMenu(
  { ask }: Context,
  title: string,
  choices: Choice[],
): Promise<Plan | undefined> {
  return (await ask.choose(title, choices))?.plan();
}
