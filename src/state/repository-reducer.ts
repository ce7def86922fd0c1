import type { Config } from "../model/config.js";
import type { Commit } from "../model/history.js";
import type { Snapshot } from "../model/snapshot.js";
import type { AppEvent } from "./events.js";

export interface RepositoryState {
  config: Config;
  /** Undefined until git first answers. */
  snapshot?: Snapshot;
  commits: Commit[];
  /** Rises with every read, since a file's content can change while its status does not. */
  revision: number;
  /** Why the board may be out of date. */
  readError?: string;
  /** Why the repository is polled and not watched. */
  pollingReason?: string;
  /** From now on, what happens elsewhere can be named. */
  following?: boolean;
}

export function repositoryReducer(state: RepositoryState, event: AppEvent): RepositoryState {
  switch (event.type) {
    case "repositoryRead":
    case "commandSeen":
      return {
        ...state,
        snapshot: event.snapshot,
        commits: event.commits,
        revision: state.revision + 1,
        readError: undefined,
      };
    case "followingBegun":
      return { ...state, following: true };
    case "readFailed":
      return { ...state, readError: event.reason };
    case "configRead":
      return { ...state, config: event.config };
    case "watchFailed":
      return { ...state, pollingReason: event.reason };
    default:
      return state;
  }
}
