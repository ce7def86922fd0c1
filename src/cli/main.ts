#!/usr/bin/env node
import { version } from "../../package.json";
import { loadCatalogue } from "../messages/index.js";
import { errorCode, Failure, isFailure, messageOf } from "../model/failure.js";
import { OWN_COMMANDS, parseArguments, usageError, type Invocation } from "./arguments.js";
import { warn } from "./output.js";
import { canDrawFullScreen } from "./tty.js";

/** As git exits when it dies. */
const FATAL = 128;

/** Each command loads only its own code; in particular, only the app loads React. */
async function run({ options, command, rest }: Invocation): Promise<number> {
  if (rest[0] === "-h" && OWN_COMMANDS.includes(command ?? ""))
    return run({ options, command: "help", rest: [] });
  switch (command) {
    case "help":
      process.stdout.write((await import("./usage.js")).usage(options.text));
      return 0;
    case "version":
      process.stdout.write(`git-stages ${version}\n`);
      return 0;
    case "status":
      return (await import("./status-command.js")).status(rest, options);
    case "state":
      return (await import("./state-command.js")).state(rest, options);
    case "undo":
    case "redo":
      return (await import("./undo-command.js")).undoOrRedo(command, rest, options);
    case "shell-init":
      return (await import("./shell.js")).shellInit(rest);
    case "from-shell":
      return (await import("./shell.js")).fromShell(rest, options);
    case "completion":
      return (await import("./completion-command.js")).completion(rest);
    case "learn":
      return (await import("./learn-command.js")).learn(rest, options);
    case "demo":
      if (rest.length > 0) throw usageError((text) => text.cli.unknownOption(rest[0] ?? ""));
      if (!canDrawFullScreen()) throw new Failure((text) => text.learn.needsTerminal, 1);
      return (await import("./full-screen.js")).fullScreen("playground", [], options);
    case undefined:
      if (!canDrawFullScreen() || options.json)
        return run({ options, command: "status", rest: ["--", ...rest] });
      return (await import("./full-screen.js")).fullScreen("home", rest, options);
    default:
      return (await import("./typed-command.js")).gitCommand([command, ...rest], options);
  }
}

async function main(words: string[]): Promise<void> {
  const text = loadCatalogue(process.env);
  const report = (error: unknown): void => {
    warn(messageOf(error, text));
    process.exitCode = isFailure(error) ? error.exitCode : FATAL;
  };
  // A rejection that nobody handles arrives here too.
  process.on("uncaughtException", (error) => {
    report(error);
    process.exit();
  });
  process.stdout.on("error", (error) => {
    // The reader, such as `head`, has had enough.
    if (errorCode(error) === "EPIPE") process.exit(141);
    // The app takes a terminal that fails for one that has hung up.
    if (!process.stdout.isTTY) throw error;
  });
  try {
    process.exitCode = await run(parseArguments(words, text));
  } catch (error) {
    report(error);
  }
}

void main(process.argv.slice(2));
