import { Box } from "ink";
import type { ReactNode } from "react";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { Size } from "../src/model/keys.js";
import type { LessonList as LessonListData, ListedLesson } from "../src/model/page.js";
import { cutEnd, widthOf } from "../src/view/display-text.js";
import { fittingForm } from "../src/view/headings.js";
import { paragraphHeight } from "../src/view/line.js";
import { Paragraph } from "./paragraph.js";
import { Styled } from "./styled.js";

type ListLine = { chapter: string } | { lesson: ListedLesson; number: number };

const commandsAfter = ({ title, commands }: ListedLesson, width: number): string =>
  fittingForm([`  ${commands.join(", ")}`], width - widthOf(title));

/** Every lesson by chapter, scrolled to keep the selected one in the middle. */
export function LessonList({
  list: { lessons, selected, problem },
  width,
  height,
}: { list: LessonListData } & Size): ReactNode {
  const { glyphs } = useTheme();
  const title = useMessages().learn.listTitle(lessons.filter(({ done }) => done).length, lessons.length);
  const lines = lessons.flatMap((lesson, number): ListLine[] => [
    ...(lesson.chapter === lessons[number - 1]?.chapter
      ? []
      : [{ chapter: "" }, { chapter: lesson.chapter }]),
    { lesson, number },
  ]);
  const headHeight = Math.min(paragraphHeight(width, title, problem), Math.max(0, height - 1));
  const room = height - headHeight;
  const middle = lines.findIndex((line) => "number" in line && line.number === selected);
  const top = Math.max(0, Math.min(middle - Math.floor(room / 2), lines.length - room));
  return (
    <>
      <Box flexDirection="column" flexShrink={0} height={headHeight} overflowY="hidden">
        <Paragraph width={width} as="heading">
          {title}
        </Paragraph>
        <Paragraph width={width} as="hint">
          {problem}
        </Paragraph>
      </Box>
      {lines.slice(top, top + room).map((line, at) => (
        <Box key={at} height={1} flexShrink={0} paddingLeft={1}>
          {"lesson" in line ? (
            <Styled>
              <Styled as="key">
                {line.number === selected ? glyphs.cursor : " "} [{line.lesson.done ? "x" : " "}]{" "}
                {`${line.number + 1}`.padStart(2)}
              </Styled>
              {"  "}
              <Styled as={line.number === selected ? "selected" : []}>
                {cutEnd(line.lesson.title, width - 11, glyphs.ellipsis)}
              </Styled>
              <Styled as="faint">{commandsAfter(line.lesson, width - 11)}</Styled>
            </Styled>
          ) : (
            <Styled as="strong">{cutEnd(line.chapter, width - 1, glyphs.ellipsis)}</Styled>
          )}
        </Box>
      ))}
    </>
  );
}
