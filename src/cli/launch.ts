#!/usr/bin/env node
// A bundle of its own, and a small one: git is at work while Node is still compiling the rest.
import { askEarly } from "../git/head-start.js";
import { GIT_OPTIONS } from "../model/git-options.js";
import { canDrawFullScreen } from "./tty.js";

const LEAVES_STATUS_ALONE = /^(-n|-y|--(dry-run|yes|json|ascii|(no-)?color(=.*)?))$/;

/** The flags of the status that this command will begin with, where that is plain to see. */
function firstStatus([command, ...rest]: string[]): string[] | undefined {
  const drawn = command === undefined ? canDrawFullScreen() : Object.hasOwn(GIT_OPTIONS, command);
  if (drawn) return ["--untracked-files=normal"];
  return (command ?? "status") === "status" && rest.length === 0 ? [] : undefined;
}

const words = process.argv.slice(2);
const flags = firstStatus(words.filter((word) => !LEAVES_STATUS_ALONE.test(word)));
const answers = flags && askEarly(flags);
void (require("./main.js") as typeof import("./main.js")).main(words, answers);
