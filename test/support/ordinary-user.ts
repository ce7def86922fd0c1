import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { at, PROGRAM } from "./repo.js";

export const USER = 12345;

const gitVersion = (options) => spawnSync("git", ["version"], { encoding: "utf8", ...options }).stdout;

/** False if the git under test is in a folder that only root may enter. */
export const USER_HAS_GIT =
  process.geteuid() !== 0 || gitVersion({ uid: USER, gid: USER, cwd: "/" }) === gitVersion();

/**
 * The command that runs the built program with no special rights, since root can read any file. Under root, it
 * hands the project to another user and becomes that user.
 */
export function asOrdinaryUser(project) {
  if (process.geteuid() !== 0) return [process.execPath, PROGRAM];
  const beside = dirname(project.dir);
  // That user may have no way into this checkout.
  cpSync(dirname(PROGRAM), join(beside, "dist"), { recursive: true });
  writeFileSync(join(beside, "drop.cjs"), `process.setgid(${USER}); process.setuid(${USER});`);
  // Both are folders that the sealed environment made for this test file.
  chmodSync(tmpdir(), 0o1777);
  chmodSync(dirname(tmpdir()), 0o711);
  at(beside).sh(`chown -R ${USER}:${USER} .`);
  return [process.execPath, "-r", join(beside, "drop.cjs"), join(beside, "dist/git-stages.js")];
}
