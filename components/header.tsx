import { Box } from "ink";
import { memo, type ReactNode } from "react";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { Snapshot } from "../src/model/snapshot.js";
import { branchLine } from "../src/view/branch-line.js";
import { cutEnd, escapeText, widthOf } from "../src/view/display-text.js";
import { lineWidth } from "../src/view/line.js";
import { sameProps } from "./same-props.js";
import { Spans, Styled } from "./styled.js";

/** The right-hand side is left out rather than squeeze the branch below this. */
const LEAST_BRANCH_WIDTH = 16;
const GAP = 2;

interface Props {
  width: number;
  /** Undefined until git first answers. */
  head: Pick<Snapshot, "branch" | "lastCommit"> | undefined;
  showCommit: boolean;
  filter: string;
  helpKey: string;
  /** The folder of a practice repository, so that a learner can open a shell there. */
  practiceFolder?: string;
}

export const Header = memo(function Header({
  width,
  head,
  showCommit,
  filter,
  helpKey,
  practiceFolder,
}: Props): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const branchIn = (room: number, withCommit: boolean): ReturnType<typeof branchLine> =>
    head ? branchLine(head, { width: room, glyphs, text, withCommit }) : [];

  const branchWidth = lineWidth(branchIn(width, false));
  const practice = practiceFolder ? escapeText(text.learn.practiceIn(practiceFolder)) : "";
  const practiceWidth =
    practice && branchWidth + widthOf(practice) + GAP <= width ? widthOf(practice) + GAP : 0;
  const filtered = cutEnd(escapeText(text.board.filtered(filter)), Math.floor(width / 2), glyphs.ellipsis);
  const corner = filter ? filtered : `${helpKey} ${text.keys.labels.help}`;
  const kept = practiceWidth > 0 ? branchWidth + practiceWidth : Math.min(branchWidth, LEAST_BRANCH_WIDTH);
  const cornerWidth = kept + widthOf(corner) + GAP + 1 <= width ? widthOf(corner) + GAP + 1 : 0;

  return (
    <Box width={width} height={1} flexShrink={0}>
      <Box flexGrow={1}>
        <Spans line={branchIn(width - practiceWidth - cornerWidth, showCommit)} />
      </Box>
      {practiceWidth > 0 && <Styled as="hint">{practice}</Styled>}
      {cornerWidth > 0 && (
        <Box marginLeft={GAP} marginRight={1}>
          {filter ? (
            <Styled as="hint">{filtered}</Styled>
          ) : (
            <Styled>
              <Styled as="key">{helpKey}</Styled> {text.keys.labels.help}
            </Styled>
          )}
        </Box>
      )}
    </Box>
  );
}, sameProps);
