import { actions, commit } from "./actions.en.js";
import { board, moved } from "./board.en.js";
import { cli } from "./cli.en.js";
import { diff } from "./diff.en.js";
import { errors } from "./errors.en.js";
import { history } from "./history.en.js";
import { conflicts } from "./conflicts.en.js";
import { branches, remotes } from "./branches.en.js";
import { keys } from "./keys.en.js";
import { learn } from "./learn.en.js";
import { outside } from "./outside.en.js";
import { preview } from "./preview.en.js";
import { states } from "./states.en.js";
import { undo } from "./undo.en.js";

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

/** The English catalogue is the type of every other. */
export type Catalogue = typeof catalogue;
