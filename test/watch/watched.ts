import { readdirSync, readFileSync, statSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { findRepo } from "../../src/git/repo.js";
import { PerFolderWatch } from "../../src/watch/per-folder-watch.js";
import { RecursiveWatch } from "../../src/watch/recursive-watch.js";
import { watchRepo } from "../../src/watch/repo-watch.js";
import { MOST_ENTRIES } from "../../src/watch/tree-survey.js";

/** A recipe that takes a tree past chokidar's bound. */
export const BULK = `mkdir bulk; touch bulk/{0..${MOST_ENTRIES}}`;

export const CHOKIDAR = { name: "chokidar", size: "true", forLargeTrees: undefined };
export const PER_FOLDER = { name: "a watch for each folder", size: BULK, forLargeTrees: PerFolderWatch };
export const RECURSIVE = { name: "one recursive watch", size: BULK, forLargeTrees: RecursiveWatch };

/** Watches a real repository, and keeps what is heard. */
export async function watched(project, forLargeTrees) {
  const [files, git] = [[], []];
  const failures = [];
  const watch = watchRepo(
    await findRepo(project.dir, project.env),
    {
      fileChanged: (path) => files.push(path),
      gitChanged: (path) => git.push(path),
      failed: (error) => failures.push(error),
    },
    forLargeTrees,
  );
  onTestFinished(() => {
    watch.close();
    expect(failures).toEqual([]);
  });
  await watch.ready;
  const after = (script, heard) => {
    heard.length = 0;
    project.sh(script);
    return expect.poll(() => heard);
  };
  return {
    files,
    /** The script leads to an event for this very path. */
    hears: (script, path) => after(script, files).toContain(path),
    /** The same, or to an event for a folder above it, which also makes the board look there. */
    covers: (script, path) =>
      after(script, files).toSatisfy((heard) => heard.some((part) => path.startsWith(part))),
    hearsGit: (script, path) => after(script, git).toContain(path),
    /** A watch is on its way, so the file is written again until it is heard by name. */
    comesToHear(path) {
      files.length = 0;
      const write = () => {
        if (!files.includes(path)) project.sh(`echo >>'${path}'`);
        return files;
      };
      return expect.poll(write, { interval: 100 }).toContain(path);
    },
    git,
  };
}

/** Those of these folders on which this process holds a watch, as Linux itself reports it. */
export function withKernelWatch(project, folders) {
  const watches = readdirSync("/proc/self/fdinfo").flatMap((descriptor) => {
    try {
      return (
        readFileSync(`/proc/self/fdinfo/${descriptor}`, "utf8").match(/(?<=^inotify .*? ino:)\w+/gm) ?? []
      );
    } catch {
      // The descriptor of the listing itself has been closed.
      return [];
    }
  });
  return folders.filter((folder) => watches.includes(statSync(`${project.dir}/${folder}`).ino.toString(16)));
}
