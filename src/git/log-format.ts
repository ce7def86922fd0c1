/** `git log`, with the user's `log.*` settings kept out of output that is parsed. */
export const PLAIN_LOG = ["log", "--no-show-signature", "--no-color", "--encoding=UTF-8"];
