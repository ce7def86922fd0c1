// Lets `npm start` and `npm test` work on a fresh clone, and after a pull that changed the lock file.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  const npm = [
    process.env.npm_execpath,
    "ci",
    "--global=false",
    "--include=dev",
    "--ignore-scripts",
    // Ink declares Node 22 but runs on 20, as the tests show, so its engine warnings would only alarm.
    "--loglevel=error",
  ];
  process.exit(spawnSync(process.execPath, npm, { stdio: "inherit" }).status ?? 1);
}
