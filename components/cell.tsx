import { Box } from "ink";
import { memo, type ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import { widthOf } from "../src/view/display-text.js";
import { folderGap, labelText } from "../src/view/fit-names.js";
import type { Role } from "../src/view/theme.js";
import { countsText, type VisibleCell } from "../src/view/visible-rows.js";
import { sameProps } from "./same-props.js";
import { Styled } from "./styled.js";

interface LabelProps extends Pick<VisibleCell, "label" | "counts" | "ghost" | "selected"> {
  width: number;
  /** It has just arrived. */
  lit?: boolean;
  /** An arrow starts beside it, so nothing is drawn after its text. */
  bare?: boolean;
  /** What the cursor's bar covers before the name. */
  lead?: ReactNode;
  leadWidth?: number;
}

/** A name, its note and its folder, with the line counts at the right if there is room. */
export function CellLabel({
  label,
  counts,
  ghost,
  selected,
  width,
  lit,
  bare,
  lead,
  leadWidth = 0,
}: LabelProps): ReactNode {
  const room = width - leadWidth;
  const spare = room - widthOf(labelText(label, room));
  const [added, removed] =
    !bare && countsText(counts).join("").length < spare ? countsText(counts) : ["", ""];
  const folder = label.folder && " ".repeat(folderGap(label, room)) + label.folder;
  const nameRole: Role[] = lit ? ["arrow"] : ghost ? ["faint"] : [];
  if (selected) {
    const counted = added + removed && `${added}${removed} `;
    const rest = bare ? "" : counted.padStart(spare);
    return (
      <Styled as={[...nameRole, "selected"]}>
        {lead}
        {label.name + label.note + folder + rest}
      </Styled>
    );
  }
  return (
    <Box width={width} justifyContent="space-between">
      <Styled>
        {lead}
        <Styled as={nameRole}>{label.name}</Styled>
        <Styled as="faint">{label.note + folder}</Styled>
      </Styled>
      {added + removed !== "" && (
        <Styled>
          <Styled as={typeof counts === "number" ? "faint" : "added"}>{added}</Styled>
          <Styled as="removed">{removed}</Styled>{" "}
        </Styled>
      )}
    </Box>
  );
}

/** The cursor's mark, or the star of a marked row. */
export function Pointer({ selected, marked }: { selected?: boolean; marked?: boolean }): ReactNode {
  const { glyphs } = useTheme();
  return (
    <Box width={1} flexShrink={0}>
      {(marked || selected) && <Styled as="strong">{marked ? "*" : glyphs.cursor}</Styled>}
    </Box>
  );
}

interface Props extends VisibleCell, Pick<LabelProps, "width" | "lit" | "bare"> {
  indent: number;
  marked?: boolean;
}

/** One change in one column, or one entry of the stash. */
export const Cell = memo(function Cell({ mark, role, indent, marked, width, ...label }: Props): ReactNode {
  const lead = `${" ".repeat(indent)}${mark} `;
  return (
    <Box height={1} flexShrink={0}>
      <Pointer selected={label.selected} marked={marked} />
      <CellLabel
        {...label}
        width={width - 1}
        lead={label.selected ? lead : <Styled as={role}>{lead}</Styled>}
        leadWidth={lead.length}
      />
    </Box>
  );
}, sameProps);
