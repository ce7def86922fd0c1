import { Box } from "ink";
import type { ReactNode } from "react";
import type { DiffView } from "../hooks/use-diff.js";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { Versions } from "../src/model/diff-selection.js";
import type { Point } from "../src/model/keys.js";
import { baseName } from "../src/model/path.js";
import type { Snapshot } from "../src/model/snapshot.js";
import { comparisonOf, remarksOn, versionNames } from "../src/view/diff-summary.js";
import { cutEnd, cutMiddle, displayPath, escapeText, widthOf } from "../src/view/display-text.js";
import { LEAST_FOLDER_WIDTH } from "../src/view/fit-names.js";
import { fittingForm, hiddenForms } from "../src/view/headings.js";
import type { Rect } from "../src/view/panes.js";
import { DiffLines } from "./diff-lines.js";
import { Pane } from "./pane.js";
import { Styled } from "./styled.js";

interface Props {
  rect: Rect;
  view: DiffView;
  snapshot: Snapshot;
  /** If it is on this pane's top border, the title stops short of it. */
  bin: Point | undefined;
}

function Title({ rect, view, snapshot, bin }: Props): ReactNode {
  const { diff, versions, top, focus } = view;
  const titleWidth = bin?.y === rect.y - 1 && bin.x > rect.x ? bin.x - rect.x - 1 : rect.width;
  const { glyphs } = useTheme();
  const text = useMessages();
  const subject = versions
    ? text.diff.threeVersions
    : diff.body.kind === "files"
      ? text.moved.files(diff.body.files.length)
      : diff.body.kind === "commit"
        ? diff.body.byline
        : comparisonOf(diff, snapshot, glyphs, text);
  const words = subject ? `: ${escapeText(subject)}` : "";
  const remarks = remarksOn(diff, text)
    .map((remark) => ` (${remark})`)
    .join("");
  const hidden = { above: top, below: Math.max(0, view.length - top - view.height) };
  const places = focus?.hunks.length
    ? [text.diff.hunk(focus.hunk + 1, focus.hunks.length), `${focus.hunk + 1}/${focus.hunks.length}`]
    : hiddenForms(hidden, glyphs, text).slice(-1);
  const place = fittingForm(
    places,
    rect.width - widthOf(displayPath(baseName(diff.path)) + words + remarks) - 5,
  );
  const room = Math.min(titleWidth, rect.width - (place ? widthOf(place) + 3 : 0)) - 2;
  // The folders give way to the words after them, and those to the file's own name.
  const name = displayPath(baseName(diff.path));
  const pathRoom = room - widthOf(words + remarks);
  const path =
    pathRoom >= Math.min(widthOf(displayPath(diff.path)), widthOf(name) + LEAST_FOLDER_WIDTH)
      ? cutMiddle(displayPath(diff.path), pathRoom, glyphs.ellipsis)
      : cutMiddle(name, room, glyphs.ellipsis);
  const shownWords = cutEnd(words, room - widthOf(path), glyphs.ellipsis);
  return (
    <Box height={1} flexShrink={0} justifyContent="space-between">
      <Styled>
        {" "}
        <Styled as="strong">{path}</Styled>
        {shownWords}
        <Styled as="hint">{cutEnd(remarks, room - widthOf(path + shownWords), glyphs.ellipsis)}</Styled>{" "}
      </Styled>
      {place !== "" && <Styled as="hint"> {place} </Styled>}
    </Box>
  );
}

const VERSION_ROLES = ["commit", "staged", "unstaged"] as const;

function VersionNames({ versions, width }: { versions: Versions; width: number }): ReactNode {
  const { glyphs } = useTheme();
  return (
    <Box height={1} flexShrink={0}>
      {versionNames(versions, useMessages()).map((forms, at) => (
        <Box key={at} width={width + Math.min(1, at)} flexShrink={0}>
          <Styled>
            {at > 0 && <Styled as="faint">{glyphs.vertical}</Styled>}{" "}
            <Styled as={[VERSION_ROLES[at] ?? "strong", "heading"]}>
              {fittingForm(forms, width - 1) || forms.at(-1)}
            </Styled>
          </Styled>
        </Box>
      ))}
    </Box>
  );
}

/** The change under the cursor, or the three versions of its file. */
export function DiffPane(props: Props): ReactNode {
  const { glyphs } = useTheme();
  const { rect } = props;
  const { table, sentences, versions, top, height, focus } = props.view;
  return (
    <Pane rect={rect}>
      <Title {...props} />
      {table?.columns === 3 && versions && <VersionNames versions={versions} width={table.columnWidth} />}
      {table && <DiffLines table={table} top={top} height={height} focus={focus} />}
      {sentences.slice(top, top + height).map((sentence, at) => (
        <Styled key={at}> {cutMiddle(sentence, rect.width - 1, glyphs.ellipsis)}</Styled>
      ))}
    </Pane>
  );
}
