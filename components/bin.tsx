import type { ReactNode } from "react";
import type { Tag } from "../src/view/plan-arrows.js";
import { At } from "./pane.js";
import { Styled } from "./styled.js";

/** Where discarded changes land. While an arrow goes to another place that has no pane, it names that place. */
export function Bin({ tag, lit }: { tag: Tag; lit: boolean }): ReactNode {
  return (
    <At x={tag.x} y={tag.y} aria-hidden>
      <Styled as={lit ? "arrow" : "faint"}>{tag.text}</Styled>
    </At>
  );
}
