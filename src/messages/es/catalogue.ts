import { actions, commit } from "./actions.es.js";
import { board, moved } from "./board.es.js";
import { cli } from "./cli.es.js";
import { diff } from "./diff.es.js";
import { errors } from "./errors.es.js";
import { history } from "./history.es.js";
import { conflicts } from "./conflicts.es.js";
import { branches, remotes } from "./branches.es.js";
import { keys } from "./keys.es.js";
import { learn } from "./learn.es.js";
import { outside } from "./outside.es.js";
import { preview } from "./preview.es.js";
import { states } from "./states.es.js";
import { undo } from "./undo.es.js";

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
