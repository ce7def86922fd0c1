import { Box } from "ink";
import type { ReactNode } from "react";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { Question as QuestionData } from "../src/model/dialog-content.js";
import type { Size } from "../src/model/keys.js";
import { cutMiddle, escapeText } from "../src/view/display-text.js";
import { paragraphHeight } from "../src/view/line.js";
import { Paragraph } from "./paragraph.js";
import { Styled } from "./styled.js";

/** A yes or no question. Its list of files gives way first when it is short of room. */
export function Question({ question, width, height }: { question: QuestionData } & Size): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const { warning, title, items = [], notes = [] } = question;
  const room = Math.max(1, height - paragraphHeight(width, warning, title, ...notes));
  const shown = items.length > room ? items.slice(0, room - 1) : items;
  return (
    <Box flexDirection="column" width={width} height={height} overflowY="hidden">
      <Paragraph width={width} as={["error", "strong"]}>
        {warning}
      </Paragraph>
      <Paragraph width={width} as="strong">
        {title}
      </Paragraph>
      <Box flexDirection="column" flexShrink={0} paddingLeft={3}>
        {shown.map((item, at) => (
          <Styled key={at}>{cutMiddle(escapeText(item), width - 4, glyphs.ellipsis)}</Styled>
        ))}
        {shown.length < items.length && (
          <Styled as="faint">{text.board.more(items.length - shown.length)}</Styled>
        )}
      </Box>
      <Paragraph width={width} as="hint">
        {notes.join("\n")}
      </Paragraph>
    </Box>
  );
}
