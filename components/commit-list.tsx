import { Box, Spacer } from "ink";
import { memo, type ReactNode } from "react";
import type { Received } from "../hooks/use-arrows.js";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { CommitChanges } from "../src/model/flight.js";
import type { Commit, CommitFile, CommitRow } from "../src/model/history.js";
import { baseName, foldersAbove } from "../src/model/path.js";
import { shortRef } from "../src/model/ref-changes.js";
import { shortOid, type Branch } from "../src/model/snapshot.js";
import { cutEnd, cutMiddle, displayPath, escapeText, widthOf } from "../src/view/display-text.js";
import { batchForms } from "../src/view/headings.js";
import type { Rect } from "../src/view/panes.js";
import { letterOf } from "../src/view/row-label.js";
import type { Role } from "../src/view/theme.js";
import { Pointer } from "./cell.js";
import { Heading, Pane } from "./pane.js";
import { sameProps } from "./same-props.js";
import { Styled } from "./styled.js";

/** The margins, the sign for pushed or not, and the id. */
const LEAD_WIDTH = 12;
/** A subject keeps this much before any label is shown. */
const LEAST_SUBJECT = 12;

/** For as long as arrows would show, these stand in the margin. */
const CHANGE_SIGNS = {
  arrived: ["+", "added"],
  rewritten: ["~", "hint"],
  left: ["-", "removed"],
} as const;

interface RefLabel {
  name: string;
  role: Role;
}

/** The labels that fit. The current branch and its upstream come first, and only they are shortened to fit. */
function fitLabels({ refs }: Commit, branch: Branch, width: number, ellipsis: string): RefLabel[] {
  const isOwn = (ref: string): boolean =>
    ref === `refs/heads/${branch.name}` || shortRef(ref) === branch.upstream;
  const labels: RefLabel[] = [];
  let room = width;
  for (const ref of refs.toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)))) {
    const whole = escapeText(shortRef(ref));
    const name = isOwn(ref) && room > LEAST_SUBJECT ? cutMiddle(whole, room - 1, ellipsis) : whole;
    if (widthOf(name) >= room) continue;
    room -= widthOf(name) + 1;
    labels.push({
      name,
      role: ref.startsWith("refs/heads/") ? "branch" : ref.startsWith("refs/tags/") ? "commit" : "upstream",
    });
  }
  return labels;
}

const CommitLine = memo(function CommitLine({
  commit,
  branch,
  width,
  lit,
  change,
  selected,
}: {
  commit: Commit;
  branch: Branch;
  width: number;
  lit: boolean;
  change?: keyof typeof CHANGE_SIGNS;
  selected: boolean;
}): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const merge = commit.parents.length > 1 ? `(${text.history.merge}) ` : "";
  const room = width - LEAD_WIDTH - widthOf(merge);
  const subject = escapeText(commit.subject);
  const kept = Math.min(widthOf(subject), Math.max(LEAST_SUBJECT, Math.ceil(room / 2)));
  const labels = fitLabels(commit, branch, room - kept, glyphs.ellipsis);
  const labelsWidth = labels.reduce((sum, { name }) => sum + widthOf(name) + 1, 0);
  return (
    <Box height={1} flexShrink={0} paddingRight={1}>
      {change && !selected ? (
        <Styled as={[CHANGE_SIGNS[change][1], "strong"]} aria-label={text.outside.commits[change]}>
          {CHANGE_SIGNS[change][0]}
        </Styled>
      ) : (
        <Pointer selected={selected} />
      )}
      <Styled as={selected ? "selected" : []}>
        <Styled
          as={commit.pushed ? "faint" : "strong"}
          aria-label={commit.pushed ? text.board.pushed : text.board.notPushed}
        >
          {commit.pushed ? glyphs.pushed : glyphs.ahead}
        </Styled>{" "}
        <Styled as={selected ? [] : "commit"}>{shortOid(commit.oid)}</Styled>{" "}
        {merge !== "" && <Styled as="faint">{merge}</Styled>}
        <Styled as={lit ? "arrow" : change && !selected ? CHANGE_SIGNS[change][1] : []}>
          {cutEnd(subject, room - labelsWidth, glyphs.ellipsis)}
        </Styled>
      </Styled>
      <Spacer />
      <Box columnGap={1} flexShrink={0}>
        {labels.map(({ name, role }) => (
          <Styled key={`${role} ${name}`} as={role}>
            {name}
          </Styled>
        ))}
      </Box>
    </Box>
  );
}, sameProps);

function FileLine({
  file,
  width,
  selected,
}: {
  file: CommitFile;
  width: number;
  selected: boolean;
}): ReactNode {
  const { glyphs } = useTheme();
  const lead = `  ${letterOf(file)} `;
  const room = width - lead.length - 2;
  // The name comes first, as on the board.
  const name = cutMiddle(displayPath(baseName(file.path)), room, glyphs.ellipsis);
  const folder = foldersAbove(file.path).at(-1);
  const folderRoom = room - widthOf(name) - 2;
  return (
    <Box height={1} flexShrink={0}>
      <Pointer selected={selected} />
      <Styled as={selected ? "selected" : []}>
        <Styled as={selected ? [] : "commit"}>{lead}</Styled>
        {name}
        {folder && folderRoom > 2 && (
          <Styled
            as={selected ? [] : "faint"}
          >{`  ${cutMiddle(displayPath(folder), folderRoom, glyphs.ellipsis)}`}</Styled>
        )}
      </Styled>
    </Box>
  );
}

interface Props {
  rect: Rect;
  rows: readonly CommitRow[];
  /** The row that has the cursor. */
  selected?: number;
  branch: Branch | undefined;
  received?: Received;
  changes?: CommitChanges;
}

/** The branch's commits, newest first, with the files of the one that is open. */
export function CommitList({ rect, rows, selected, branch, received, changes }: Props): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  // Commits that left stay on top for a moment, unless others have taken their place or that would shift the cursor.
  const left =
    changes?.marks.size === 0 && selected === undefined
      ? changes.left.slice(0, Math.max(1, rect.height - 1))
      : [];
  const shown = [...left.map((commit): CommitRow => ({ commit: { ...commit, refs: [] } })), ...rows].slice(
    0,
    rect.height,
  );
  const { commitsTitle, notPushed, unborn } = text.board;
  const batch = batchForms(received?.files, glyphs, text)?.[0];
  const remark = batch ?? (shown.some(({ commit }) => !commit.pushed) ? `${glyphs.ahead} ${notPushed}` : "");
  // The right end of this border is the bin's, so the remark follows the title.
  const fitsRemark = remark !== "" && widthOf(` ${commitsTitle} ${remark} `) < rect.width - 14;
  return (
    <Pane rect={rect}>
      <Box height={1} flexShrink={0}>
        <Heading
          as="commit"
          width={Math.min(rect.width, widthOf(commitsTitle) + 2)}
          titles={[commitsTitle]}
        />
        {fitsRemark && <Styled as={batch ? "arrow" : "faint"}>{remark} </Styled>}
      </Box>
      {branch?.oid === null && <Styled as="faint"> {unborn}</Styled>}
      {branch &&
        shown.map(({ commit, file }, at) =>
          file ? (
            <FileLine
              key={`${commit.oid} ${file.path}`}
              file={file}
              width={rect.width}
              selected={at === selected}
            />
          ) : (
            <CommitLine
              key={commit.oid}
              commit={commit}
              branch={branch}
              width={rect.width}
              lit={commit.oid === received?.key}
              change={at < left.length ? "left" : changes?.marks.get(commit.oid)}
              selected={at === selected}
            />
          ),
        )}
    </Pane>
  );
}
