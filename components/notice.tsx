import { Box } from "ink";
import { memo, type ReactNode } from "react";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { Notice as NoticeData } from "../src/model/dialog-content.js";
import type { Size } from "../src/model/keys.js";
import { cutMiddle, escapeText, widthOf } from "../src/view/display-text.js";
import { cutLine, span } from "../src/view/line.js";
import { noticeBody } from "../src/view/panel-content.js";
import { sameProps } from "./same-props.js";
import { Spans, Styled } from "./styled.js";

/** On a single line, the sentence follows the command only if this much of it would show. */
const LEAST_SENTENCE_WIDTH = 12;

/** What just happened: the command, then a sentence or git's own words. */
export const Notice = memo(function Notice({
  notice,
  width,
  height,
}: { notice: NoticeData } & Size): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const { tone } = notice;
  const marker = tone === "inferred" || tone === "preview" ? ` (${text.board[tone]})` : "";
  const command =
    notice.command && cutMiddle(escapeText(notice.command), width - 3 - widthOf(marker), glyphs.ellipsis);
  const hasHeading = Boolean(command || marker);
  const room = height - (hasHeading ? 1 : 0);
  const body = noticeBody(notice, width, glyphs, text);
  const shown = body
    .slice(0, room)
    .map((line, at) =>
      at === room - 1 && body.length > room
        ? cutLine([...line, span(glyphs.ellipsis, "faint")], width, glyphs.ellipsis)
        : line,
    );
  const spare = width - widthOf(` $ ${command ?? ""}${marker}  `);
  return (
    <Box flexDirection="column" width={width}>
      {hasHeading && (
        <Box columnGap={2}>
          <Styled>
            {command && <Styled as="faint"> $ </Styled>}
            <Styled as="strong">{command}</Styled>
            <Styled as="hint">{marker}</Styled>
          </Styled>
          {room === 0 && spare > LEAST_SENTENCE_WIDTH && (
            <Spans line={cutLine(body[0] ?? [], spare, glyphs.ellipsis)} />
          )}
        </Box>
      )}
      {shown.map((line, at) => (
        <Box key={at} height={1} flexShrink={0}>
          <Spans line={line} />
        </Box>
      ))}
    </Box>
  );
}, sameProps);
