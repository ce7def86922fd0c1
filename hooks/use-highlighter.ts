import { useEffect, useState } from "react";
import type { Highlighter } from "../src/view/diff-text.js";

/** The syntax colouring is large, so it is loaded only once it is `needed`, and arrives a moment later. */
export function useHighlighter(needed: boolean): Highlighter | undefined {
  const [syntax, setSyntax] = useState<{ highlight: Highlighter }>();
  useEffect(() => {
    if (needed) import("../src/view/syntax.js").then(setSyntax, () => undefined);
  }, [needed]);
  return syntax?.highlight;
}
