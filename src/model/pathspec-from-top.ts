import { pathText, type RepoPath } from "./path.js";

const SHORT_MAGIC: Record<string, string> = { "/": "top", "!": "exclude", "^": "exclude" };
const WILDCARDS = /[*?[\\]/g;

/** Rewrites a pathspec that was typed in `folder`, so that it means the same at the top level. */
export function pathspecFromTop(folder: RepoPath, pathspec: string): string {
  const [, long, short = "", pattern = ""] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(pathspec) ?? [];
  const magic = long?.split(",") ?? [...short].map((sign) => SHORT_MAGIC[sign]);
  if (magic.includes("top") || pattern.startsWith("/")) return pathspec;
  // The folder's name is no pattern. Escaping it is the second choice, as a pattern does not take in a folder's files.
  if (magic.includes("literal") || pattern.search(WILDCARDS) === -1)
    return `:(${["literal", ...magic.filter((word) => word !== "glob")].join()})${pathText(folder)}${pattern}`;
  return `:(${magic.join()})${pathText(folder).replace(WILDCARDS, "\\$&")}${pattern}`;
}
