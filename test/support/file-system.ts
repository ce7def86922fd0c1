// What the file system that holds the tests' repositories can do. TMPDIR chooses it.
import { existsSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Whether a file that is made under one name is found under the other. */
function finds(made, sought = made) {
  const folder = Buffer.from(join(mkdtempSync(join(tmpdir(), "probe-")), "/"));
  const inFolder = (name) => Buffer.concat([folder, Buffer.from(name)]);
  try {
    writeFileSync(inFolder(made), "");
  } catch {
    return false;
  }
  return existsSync(inFolder(sought));
}

export const COMPOSED = "caf\u00e9";
export const DECOMPOSED = "cafe\u0301";

export const ignoresCase = finds("a", "A");
export const ignoresAccentForm = finds(COMPOSED, DECOMPOSED);
/** macOS refuses a name that is not UTF-8. */
export const holdsAnyBytes = finds(Buffer.from([0x61, 0xff]));
/** A name for a recipe, quoted for bash. It is not UTF-8 wherever the file system allows that. */
export const ODD_NAME = holdsAnyBytes ? String.raw`$'caf\xe9'` : COMPOSED;
