import { common, createLowlight } from "lowlight";
import type { Highlighter, Token } from "./diff-text.js";
import type { Role } from "./theme.js";

const lowlight = createLowlight(common);

const ROLES: [RegExp, Role][] = [
  [/comment|quote|meta/, "comment"],
  [/keyword|selector-tag|bullet/, "keyword"],
  [/string|number|literal|regexp|symbol|code/, "literal"],
  [/title|type|built_in|attr|name|section|variable/, "name"],
];

type Node = ReturnType<typeof lowlight.highlight>["children"][number];

function tokensOf(node: Node, inherited?: Role): Token[] {
  if (node.type === "text") return [{ text: node.value, role: inherited }];
  if (node.type !== "element") return [];
  const classes = String(node.properties.className);
  const role = ROLES.find(([pattern]) => pattern.test(classes))?.[1] ?? inherited;
  return node.children.flatMap((child) => tokensOf(child, role));
}

/** This module is large, so it is loaded only once a diff is on the screen. */
export const highlight: Highlighter = (fileName, lines) => {
  const language = fileName.split(/[./]/).at(-1)?.toLowerCase() ?? "";
  if (!/^[a-z0-9+#]+$/.test(language) || language === "constructor" || !lowlight.registered(language))
    return undefined;
  const byLine: Token[][] = [[]];
  for (const { text, role } of lowlight
    .highlight(language, lines.join("\n"))
    .children.flatMap((node) => tokensOf(node))) {
    text.split("\n").forEach((part, at) => {
      if (at > 0) byLine.push([]);
      byLine.at(-1)?.push({ text: part, role });
    });
  }
  return byLine;
};
