import type { Catalogue } from "../messages/index.js";
import type { Notice } from "../model/dialog-content.js";
import { cellsByPath, type Move } from "../model/moves.js";
import type { OutsideEvent } from "../model/outside-event.js";
import { describeMoves, nameInSentence, subjectOf } from "./sentences.js";

/** The most lines that the commits of a moved ref take. The commit list and the log show more. */
const GRAPH_LINES = 2;
const REFS_SHOWN = 3;

/** What became of changes that left the board, in words that blame git only if git was there. */
function describeGone(gone: readonly Move[], { transition, byGit }: OutsideEvent, text: Catalogue): string[] {
  const { outside } = text;
  const now = cellsByPath(transition.after.changes);
  const wordsFor = ({ path, from, stash }: Move): ((what: string) => string) | undefined => {
    const { staged, unstaged } = now.get(path) ?? {};
    if (stash) return undefined;
    if (from === "untracked" || from === "ignored" || (!byGit && unstaged?.kind === "deleted"))
      return outside.gone;
    if (
      unstaged ??
      (staged?.after && transition.overwritten?.has(path) && staged.after.oid !== stagedBefore(path))
    )
      return outside.replaced;
    return byGit ? undefined : outside.changedBack;
  };
  const was = cellsByPath(transition.before.changes);
  const stagedBefore = (path: string): string | undefined => was.get(path)?.staged?.after?.oid;
  return [...groupBy(gone, wordsFor)].map(([words, moves]) =>
    words ? words(subjectOf(moves, text)) : describeMoves(moves, text),
  );
}

/** What the arrows cannot show. */
function describeContents(event: OutsideEvent, text: Catalogue): string[] {
  const { transition, renamed = new Map<string, string>(), lostStaged = [], notKept = [], byGit } = event;
  const { outside } = text;
  const [[from, to] = []] = byGit ? [] : renamed;
  const discarded = new Set(transition.moves.flatMap(({ path, to }) => (to === "discarded" ? path : [])));
  const about = (paths: string[], words: (what: string) => string): string[] =>
    paths.length > 0
      ? [
          words(
            subjectOf(
              paths.map((path) => ({ path })),
              text,
            ),
          ),
        ]
      : [];
  return [
    ...(from !== undefined && to !== undefined
      ? [outside.renamed(nameInSentence(from), nameInSentence(to), renamed.size - 1)]
      : []),
    ...about(
      lostStaged.filter((path) => !discarded.has(path)),
      outside.stagedVersionGone,
    ),
    ...about(notKept, outside.notKept),
  ];
}

function groupBy<Key>(moves: readonly Move[], keyOf: (move: Move) => Key): Map<Key, Move[]> {
  const groups = new Map<Key, Move[]>();
  for (const move of moves) {
    const key = keyOf(move);
    if (!groups.get(key)?.push(move)) groups.set(key, [move]);
  }
  return groups;
}

/** The line under the board for something that happened elsewhere. A loss comes first, in a sentence of its own. */
export function outsideNotice(event: OutsideEvent, text: Catalogue): Notice {
  const { transition, traces, command, parkedByHookOf } = event;
  const { moves, before, after } = transition;
  if (parkedByHookOf)
    return {
      tone: "outside",
      text: text.outside.parkedByHook(subjectOf(moves, text), `git ${parkedByHookOf}`),
    };
  const gone = moves.filter(({ to }) => to === "discarded");
  const others = moves.filter(({ to }) => to !== "discarded");
  const sentences = [
    ...describeGone(gone, event, text),
    ...(others.length > 0 ? [describeMoves(others, text)] : []),
    ...describeContents(event, text),
  ];
  // A plain commit is drawn by its arrows, which land on it in the commit list.
  const isPlainCommit =
    command?.line === "git commit" && others.length > 0 && before.branch.name === after.branch.name;
  const refs = (isPlainCommit ? [] : traces.refs).map((change, at) => {
    const lines = traces.refs.length > REFS_SHOWN || at > 0 ? 0 : GRAPH_LINES;
    const [gained, lost] = [change.gained, change.lost].map(
      (graph) => graph && { ...graph, lines: graph.lines.slice(0, lines) },
    );
    return { ...change, gained, lost };
  });
  return {
    tone: command?.inferred ? "inferred" : "outside",
    command: command?.line,
    text: sentences.join(" "),
    refs,
    teaches: sentences.length === 1 && gone.length === 0 && others.length > 0,
  };
}
