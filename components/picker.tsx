import { Box, Spacer } from "ink";
import type { ReactNode } from "react";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { Picker as PickerData } from "../src/model/dialog-content.js";
import type { Size } from "../src/model/keys.js";
import { cutEnd, cutMiddle, escapeText, widthOf } from "../src/view/display-text.js";
import { hiddenForms } from "../src/view/headings.js";
import { PICKER_FIELD_LINES, PICKER_REMARK_LINES } from "../src/view/panel-content.js";
import { Pointer } from "./cell.js";
import { Paragraph } from "./paragraph.js";
import { Prompt } from "./prompt.js";
import { Styled } from "./styled.js";

/** A note is left out unless this much of it would show. */
const LEAST_NOTE_WIDTH = 8;

interface Props extends Size {
  picker: PickerData;
  /** The screen line at which it begins. */
  top: number;
}

/** A field, the items that match it, and a remark on the selected one. */
export function Picker({ picker, top, width, height }: Props): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const { items, selected, remark } = picker;
  const fieldHeight = height > PICKER_FIELD_LINES + 1 ? PICKER_FIELD_LINES : 1;
  const remarkHeight = Math.max(
    0,
    Math.min(PICKER_REMARK_LINES, height - fieldHeight - Math.min(3, picker.lines)),
  );
  const lines = height - fieldHeight - remarkHeight;
  const first = Math.max(0, selected - lines + 1);
  const hidden = hiddenForms(
    { above: first, below: Math.max(0, items.length - first - lines) },
    glyphs,
    text,
  ).at(-1);
  const title = cutEnd([picker.title, hidden ?? []].flat().join(" "), width - 2, glyphs.ellipsis);
  return (
    <Box flexDirection="column" width={width}>
      <Prompt prompt={{ ...picker, title }} top={top} width={width} height={fieldHeight} />
      <Box flexDirection="column" height={lines} flexShrink={0}>
        {items.slice(first, first + lines).map(({ label, note = "" }, at) => {
          const name = cutMiddle(escapeText(label), width - 4, glyphs.ellipsis);
          const room = width - widthOf(name) - 6;
          return (
            <Box key={at} height={1} flexShrink={0} paddingX={1} columnGap={1}>
              <Pointer selected={first + at === selected} />
              <Styled as={first + at === selected ? "selected" : []}>{name}</Styled>
              {room >= LEAST_NOTE_WIDTH && (
                <>
                  <Spacer />
                  <Styled as="faint">{cutEnd(escapeText(note), room, glyphs.ellipsis)}</Styled>
                </>
              )}
            </Box>
          );
        })}
      </Box>
      <Paragraph width={width} as="hint" maxLines={remarkHeight}>
        {remark}
      </Paragraph>
    </Box>
  );
}
