/** Lines that open a block, or carry one on, without naming anything. */
const CONTROL =
  /^\s*([})\]{]|(if|else|elif|elsif|for|foreach|while|do|switch|case|default|try|catch|except|finally|with|match|when|loop|return|await|unless)\b)/;
const COMMENT = /^\s*(\/\/|\/?\*|#|--|;)/;
const DEFINITION =
  /\b(function|def|fn|func|sub|class|struct|interface|impl|module|enum|trait)\b|\w\s*\(.*(\{|:|=>)\s*$|=>\s*\{\s*$|\w\s+\w+\s*\([^;=]*\)\s*$/;
const MARKDOWN = /\.(md|markdown|mdx)$/i;
/** A function that began farther up than this is not looked for. */
const FARTHEST = 2000;

const indentOf = (line: string): number => line.length - line.trimStart().length;

/**
 * The first line of the function, class or section that line `at` is in. Git names the nearest line above that
 * starts in the first column, even when that function has ended; going by indentation also finds methods.
 */
export function enclosingFunction(
  lineAt: (at: number) => string | undefined,
  at: number,
  fileName: string,
): string | undefined {
  const farthest = Math.max(0, at - FARTHEST);
  for (let above = at - 1; MARKDOWN.test(fileName) && above >= farthest; above--)
    if (/^#{1,6} /.test(lineAt(above) ?? "")) return lineAt(above);
  const own = lineAt(at) ?? "";
  let depth = own.trim() === "" ? undefined : indentOf(own);
  for (let above = at - 1; above >= farthest; above--) {
    const line = lineAt(above) ?? "";
    if (line.trim() === "" || COMMENT.test(line)) continue;
    // A blank line is as deep as the code before it.
    depth ??= indentOf(line);
    if (depth === 0) return undefined;
    if (indentOf(line) >= depth || /^\s*(\{|\).*[{:])\s*$/.test(line)) continue;
    depth = indentOf(line);
    if (!CONTROL.test(line) && (depth === 0 || DEFINITION.test(line)))
      return line.trim().replace(/\s*[{:]$/, "");
  }
  return undefined;
}
