// The details of an unexpected error go to a file, since a stack trace tells a user nothing.
import { appendFileSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { version } from "../../package.json";

let file: string | undefined;
/** An error that comes back with every refresh is written once. */
const written = new Set<string>();

/** The folder is private, as the details may name the user's files. */
function startFile(details: string): string | undefined {
  for (const parent of [tmpdir(), "/tmp", "/var/tmp"]) {
    try {
      const created = join(mkdtempSync(join(parent, "git-stages-error-")), "details.txt");
      appendFileSync(
        created,
        `git-stages ${version}, Node ${process.version}, ${process.platform}\n${details}`,
      );
      return created;
    } catch {
      // The next folder may be usable.
    }
  }
  return undefined;
}

/** Returns the file that holds the details, or undefined if none could be written. */
export function writeDetails(error: unknown): string | undefined {
  const details = `\n${inspect(error)}\n`;
  if (file && written.has(details)) return file;
  written.add(details);
  try {
    if (file) appendFileSync(file, details);
  } catch {
    file = undefined;
  }
  return (file ??= startFile(details));
}
