import type { ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import { legsOf, nameAt } from "../src/view/arrow-routes.js";
import type { Stretch } from "../src/view/covered-text.js";
import type { PlannedArrow } from "../src/view/plan-arrows.js";
import { At } from "./pane.js";
import { Styled } from "./styled.js";

interface Props extends Pick<PlannedArrow, "route" | "cargo" | "caption"> {
  /** From 0, when the name is at its source, to 1, when it has landed and only the arrow is left. */
  progress: number;
}

/** Clears a stretch of a line for a name that passes over it. */
export function Clearing({ x, y, width }: Stretch): ReactNode {
  return (
    <At x={x} y={y}>
      <Styled>{" ".repeat(width)}</Styled>
    </At>
  );
}

/** A name on its way from one place to another, and the arrow that it draws behind it. */
export function Arrow({ route, cargo, caption, progress }: Props): ReactNode {
  const { glyphs } = useTheme();
  const stop = nameAt(route, progress);
  return (
    <>
      {legsOf(route, progress).map(({ x, y, text }, at) => (
        <At key={at} x={x} y={y}>
          <Styled as="arrow">{text}</Styled>
        </At>
      ))}
      {caption && progress === 1 && (
        <At x={caption.x} y={caption.y}>
          <Styled as="arrow">{caption.text}</Styled>
        </At>
      )}
      {stop && (
        <At {...stop}>
          <Styled as="arrow">
            {cargo.name && (cargo.selected ? glyphs.cursor : " ")}
            <Styled as={cargo.selected ? "selected" : []}>{`${cargo.mark} ${cargo.name}`.trimEnd()}</Styled>
            {/* Off its own row, it may be over a heading or a commit. */}
            {route.head === undefined && " "}
          </Styled>
        </At>
      )}
    </>
  );
}
