import { Box } from "ink";
import type { ReactNode } from "react";
import type { ConflictView } from "../hooks/use-conflicts.js";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import { baseName } from "../src/model/path.js";
import { displayPath } from "../src/view/display-text.js";
import { hiddenForms } from "../src/view/headings.js";
import type { Rect } from "../src/view/panes.js";
import { Heading, Pane } from "./pane.js";
import { Paragraph } from "./paragraph.js";
import { Spans } from "./styled.js";

/** One conflict of a file, in the diff's place. */
export function ConflictPane({
  rect,
  path,
  index,
  count,
  lines,
  top,
}: { rect: Rect } & ConflictView): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const [name, place] = [
    displayPath(baseName(path)),
    count > 0 ? `: ${text.conflicts.place(index + 1, count)}` : "",
  ];
  const hidden = { above: top, below: Math.max(0, lines.length - top - rect.height) };
  return (
    <Pane rect={rect}>
      <Heading
        as="conflicted"
        width={rect.width}
        titles={[displayPath(path) + place, name + place, count > 0 ? `${name} ${index + 1}/${count}` : name]}
        notes={hiddenForms(hidden, glyphs, text)}
      />
      {count === 0 && (
        <Paragraph width={rect.width} maxLines={rect.height}>
          {text.conflicts.noneLeft(name)}
        </Paragraph>
      )}
      {lines.slice(top, top + rect.height).map((line, at) => (
        <Box key={at} height={1} flexShrink={0}>
          <Spans line={line} />
        </Box>
      ))}
    </Pane>
  );
}
