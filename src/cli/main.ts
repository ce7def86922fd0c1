#!/usr/bin/env node
import { version } from "../../package.json";
import { loadCatalogue } from "../messages/index.js";
import { errorCode, Failure } from "../model/failure.js";
import { OWN_COMMANDS, parseArguments, usageError, type Invocation } from "./arguments.js";
import { canDrawFullScreen } from "./tty.js";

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
  // The reader, such as `head`, has had enough.
  process.stdout.on("error", (error) => errorCode(error) === "EPIPE" && process.exit(141));
  const text = loadCatalogue(process.env);
  try {
    process.exitCode = await run(parseArguments(words, text));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    (await import("./output.js")).warn(error.wording(text));
    process.exitCode = error.exitCode;
  }
}

void main(process.argv.slice(2));
