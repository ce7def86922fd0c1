import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { spawnProgram } from "../git/spawn.js";
import { removeFolder } from "../git/remove-folder.js";
import { findRepo, type Repo } from "../git/repo.js";
import { readLine, orFail, type GitContext } from "../git/run.js";

export const REMOTE_FOLDER = "../origin.git";

/** What a lesson's scripts can use besides git. */
const HELPERS = `set -e
write() { file=$1; shift; mkdir -p "$(dirname "$file")"; printf '%s\\n' "$@" >"$file"; }
append() { file=$1; shift; printf '%s\\n' "$@" >>"$file"; }
replace() { sed "s/$2/$3/" "$1" >../edited; cat ../edited >"$1"; }
commit() { git add -A; git commit -qm "$1"; }
publish() { git clone -q --bare --template= . ${REMOTE_FOLDER}; git -C ${REMOTE_FOLDER} config core.hooksPath /dev/null; git remote add origin ${REMOTE_FOLDER}; git fetch -q; git branch -qu origin/main; }
elsewhere() { rm -rf ../elsewhere; git clone -q --template= ${REMOTE_FOLDER} ../elsewhere; (cd ../elsewhere; git config include.path ../../settings; eval "$1"; git push -q); }
`;

/** These are in the repository's own configuration, so they also hold in the learner's shell. */
function settings(editor: string): string {
  // What git has prepared, a message or a plan with fixups, is accepted, so that no lesson drops a beginner into vi.
  const prepared = `*_MSG|*_EDITMSG) head -n 1 "$1" | grep -q '^[^#]' && return ;; *-todo) grep -q '^fixup' "$1" && return ;;`;
  const script = `edit() { case $1 in ${prepared} esac; ${editor} "$@"; }; edit`;
  const sections = {
    user: ["name = Learner", "email = learner@example.com"],
    core: [
      "hooksPath = /dev/null",
      "excludesFile = /dev/null",
      "attributesFile = /dev/null",
      "autocrlf = false",
      "fsmonitor = false",
      "pager = cat",
      `editor = "${script.replace(/["\\]/g, "\\$&").replaceAll("\n", " ")}"`,
    ],
    commit: ["gpgSign = false", "template ="],
    tag: ["gpgSign = false"],
    push: ["gpgSign = false", "default = simple"],
    pull: ["rebase = false", "ff = true"],
    merge: ["ff = true", "verifySignatures = false", "conflictStyle = merge"],
    rerere: ["enabled = false"],
    status: ["showUntrackedFiles = normal", "renames = true"],
    clean: ["requireForce = true"],
    'protocol "file"': ["allow = always"],
  };
  return Object.entries(sections)
    .map(([name, lines]) => `[${name}]\n${lines.join("\n")}\n`)
    .join("");
}

export async function runScript(context: GitContext, script: string): Promise<void> {
  orFail(
    await spawnProgram(context, "sh", ["-c", HELPERS + script], ["ignore", "ignore", "pipe"], {
      echo: false,
    }),
  );
}

export interface Practice {
  repo: Repo;
  remove(): void;
}

/** A throwaway repository that none of the user's variables, settings, templates or hooks reach. */
export async function makePractice(setup: string): Promise<Practice> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "stages-")));
  const remove = (): void => {
    process.off("exit", remove);
    removeFolder(root);
  };
  process.on("exit", remove);
  const top = join(root, "practice");
  mkdirSync(top);
  const inherited = Object.keys(process.env).filter(
    (name) => name.startsWith("GIT_") && name !== "GIT_EXEC_PATH",
  );
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_GLOBAL: join(root, "global"),
  };
  writeFileSync(join(root, "settings"), settings((await readLine({ top }, ["var", "GIT_EDITOR"])) ?? "vi"));
  await runScript({ top, env }, `git init -q --template= -b main; cat ../settings >>.git/config\n${setup}`);
  return { repo: await findRepo(top, env), remove };
}
