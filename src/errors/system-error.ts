// Puts an error of the operating system into the user's language, in place of Node's "EACCES: ..., copyfile ...".
import { dirname } from "node:path";
import type { Catalogue } from "../messages/index.js";

interface SystemError {
  code: string;
  syscall?: string;
  path?: string;
  dest?: string;
}

const isSystemError = (error: unknown): error is SystemError =>
  error instanceof Error && "code" in error && /^E[A-Z\d]+$/.test(String(error.code));

/** These are about where the bytes go. When a copy fails otherwise, it is for its source. */
const ABOUT_DESTINATION = ["ENOSPC", "EDQUOT", "EROFS", "EFBIG", "EEXIST"];

/** A path can be thousands of characters long, which would push the cause that follows it off the screen. */
const shortened = (path: string): string => path.replace(/^(.{80}).{2,}(.{80})$/su, "$1…$2");

function causeOf(code: string, { errors }: Catalogue): string {
  return (errors.causes as Partial<Record<string, string>>)[code] ?? errors.otherCause(code);
}

/** Undefined if the error is not the system's. */
export function systemErrorWording(error: unknown): ((text: Catalogue) => string) | undefined {
  if (!isSystemError(error)) return undefined;
  const { code, syscall = "", path, dest } = error;
  const file = (ABOUT_DESTINATION.includes(code) ? dest : undefined) ?? path;
  return (text) => {
    const { errors } = text;
    const cause = causeOf(code, text);
    if (syscall === "mkdtemp") return errors.noTemporaryFolder(dirname(path ?? ""), cause);
    if (syscall === "uv_cwd") return errors.noCurrentFolder(cause);
    if (syscall.startsWith("spawn")) return errors.cannotStart(path ?? "git", cause);
    // A watch that fails with this code has met a limit, and not a full disk.
    if (syscall === "watch" && code === "ENOSPC") return errors.noMoreWatches;
    return file === undefined ? errors.withoutPath(cause) : errors.atPath(shortened(file), cause);
  };
}
