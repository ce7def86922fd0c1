import { useCallback, useEffect, useState } from "react";
import { practiceWorkspace, type Destination, type Workspace } from "../src/learn/workspace.js";
import type { Config } from "../src/model/config.js";

export interface Workspaces {
  first: Workspace;
  /** The user's own repository, unless the app was started on a lesson or the playground. */
  home: Workspace | undefined;
  config: Config;
}

/** The repository that is open, and a way to open another. A practice one is removed when it is left. */
export function useWorkspace(
  { first, home, config }: Workspaces,
  quit: () => void,
): [Workspace, (destination: Destination) => Promise<void>] {
  const [workspace, setWorkspace] = useState(first);
  useEffect(() => () => workspace.practice?.remove(), [workspace]);
  const open = useCallback(
    async (destination: Destination) => {
      if (destination !== "home") setWorkspace(await practiceWorkspace(destination, config));
      else if (home && workspace.practice) setWorkspace(home);
      else quit();
    },
    [config, home, quit, workspace],
  );
  return [workspace, open];
}
