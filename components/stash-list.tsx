import type { ReactNode } from "react";
import type { Received } from "../hooks/use-arrows.js";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import { batchForms, headingForms, hiddenForms } from "../src/view/headings.js";
import type { Rect } from "../src/view/panes.js";
import type { StashView } from "../src/view/stash-entries.js";
import { Cell } from "./cell.js";
import { Heading, Pane } from "./pane.js";

interface Props extends StashView {
  rect: Rect;
  count: number;
  received?: Received;
}

export function StashList({ rect, entries, count, received, ...hidden }: Props): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const batch = batchForms(received?.files, glyphs, text);
  return (
    <Pane rect={rect}>
      <Heading
        as="stash"
        width={rect.width}
        titles={headingForms("stash", { stash: count }, text)}
        notes={batch ?? hiddenForms(hidden, glyphs, text)}
        lit={batch !== undefined}
      />
      {entries.map(({ key, move, ...entry }) => (
        <Cell key={key} {...entry} width={rect.width} lit={key === received?.key} bare={move !== undefined} />
      ))}
    </Pane>
  );
}
