import { readLessons } from "../learn/lessons.js";
import { readProgress } from "../learn/progress.js";
import { text } from "../messages/index.js";
import { paragraph } from "../view/line.js";
import { cutEnd } from "../view/display-text.js";
import type { App } from "./app.js";
import type { Section } from "./pages.js";
import type { AppState } from "./state.js";

/** Opens the list on the first lesson that is still to do. */
export function openLessonList({ store }: App, isStart = false): void {
  const { done, problem } = readProgress();
  const lessons = readLessons();
  const selected = Math.max(
    0,
    lessons.findIndex(({ id }) => !done.includes(id)),
  );
  store.update({
    page: { kind: "lessons", top: 0, list: { lessons, selected, done, problem: problem?.(text), isStart } },
  });
}

/** The list, and the line of it that is selected. */
export function lessonListSections({ page, size: { width }, theme: { glyphs } }: AppState): {
  sections: Section[];
  line: number;
} {
  const { lessons = [], selected = 0, done = [], problem } = page?.list ?? {};
  const title = text.learn.listTitle(lessons.filter(({ id }) => done.includes(id)).length, lessons.length);
  const sections: Section[] = [
    { lines: [...paragraph(title, width, "heading"), ...(problem ? paragraph(problem, width, "hint") : [])] },
  ];
  let line = 0;
  lessons.forEach(({ id, title: name, chapter }, at) => {
    if (chapter !== lessons[at - 1]?.chapter)
      sections.push({ lines: [[], ...paragraph(chapter, width, "strong")] });
    if (at === selected)
      line = sections.reduce(
        (sum, section) => sum + ("lines" in section ? section.lines : section.table).length,
        0,
      );
    const mark = `${at === selected ? glyphs.cursor : " "} [${done.includes(id) ? "x" : " "}] ${`${at + 1}`.padStart(2)}`;
    sections.push({
      table: [[mark, cutEnd(name, Math.max(1, width - mark.length - 4), glyphs.ellipsis)]],
      termWidth: mark.length,
    });
  });
  return { sections, line };
}
