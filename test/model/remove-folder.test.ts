import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { removeFolder } from "../../src/git/remove-folder.js";
import { repo } from "../support/repo.js";

test("a folder goes whole while another process is deleting some of its files", async () => {
  const { dir } = repo("mkdir scratch; cd scratch; mkdir d; touch d/{1..3000}");
  const rival = spawn("bash", ["-c", "set -- d/*7; echo; exec rm -f -- $@"], { cwd: dir });
  const ended = once(rival, "close");
  await once(rival.stdout, "data");
  removeFolder(dir);
  expect(existsSync(dir)).toBe(false);
  await ended;
});
