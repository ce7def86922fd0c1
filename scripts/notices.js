import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but states no licence.`);
  const fallback = `By ${author?.name ?? author ?? "its authors"}. The package ships no licence file; see LICENSE for the MIT terms.`;
  if (texts.length === 0 && license !== "MIT")
    throw new Error(`${name} is bundled, but ships no text for ${license}.`);
  return `${name} ${version} (${license})\n\n${texts.join("\n\n") || fallback}`;
}

/** The licence of every package that one of these bundled files comes from. */
export function noticesFor(files) {
  const folders = new Set(
    files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  return `git-stages bundles the following packages.\n\n${[...folders]
    .sort()
    .map(noticeOf)
    .join(`\n\n${"-".repeat(79)}\n\n`)}\n`;
}
