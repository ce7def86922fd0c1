import { mount } from "../../components/mount.js";
import { App } from "../app/app.js";
import { findRepo, readConfig } from "../git/repo.js";
import { readSettings } from "../model/settings.js";
import { Screen } from "../terminal/screen.js";
import type { Options } from "./arguments.js";
import { themeFor } from "./output.js";

export async function fullScreen(pathspecs: string[], options: Options): Promise<never> {
  const repo = await findRepo(options.folder);
  const config = await readConfig(repo);
  const screen = new Screen(readSettings(config).mouse);
  const app = new App({
    repo,
    config,
    pathspecs,
    theme: themeFor(options, config, true),
    size: screen.size,
    host: {
      lendTerminal: (work, pause) => screen.lend(work, pause),
      repaint: () => screen.repaint(),
      suspend: () => screen.suspend(),
      quit: () => process.exit(0),
    },
  });
  screen.open();
  void app.start();
  mount(app, screen);
  return new Promise(() => undefined);
}
