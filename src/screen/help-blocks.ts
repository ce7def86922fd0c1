import type { BindingId, HelpGroup } from "../keys/bindings.js";
import { keyLabel, type Keymap } from "../keys/keymap.js";
import type { Catalogue } from "../messages/index.js";
import type { Offer, Size } from "../model/keys.js";
import { headOf, widthOf, wrap } from "../view/display-text.js";
import { paragraph } from "../view/line.js";
import type { Role } from "../view/theme.js";
import { cheatSheet, type CellExplanation } from "./explain-cell.js";
import type { Block, KeyEntry } from "./page-blocks.js";

const TWO_COLUMNS_FROM = 76;
/** The headings, one row and their rules. */
const LEAST_TABLE_HEIGHT = 5;

export interface HelpOptions {
  size: Size;
  keymap: Keymap;
  text: Catalogue;
  query: string;
  cell: CellExplanation | undefined;
  /** A screen reader gets plain lists, with no tables and no second column. */
  spoken: boolean;
}

const BLANK: Block = { kind: "line", line: [] };

const textBlocks = (words: string, width: number, ...roles: Role[]): Block[] =>
  paragraph(words, width, ...roles).map((line) => ({ kind: "line", line }));

/** Keys at the left and their meanings wrapped at the right. */
function listBlocks(offers: readonly Offer[], width: number, keyWidth: number): Block[] {
  return offers.flatMap(([key, meaning]) =>
    wrap(meaning, Math.max(1, width - keyWidth - 4)).map((line, at): Block => ({
      kind: "keys",
      entries: [{ offer: [at === 0 ? headOf(key, keyWidth) : "", line] }],
      keyWidth,
      width,
    })),
  );
}

const keyWidthOf = (offers: readonly Offer[], width: number): number =>
  Math.min(Math.max(0, ...offers.map(([key]) => widthOf(key))), Math.ceil(width * 0.6));

/** A table where it fits. Otherwise a list, whose term is all but the last cell. */
function tableBlocks(
  title: string,
  headings: string[],
  rows: string[][],
  { size, spoken }: HelpOptions,
  joiner = " ",
): Block[] {
  if (rows.length === 0) return [];
  const widths = headings.map((heading, at) =>
    Math.max(widthOf(heading), ...rows.map((row) => widthOf(row[at] ?? ""))),
  );
  const fits =
    !spoken &&
    size.height >= LEAST_TABLE_HEIGHT &&
    widths.reduce((sum, width) => sum + width + 3, 2) <= size.width;
  const table = { headings, widths };
  const offers = rows.map((row): Offer => [row.slice(0, -1).join(joiner), row.at(-1) ?? ""]);
  return [
    ...textBlocks(title, size.width, "heading"),
    ...(fits
      ? rows.map((cells): Block => ({ kind: "tableRow", table, cells }))
      : listBlocks(offers, size.width, keyWidthOf(offers, size.width))),
    BLANK,
  ];
}

/** The bindings by task, in the order of the catalogue. */
export function bindingsByGroup(
  keymap: Keymap,
  text: Catalogue,
): { title: string; keys: { id: BindingId; labels: string[] }[] }[] {
  const ids = Object.keys(text.keys.help) as BindingId[];
  return (Object.keys(text.keys.groups) as HelpGroup[]).map((group) => ({
    title: text.keys.groups[group],
    keys: ids.flatMap((id) => {
      const binding = keymap.bindings.find((each) => each.id === id);
      return binding?.group === group ? { id, labels: binding.keys.map(keyLabel) } : [];
    }),
  }));
}

/** The keys of daily work in a few words each, in two columns where there is room. */
function commonKeys({ size: { width, height }, keymap, text, spoken }: HelpOptions): Block[] {
  const brief: Partial<Record<BindingId, string>> = text.keys.brief;
  const groups = bindingsByGroup(keymap, text).map(({ title, keys }): KeyEntry[] => [
    { title },
    ...keys.flatMap(({ id, labels: [label] }): KeyEntry[] =>
      label && brief[id] ? [{ offer: [label, brief[id]] }] : [],
    ),
  ]);
  const half = width >= TWO_COLUMNS_FROM && !spoken ? Math.ceil(groups.length / 2) : groups.length;
  const sides = [groups.slice(0, half), groups.slice(half)].filter((side) => side.length > 0);
  const spaced = sides.map((side) => side.flatMap((group, at) => (at > 0 ? [undefined, ...group] : group)));
  const columns =
    sides.length === 1 || spaced.every(({ length }) => length <= height)
      ? spaced
      : sides.map((side) => side.flat());
  const keyWidth = keyWidthOf(
    groups.flat().flatMap((entry) => ("offer" in entry ? [entry.offer] : [])),
    width,
  );
  return Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, at) => ({
    kind: "keys",
    entries: columns.map((column) => column[at]),
    keyWidth,
    width: Math.min(48, Math.floor(width / columns.length)),
  }));
}

function cellBlocks(options: HelpOptions): Block[] {
  const { cell, size, text } = options;
  if (!cell) return [];
  const { learn } = text;
  return [
    ...textBlocks(learn.thisCell, size.width, "heading"),
    ...textBlocks(cell.why, size.width),
    BLANK,
    ...tableBlocks(
      learn.versionsTitle,
      [learn.tableHeadings.where, learn.tableHeadings.holds],
      cell.versions,
      options,
    ),
    ...tableBlocks(
      learn.destinationsTitle,
      [learn.tableHeadings.key, learn.tableHeadings.to],
      cell.keys,
      options,
    ),
  ];
}

/** The help: the common keys, the cell under the cursor, every key, and git's commands. A query leaves what matches. */
export function helpBlocks(options: HelpOptions, arrow: string): Block[] {
  const {
    size: { width },
    keymap,
    text,
    query,
  } = options;
  const wanted = query.normalize().toLowerCase();
  const matches = (...words: string[]): boolean =>
    words.some((each) => each.normalize().toLowerCase().includes(wanted));
  // One letter is in nearly every sentence, so it is taken to be a key.
  const isKey = [...query].length === 1;

  const groups = bindingsByGroup(keymap, text).map(({ title, keys }) => ({
    title,
    offers: keys
      .filter(({ id, labels }) =>
        isKey ? labels.includes(query) : matches(title, id, text.keys.help[id], ...labels),
      )
      .map(({ id, labels }): Offer => [labels.join(" "), text.keys.help[id]]),
  }));
  const keyWidth = keyWidthOf(
    groups.flatMap(({ offers }) => offers),
    width,
  );
  const allKeys = groups.flatMap(({ title, offers }) =>
    offers.length > 0
      ? [...textBlocks(title, width, "heading"), ...listBlocks(offers, width, keyWidth), BLANK]
      : [],
  );
  const { from, to, command } = text.learn.tableHeadings;
  const commands = cheatSheet(text).filter((row) => !isKey && matches(...row));
  const reference = [
    ...allKeys,
    ...tableBlocks(text.learn.cheatSheetTitle, [from, to, command], commands, options, ` ${arrow} `),
  ];

  if (query === "") return [...commonKeys(options), BLANK, ...cellBlocks(options), ...reference.slice(0, -1)];
  return reference.length > 0 ? reference.slice(0, -1) : textBlocks(text.keys.noMatch(query), width, "faint");
}
