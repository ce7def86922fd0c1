import { Text } from "ink";
import type { ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import type { Line } from "../src/view/line.js";
import { styleOf, type Role } from "../src/view/theme.js";

interface Props {
  /** What the text is, such as "key" or "staged". The theme decides how that looks. */
  as?: Role | readonly Role[];
  children: ReactNode;
}

/** One line of text. It never wraps, since the layout has given it exactly one line. */
export function Styled({ as = [], children }: Props): ReactNode {
  return (
    <Text wrap="truncate" {...styleOf(typeof as === "string" ? [as] : as, useTheme())}>
      {children}
    </Text>
  );
}

/** A line whose styles come from data, such as code, or that the printed table shares. */
export function Spans({ line }: { line: Line }): ReactNode {
  return (
    <Styled>
      {line.map(({ text, roles }, at) =>
        roles.length === 0 ? (
          text
        ) : (
          <Styled key={at} as={roles}>
            {text}
          </Styled>
        ),
      )}
    </Styled>
  );
}
