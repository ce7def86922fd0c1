import { Box, useCursor } from "ink";
import type { ReactNode } from "react";
import type { OpenPrompt } from "../src/model/dialog-content.js";
import type { Size } from "../src/model/keys.js";
import { FIELD_INDENT, fitPrompt } from "../src/view/panel-content.js";
import { Paragraph } from "./paragraph.js";
import { Styled } from "./styled.js";

interface Props extends Size {
  prompt: OpenPrompt;
  /** The screen line at which it begins. */
  top: number;
}

/** A text field, with what git last said above it and any completions below. */
export function Prompt({ prompt, top, width, height }: Props): ReactNode {
  const { output, title, field, hint, caret } = fitPrompt(prompt, { width, height });
  // An input method opens its window at the terminal's own cursor, so that cursor is the caret.
  useCursor().setCursorPosition({
    x: Math.min(width - 1, FIELD_INDENT + caret.x),
    y: top + output.length + title.length + caret.y,
  });
  return (
    <Box flexDirection="column" width={width}>
      <Paragraph width={width} as="error">
        {output.join("\n")}
      </Paragraph>
      <Paragraph width={width} as="strong">
        {title.join("\n")}
      </Paragraph>
      <Box height={field.length} flexShrink={0}>
        <Box width={FIELD_INDENT} flexShrink={0} paddingLeft={1}>
          <Styled as="key">{">"}</Styled>
        </Box>
        <Styled>{field.join("\n")}</Styled>
      </Box>
      <Paragraph width={width} as="faint">
        {hint.join("\n")}
      </Paragraph>
    </Box>
  );
}
