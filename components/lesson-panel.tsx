import { Box } from "ink";
import type { ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import type { Size } from "../src/model/keys.js";
import { cutEnd, widthOf } from "../src/view/display-text.js";
import { CHOICE_GAP, choiceLines, GOAL_INDENT, wrapGoal, type LessonText } from "../src/view/lesson-text.js";
import { Paragraph } from "./paragraph.js";
import { Styled } from "./styled.js";

function Choices({ choices, width }: { choices: readonly string[]; width: number }): ReactNode {
  return choiceLines(choices, width).map((line) => (
    <Box key={line[0]} flexShrink={0} paddingLeft={1} columnGap={CHOICE_GAP}>
      {line.map((at) => (
        <Styled key={at}>
          <Styled as="key">{at + 1}</Styled> {choices[at]}
        </Styled>
      ))}
    </Box>
  ));
}

export function LessonPanel({ lesson, width, height }: { lesson: LessonText } & Size): ReactNode {
  const { glyphs } = useTheme();
  const { title, progress } = lesson;
  return (
    <Box flexDirection="column" flexShrink={0} width={width} height={height} overflowY="hidden">
      <Box flexShrink={0} justifyContent="space-between" paddingX={1}>
        <Styled as="key">{cutEnd(title, width - 2, glyphs.ellipsis)}</Styled>
        {widthOf(` ${title} ${progress} `) <= width && <Styled as="faint">{progress}</Styled>}
      </Box>
      <Paragraph width={width}>{lesson.instruction}</Paragraph>
      <Paragraph width={width} as="strong">
        {lesson.command}
      </Paragraph>
      {lesson.choices && <Choices choices={lesson.choices} width={width} />}
      {lesson.goals.map(({ text, met }) => (
        <Box key={text} flexShrink={0}>
          <Box width={GOAL_INDENT} flexShrink={0} paddingLeft={1}>
            <Styled as={met ? ["staged", "strong"] : "strong"}>{met ? "[x]" : "[ ]"}</Styled>
          </Box>
          <Styled>{wrapGoal(text, width).join("\n")}</Styled>
        </Box>
      ))}
      <Paragraph width={width} as="hint">
        {lesson.note}
      </Paragraph>
    </Box>
  );
}
