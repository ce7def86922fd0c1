// The same command for the scratch repository: no signing, and paths that mean there what they meant here.
import { existsSync, realpathSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fromTop } from "../git/absolute-paths.js";
import { startFolder, type Repo } from "../git/repo.js";
import type { Config } from "../model/config.js";
import {
  hasOption,
  ordinaryOption,
  pathspecsOf,
  type GitCommand,
  type GitOption,
} from "../model/git-command.js";
import { pathspecsInFile } from "./pathspec-file.js";
import { anchorUrl } from "./scratch-config.js";
import { Unpreviewable } from "./unpreviewable.js";

function pathspecInScratch(repo: Repo, scratch: Repo, spec: string): string {
  const [, magic = "", absolute] = /^(:\([^)]*\)|:[!^]*:)?(\/[^]*)$/.exec(spec) ?? [];
  if (absolute === undefined || /[(,]top[,)]/.test(magic)) return spec;
  const inside = fromTop(repo, absolute);
  if (inside === undefined) throw new Unpreviewable((text) => text.preview.outside(absolute));
  return `${magic}${scratch.top}/${inside}`;
}

export function forScratch(repo: Repo, config: Config, scratch: Repo, command: GitCommand): GitCommand {
  const address = (word: string): string => (config.has(`remote.${word}.url`) ? word : anchorUrl(repo, word));
  // A name such as /dev/stdin would lead somewhere else for the git that the preview starts.
  const file = (name: string): string => {
    const path = resolve(startFolder(repo).top, name);
    return existsSync(path) ? realpathSync(path) : path;
  };
  function listInScratch(name: string): string {
    const listed = pathspecsInFile(repo, command);
    const moved = listed.map((spec) => pathspecInScratch(repo, scratch, spec));
    if (moved.every((spec, at) => spec === listed[at])) return file(name);
    const quoted = (spec: string): string => `"${spec.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`;
    const copy = join(scratch.gitDir, "pathspecs");
    writeFileSync(
      copy,
      moved.map(hasOption(command, "pathspec-file-nul") ? (spec) => `${spec}\0` : quoted).join(""),
    );
    return copy;
  }
  function option(given: GitOption): GitOption | GitOption[] {
    const { name, value } = given;
    if (name === "gpg-sign") return [];
    if (name === "sign" || (name === "local-user" && value !== undefined)) return ordinaryOption("annotate");
    if (!value) return given;
    // Git refuses a template that comes back from the editor as it went in, and nobody edits it here.
    if (name === "template" && existsSync(file(value))) return [];
    if (name === "file" || name === "template") return ordinaryOption(name, file(value));
    if (name === "pathspec-from-file") return ordinaryOption(name, listInScratch(value));
    return name === "repo" ? ordinaryOption(name, address(value)) : given;
  }
  const specs = new Set(pathspecsOf(command));
  const path = (word: string): string => (specs.has(word) ? pathspecInScratch(repo, scratch, word) : word);
  const operands = command.operands.map((word, at) =>
    command.effects.usesNetwork && at === 0 ? address(word) : path(word),
  );
  return { ...command, options: command.options.flatMap(option), operands, paths: command.paths?.map(path) };
}
