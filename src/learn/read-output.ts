import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readTextIfPresent } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import { query } from "../git/run.js";
import type { CommandOutput } from "../model/lesson-view.js";

/** Git colours and labels its output only for a terminal, unless it is told to. */
const AS_ON_A_TERMINAL = ["-c", "color.ui=always", "-c", "log.decorate=short"];
/** The lessons are in English, and quote what git says. */
const IN_ENGLISH = { LC_ALL: "C" };

async function printedBy(repo: Repo, [program, ...args]: string[]): Promise<string> {
  if (program === "cat") return readTextIfPresent(join(repo.top, ...args)) ?? "";
  if (program === "ls")
    return readdirSync(repo.top)
      .filter((name) => !name.startsWith("."))
      .sort()
      .join("  ");
  const { stdout, stderr } = await query(repo, [...AS_ON_A_TERMINAL, ...args], { env: IN_ENGLISH });
  return stdout.toString() + stderr;
}

/** What a lesson's `git`, `cat` or `ls` command would print now. Blank lines are left out, as room is short. */
export async function readOutput(repo: Repo, command: string): Promise<CommandOutput> {
  const printed = await printedBy(repo, command.split(" "));
  return { command, lines: printed.split("\n").filter((line) => line !== "") };
}
