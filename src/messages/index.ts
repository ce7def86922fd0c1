import { actions, commit } from "./en/actions.js";
import { board, moved } from "./en/board.js";
import { cli } from "./en/cli.js";
import { diff } from "./en/diff.js";
import { keys } from "./en/keys.js";
import { states } from "./en/states.js";
import { undo } from "./en/undo.js";
import { preview } from "./en/preview.js";
import { learn } from "./en/learn.js";

/** Everything that the program says. */
export const text = { actions, board, cli, commit, diff, keys, learn, moved, preview, states, undo };
