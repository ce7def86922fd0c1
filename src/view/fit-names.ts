import { graphemes } from "../model/field.js";
import { baseName } from "../model/path.js";
import { cutEnd, cutMiddle, widthOf } from "./display-text.js";

/** A name up to this wide is never cut to make room for anything else. */
export const WHOLE_NAME_WIDTH = 22;
/** What a row needs beyond its name, if another row has the same name, to show how their folders differ. */
export const LEAST_FOLDER_WIDTH = 6;
/** Each round tells apart the rows that differ at one more point of their paths. */
const ROUNDS = 4;

/** A row's text, already escaped. */
export interface Label {
  name: string;
  /** A few words that follow the name, such as a rename's old name. */
  note: string;
  folder: string;
}

export interface LabelRequest extends Label {
  width: number;
  /** Cells to leave free for line counts, unless the name or a telling folder needs them. */
  reserve: number;
  /** The rows above already give the folder, so it is shown only to tell this row from another. */
  folderImplied: boolean;
  /** A row that is out of view has the same name. */
  hasNamesake?: boolean;
}

/** Two spaces set the folder apart, or one where room is short. */
export const folderGap = (label: Label, width: number): number =>
  widthOf(label.name + label.note + label.folder) + 2 <= width ? 2 : 1;

export const labelText = (label: Label, width: number): string =>
  label.name + label.note + (label.folder && " ".repeat(folderGap(label, width)) + label.folder);

/** Composed and decomposed accents look the same, and so does any run of spaces. */
const readsAs = ({ name, note, folder }: Label): string =>
  `${name}${note} ${folder}`.normalize().replace(/ +/g, " ").trim();

/** The folder's last parts that fit whole; "" if none does. */
function innermostFolders(folder: string, width: number, ellipsis: string): string {
  if (widthOf(folder) <= width) return folder;
  for (let at = folder.indexOf("/"); at !== -1 && at < folder.length - 1; at = folder.indexOf("/", at + 1)) {
    if (widthOf(ellipsis + folder.slice(at)) <= width) return ellipsis + folder.slice(at);
  }
  return "";
}

/** As much of `text` as fits, starting near the first point at which `rivals` differ from it. */
function fromDifference(text: string, rivals: readonly string[], width: number, ellipsis: string): string {
  if (widthOf(text) <= width) return text;
  const parts = graphemes(text);
  const others = rivals.map(graphemes);
  const differs = parts.findIndex((part, at) => others.some((other) => other[at] !== part));
  const point = differs === -1 ? parts.length - 1 : differs;
  const showsPoint = (start: number): boolean =>
    widthOf(parts.slice(start, point + 1).join("")) + (start > 0 ? 2 : 1) <= width;
  const partStart = Math.max(0, parts.slice(0, point).lastIndexOf("/"));
  const start = [partStart, point - 4, point - 2, point - 1].find((at) => at >= 0 && showsPoint(at)) ?? point;
  return cutEnd((start > 0 ? ellipsis : "") + parts.slice(start).join(""), width, ellipsis);
}

function usualLabel(request: LabelRequest, hasNamesake: boolean, ellipsis: string): Label {
  const { width, reserve } = request;
  const needsFolder = hasNamesake && request.folder !== "";
  const nameRoom = needsFolder
    ? Math.max(width - LEAST_FOLDER_WIDTH, Math.min(width, WHOLE_NAME_WIDTH))
    : width;
  const name = cutMiddle(request.name, nameRoom, ellipsis);
  const left = width - widthOf(name);
  const note = widthOf(request.note) <= left - (needsFolder ? LEAST_FOLDER_WIDTH : 0) ? request.note : "";
  const room = left - widthOf(note);
  if (!needsFolder && request.folderImplied) return { name, note, folder: "" };
  const roomy = innermostFolders(request.folder, room - 2 - reserve, ellipsis);
  if (roomy || !needsFolder) return { name, note, folder: roomy };
  const innermost = baseName(request.folder);
  const marked = `${ellipsis}/${innermost}`;
  const fitsMarked = innermost !== request.folder && widthOf(marked) < room;
  return { name, note, folder: fitsMarked ? marked : cutEnd(innermost, room - 1, ellipsis) };
}

/** A label that shows where this row's path first differs from those of the rows that it reads like. */
function tellingLabel(request: LabelRequest, label: Label, alike: LabelRequest[], ellipsis: string): Label {
  const names = alike.map(({ name }) => name);
  if (names.some((name) => name !== request.name)) {
    const room = request.width - (label.folder ? widthOf(label.folder) + 1 : 0);
    return { ...label, note: "", name: fromDifference(request.name, names, room, ellipsis) };
  }
  const folders = alike.map(({ folder }) => folder);
  const room = request.width - widthOf(label.name) - 1;
  return { ...label, note: "", folder: fromDifference(request.folder, folders, room, ellipsis) };
}

function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/**
 * Fits each row's text to its width, so that no two rows read the same. The name comes first, and the folder
 * follows as far as there is room. Rows that even their folders cannot tell apart are numbered.
 */
export function fitNames(requests: readonly LabelRequest[], ellipsis: string): Label[] {
  const sharedNames = new Set(
    groupsOf(requests, ({ name }) => name).flatMap(([first, second]) => (first && second ? first.name : [])),
  );
  const rows = requests.map((request) => ({
    request,
    label: usualLabel(request, request.hasNamesake || sharedNames.has(request.name), ellipsis),
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const group of groupsOf(rows, ({ label }) => readsAs(label)).filter(({ length }) => length > 1)) {
      // Paths are in order, so the first and the last part ways no later than any others.
      const ends = [group[0], group.at(-1)].flatMap((row) => row?.request ?? []);
      for (const row of group) row.label = tellingLabel(row.request, row.label, ends, ellipsis);
    }
  }
  const seen = new Map<string, number>();
  return rows.map(({ request, label }) => {
    let unique = label;
    for (let count = seen.get(readsAs(label)) ?? 0; count > 0 && seen.has(readsAs(unique));) {
      const number = `#${++count}`;
      seen.set(readsAs(label), count);
      const name = cutMiddle(label.name, request.width - number.length - 1, ellipsis);
      unique = { name, note: "", folder: number };
    }
    seen.set(readsAs(unique), 1);
    return widthOf(labelText(unique, request.width)) <= request.width ? unique : label;
  });
}
