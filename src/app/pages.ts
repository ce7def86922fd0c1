import { text } from "../messages/index.js";
import type { Input } from "../model/keys.js";
import { paragraph, type Line } from "../view/line.js";
import { logLines } from "../view/log.js";
import { headOf, widthOf, wrap } from "../view/display-text.js";
import type { App } from "./app.js";
import type { BindingId } from "./bindings.js";
import { keyLabel, type Keymap } from "./keymap.js";
import { WHEEL_LINES } from "./mouse.js";
import type { AppState } from "./state.js";
import { cheatSheet, explainCell } from "./explain.js";
import { lessonListSections } from "./lesson-list.js";

/** A page is text and two-column tables. Every entry of either kind is one line on the screen. */
export type Section = { lines: Line[] } | { table: [string, string][]; termWidth: number };

const sectionLength = (section: Section): number =>
  ("lines" in section ? section.lines : section.table).length;

/** Below the header and above the footer. */
export const pageHeight = ({ size }: AppState): number => Math.max(0, size.height - 2);

/** Ink-table measures by length and cannot wrap, so the rows are made to fit here. */
function tableOf(rows: [string, string][], width: number): Section {
  const first = Math.min(Math.max(...rows.map(([left]) => widthOf(left))), Math.ceil(width * 0.6));
  const table = rows.flatMap(([left, right]) =>
    wrap(right, Math.max(1, width - first - 4)).map((line, at): [string, string] => [
      at === 0 ? headOf(left, first) : "",
      line,
    ]),
  );
  return { table, termWidth: first };
}

function keyRows(keymap: Keymap): [string, string][] {
  const keysOf = (id: string): string =>
    keymap.bindings
      .find((binding) => binding.id === id)
      ?.keys.map(keyLabel)
      .join(" ") ?? "";
  return Object.entries(text.keys.help).map(([id, meaning]) => [keysOf(id), meaning]);
}

function pageSections(state: AppState, keymap: Keymap): Section[] {
  const { width } = state.size;
  const heading = (title: string): Section => ({ lines: paragraph(title, width, "heading") });
  if (state.page?.kind === "log")
    return [heading(text.board.logTitle), { lines: logLines(state.log, width, state.theme.glyphs) }];
  if (state.page?.list) return lessonListSections(state).sections;
  const part = (title: string, rows: [string, string][]): Section[] =>
    rows.length > 0 ? [heading(title), tableOf(rows, width), { lines: [[]] }] : [];
  const cell = state.settings.explain ? explainCell(state, keymap) : undefined;
  const words = text.learn;
  return [
    ...(cell
      ? [
          heading(words.thisCell),
          { lines: [...paragraph(cell.why, width), []] },
          ...part(words.versionsTitle, cell.versions),
          ...part(words.destinationsTitle, cell.keys),
        ]
      : []),
    ...part(text.keys.title, keyRows(keymap)),
    ...part(words.cheatSheetTitle, cheatSheet(state.theme.glyphs.to)),
  ];
}

const lastPageTop = (sections: Section[], state: AppState): number =>
  Math.max(0, sections.reduce((sum, section) => sum + sectionLength(section), 0) - pageHeight(state));

export function handlePageInput({ store, keymap, keys, host }: App, input: Input): void {
  const { page } = store.state;
  if (!page || input.type === "paste") return;
  const id = input.type === "key" ? keymap.find(input.name)?.id : input.action;
  const { list } = page;
  const lesson = list?.lessons[list.selected]?.id;
  if (lesson && (id === "open" || id === "playground"))
    return keys.enqueue(() => host.open(id === "open" ? { lesson } : id));
  if (id === "back" || id === "quit" || id === "open" || id === page.kind) {
    return list?.isStart ? keys.enqueue(() => host.open("home")) : store.update({ page: undefined });
  }
  const height = pageHeight(store.state);
  const steps: Partial<Record<BindingId | "wheel-up" | "wheel-down", number>> = {
    ...{
      down: 1,
      up: -1,
      pageDown: height,
      toggle: height,
      pageUp: -height,
      first: -Infinity,
      last: Infinity,
    },
    ...{ "wheel-down": WHEEL_LINES, "wheel-up": -WHEEL_LINES },
  };
  const by = steps[id as BindingId] ?? 0;
  if (list)
    return store.update({
      page: {
        ...page,
        list: { ...list, selected: Math.max(0, Math.min(list.selected + by, list.lessons.length - 1)) },
      },
    });
  const last = lastPageTop(pageSections(store.state, keymap), store.state);
  const top = Math.max(0, Math.min(page.top, last) + by);
  // At its end, the log stays there as it grows.
  store.update({ page: { ...page, top: top >= last ? Infinity : top } });
}

/** The part of the page that is scrolled into view. */
export function visibleSections(state: AppState, keymap: Keymap): Section[] {
  const sections = pageSections(state, keymap);
  const top = state.page?.list
    ? lessonListSections(state).line - Math.floor(pageHeight(state) / 2)
    : (state.page?.top ?? 0);
  let start = Math.max(0, Math.min(top, lastPageTop(sections, state)));
  let end = start + pageHeight(state);
  return sections.flatMap((section): Section[] => {
    const range = [Math.max(0, start), Math.max(0, end)] as const;
    start -= sectionLength(section);
    end -= sectionLength(section);
    const part =
      "lines" in section
        ? { lines: section.lines.slice(...range) }
        : { ...section, table: section.table.slice(...range) };
    return sectionLength(part) > 0 ? [part] : [];
  });
}
