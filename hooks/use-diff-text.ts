import { useEffect, useMemo, useState } from "react";
import type { DiffPane } from "../src/model/diff-selection.js";
import { DiffText, type Highlighter } from "../src/view/diff-text.js";

/** The styled lines of a text diff. Syntax colours arrive a moment after the first one is drawn. */
export function useDiffText(pane: DiffPane | undefined): DiffText | undefined {
  const [syntax, setSyntax] = useState<{ highlight: Highlighter }>();
  const body = pane?.body.kind === "text" ? pane.body : undefined;
  const title = pane?.title ?? "";
  const needed = body !== undefined;
  useEffect(() => {
    if (needed) import("../src/view/syntax.js").then(setSyntax, () => undefined);
  }, [needed]);
  return useMemo(() => body && new DiffText(body, title, syntax?.highlight), [body, title, syntax]);
}
