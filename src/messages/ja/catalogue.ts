import { actions, commit } from "./actions.ja.js";
import { board, moved } from "./board.ja.js";
import { cli } from "./cli.ja.js";
import { diff } from "./diff.ja.js";
import { errors } from "./errors.ja.js";
import { history } from "./history.ja.js";
import { conflicts } from "./conflicts.ja.js";
import { branches, remotes } from "./branches.ja.js";
import { keys } from "./keys.ja.js";
import { learn } from "./learn.ja.js";
import { outside } from "./outside.ja.js";
import { preview } from "./preview.ja.js";
import { states } from "./states.ja.js";
import { undo } from "./undo.ja.js";

export const catalogue = {
  actions,
  board,
  branches,
  cli,
  errors,
  commit,
  conflicts,
  diff,
  history,
  keys,
  learn,
  moved,
  outside,
  preview,
  remotes,
  states,
  undo,
};
