import { Box, type BoxProps } from "ink";
import { memo, type PropsWithChildren, type ReactNode } from "react";
import type { Point } from "../src/model/keys.js";
import { fitHeading } from "../src/view/headings.js";
import type { Rect } from "../src/view/panes.js";
import type { Role } from "../src/view/theme.js";
import { sameProps } from "./same-props.js";
import { Styled } from "./styled.js";

/** Places its children at a point of the screen, over whatever was drawn before. */
export function At({ x, y, ...props }: PropsWithChildren<Point & BoxProps>): ReactNode {
  return <Box position="absolute" left={x} top={y} {...props} />;
}

interface HeadingProps {
  width: number;
  /** Each list runs from the longest form to the shortest. */
  titles: readonly string[];
  notes?: readonly string[];
  as?: Role;
  /** The note is about arrows that are in flight. */
  lit?: boolean;
}

/** A title at the left of a pane's top border, and a note at its right. */
export const Heading = memo(function Heading({
  width,
  titles,
  notes = [],
  as,
  lit,
}: HeadingProps): ReactNode {
  const [title, note] = fitHeading(titles, notes, width);
  return (
    <Box width={width} height={1} flexShrink={0} justifyContent="space-between">
      {title !== "" && <Styled as={as ? [as, "heading"] : []}> {title} </Styled>}
      {note !== "" && <Styled as={lit ? "arrow" : "hint"}> {note} </Styled>}
    </Box>
  );
}, sameProps);

/** A rectangle of the frame. Its first child goes on its top border. */
export function Pane({ rect, children }: PropsWithChildren<{ rect: Rect }>): ReactNode {
  return (
    <At x={rect.x} y={rect.y - 1} width={rect.width} height={rect.height + 1} flexDirection="column">
      {children}
    </At>
  );
}
