import { actions, commit } from "./actions.js";
import { board, moved } from "./board.js";
import { cli } from "./cli.js";
import { diff } from "./diff.js";
import { keys } from "./keys.js";
import { learn } from "./learn.js";
import { preview } from "./preview.js";
import { states } from "./states.js";
import { undo } from "./undo.js";

export const catalogue = { actions, board, cli, commit, diff, keys, learn, moved, preview, states, undo };

/** The English catalogue is the type of every other. */
export type Catalogue = typeof catalogue;
