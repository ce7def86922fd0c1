import { useEffect, useState, type ReactNode } from "react";
import { MessagesContext } from "../hooks/use-messages.js";
import { useTerminal, type Terminal } from "../hooks/use-terminal.js";
import { ThemeContext, useTheme } from "../hooks/use-theme.js";
import { useWorkspace, type Workspaces } from "../hooks/use-workspace.js";
import { App } from "../src/app/app.js";
import { openLessonList } from "../src/app/lesson-list.js";
import type { Destination, Workspace } from "../src/learn/workspace.js";
import type { Catalogue } from "../src/messages/index.js";
import { readSettings } from "../src/model/settings.js";
import type { Theme } from "../src/view/theme.js";
import { AppScreen } from "./app.js";

export interface RootProps extends Workspaces {
  theme: Theme;
  text: Catalogue;
}

const quit = (): never => process.exit(0);

interface RunningProps {
  workspace: Workspace;
  terminal: Terminal;
  open: (destination: Destination) => Promise<void>;
}

function Running({ workspace, terminal, open }: RunningProps): ReactNode {
  const theme = useTheme();
  const [app] = useState(() => {
    const host = { ...terminal, lendTerminal: terminal.lend, quit, open };
    const size = { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
    return new App({ ...workspace, practice: workspace.practice !== undefined, theme, size, host });
  });
  useEffect(() => {
    if (workspace.practice?.name === "lessons") openLessonList(app, true);
    void app.start().then(() => app.live.watchForChanges());
    return () => void app.close();
  }, [app, workspace]);
  return <AppScreen app={app} isLent={terminal.isLent} />;
}

/** What outlasts any one repository: the terminal, the theme and the language. */
export function Root({ theme, text, ...workspaces }: RootProps): ReactNode {
  const terminal = useTerminal(readSettings(workspaces.config).mouse);
  const [workspace, open] = useWorkspace(workspaces, quit);
  return (
    <ThemeContext value={theme}>
      <MessagesContext value={text}>
        <Running key={workspace.repo.top} workspace={workspace} terminal={terminal} open={open} />
      </MessagesContext>
    </ThemeContext>
  );
}
