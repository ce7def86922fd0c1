import type { ReactNode } from "react";
import { MessagesContext } from "../hooks/use-messages.js";
import { useTerminal } from "../hooks/use-terminal.js";
import { ThemeContext } from "../hooks/use-theme.js";
import { useWorkspace, type Workspaces } from "../hooks/use-workspace.js";
import type { Catalogue } from "../src/messages/index.js";
import { readSettings } from "../src/model/settings.js";
import type { Theme } from "../src/view/theme.js";
import { App } from "./app.js";

export interface RootProps extends Workspaces {
  theme: Theme;
  text: Catalogue;
}

const quit = (): never => process.exit(0);

/** What outlasts any one repository: the terminal, the theme and the language. */
export function Root({ theme, text, ...workspaces }: RootProps): ReactNode {
  const terminal = useTerminal(readSettings(workspaces.config).mouse);
  const [workspace, open] = useWorkspace(workspaces, quit);
  return (
    <ThemeContext value={theme}>
      <MessagesContext value={text}>
        <App key={workspace.repo.top} workspace={workspace} terminal={terminal} open={open} quit={quit} />
      </MessagesContext>
    </ThemeContext>
  );
}
