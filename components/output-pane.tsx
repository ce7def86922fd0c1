import type { ReactNode } from "react";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { CommandOutput } from "../src/model/lesson-view.js";
import { colouredLine } from "../src/view/coloured-line.js";
import { hiddenForms } from "../src/view/headings.js";
import { cutLine, gap, span } from "../src/view/line.js";
import type { Rect } from "../src/view/panes.js";
import { Heading, Pane } from "./pane.js";
import { Spans } from "./styled.js";

/** What a lesson's commands print, kept up to date in the diff's place. */
export function OutputPane({ rect, outputs }: { rect: Rect; outputs: readonly CommandOutput[] }): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const lines = outputs.flatMap((output, at) => [
    ...(at > 0 ? [[span(`$ ${output.command}`, "strong")]] : []),
    ...output.lines.map(colouredLine),
  ]);
  const below = Math.max(0, lines.length - rect.height);
  return (
    <Pane rect={rect}>
      <Heading
        as="strong"
        width={rect.width}
        titles={outputs.slice(0, 1).map(({ command }) => `$ ${command}`)}
        notes={hiddenForms({ above: 0, below }, glyphs, text)}
      />
      {lines.slice(0, rect.height).map((line, at) => (
        <Spans key={at} line={cutLine([gap(1), ...line], rect.width, glyphs.ellipsis)} />
      ))}
    </Pane>
  );
}
