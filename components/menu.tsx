import { Box } from "ink";
import type { ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import type { Menu as MenuData } from "../src/model/dialog-content.js";
import type { Size } from "../src/model/keys.js";
import { cutEnd, escapeText, widthOf } from "../src/view/display-text.js";
import { paragraphHeight } from "../src/view/line.js";
import { Paragraph } from "./paragraph.js";
import { Styled } from "./styled.js";

/** The pointer, the key and their margins. */
const LABEL_INDENT = 6;
const COMMAND_GAP = 3;

type Props = { menu: MenuData } & Size;

function Items({ menu: { items, selected }, width, height }: Props): ReactNode {
  const { glyphs } = useTheme();
  const labelWidth = Math.max(...items.map(({ label }) => widthOf(escapeText(label))));
  const commandWidth = width - LABEL_INDENT - labelWidth - COMMAND_GAP;
  const first = Math.max(0, selected - height + 1);
  return items.slice(first, first + height).map(({ key, label, command = "", refusal }, at) => {
    const isSelected = first + at === selected;
    return (
      <Box key={key} height={1} flexShrink={0}>
        <Box width={LABEL_INDENT + labelWidth + COMMAND_GAP}>
          <Styled>
            <Styled as="strong">{isSelected ? ` ${glyphs.cursor} ` : "   "}</Styled>
            <Styled as={refusal ? "faint" : "key"}>{key}</Styled>
            {"  "}
            <Styled as={isSelected ? "selected" : refusal ? "faint" : []}>
              {cutEnd(escapeText(label), width - LABEL_INDENT, glyphs.ellipsis)}
            </Styled>
          </Styled>
        </Box>
        {widthOf(escapeText(command)) <= commandWidth && <Styled as="faint">{escapeText(command)}</Styled>}
      </Box>
    );
  });
}

export function Menu({ menu, width, height }: Props): ReactNode {
  const heading = menu.complaint ?? menu.title;
  const headingHeight = Math.min(paragraphHeight(width, heading), height - 1);
  return (
    <Box flexDirection="column" width={width}>
      <Paragraph width={width} as={menu.complaint ? "hint" : "strong"} maxLines={headingHeight}>
        {heading}
      </Paragraph>
      <Items menu={menu} width={width} height={height - headingHeight} />
    </Box>
  );
}
