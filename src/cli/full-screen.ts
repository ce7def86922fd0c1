import { setTimeout as delay } from "node:timers/promises";
import { App, type AppOptions, type Destination, type Host } from "../app/app.js";
import { openLessonList } from "../app/lesson-list.js";
import { findRepo, readConfig } from "../git/repo.js";
import { allLessons } from "../learn/lessons.js";
import { makePractice, PLAYGROUND } from "../learn/practice.js";
import type { Config } from "../model/config.js";
import { readSettings } from "../model/settings.js";
import { Screen } from "../terminal/screen.js";
import type { Options } from "./arguments.js";
import { themeFor } from "./output.js";
import { firstFrame } from "../app/first-frame.js";

const FIRST_FRAME_WAIT_MS = 150;
/** Left alone, V8 lets garbage reach four times what is in use, and every git then starts more slowly. */
const SMALL_HEAP = "--semi-space-growth-factor=1 --heap-growing-percent=30";

type Venue = Pick<AppOptions, "repo" | "config" | "pathspecs" | "lesson" | "practice"> & {
  remove?: () => void;
};

/** The user's own keys and colours come along to a practice repository; their git settings do not. */
async function practiceVenue(destination: Exclude<Destination, "home">, own: Config): Promise<Venue> {
  const lesson =
    typeof destination === "string" ? undefined : allLessons().find(({ id }) => id === destination.lesson);
  const practice = await makePractice(destination === "playground" ? PLAYGROUND : (lesson?.setup ?? ""));
  const looks = [...own].filter(([key]) => /^(stages|color)\./.test(key));
  return {
    ...practice,
    config: new Map([...(await readConfig(practice.repo)), ...looks]),
    lesson,
    practice: true,
  };
}

/** Runs the app until it quits, moving between the user's repository and practice ones as it asks. */
export async function fullScreen(start: Destination, pathspecs: string[], options: Options): Promise<never> {
  const home = start === "home" ? await findRepo(options.folder) : undefined;
  const config = await readConfig(home ?? { top: "." });
  const screen = new Screen(readSettings(config).mouse);
  let leave: (() => Promise<void>) | undefined;
  let atHome = true;

  const open = async (destination: Destination): Promise<void> => {
    const venue: Venue | undefined =
      destination === "home"
        ? home && { repo: home, config, pathspecs }
        : await practiceVenue(destination, config);
    if (!venue) process.exit(0);
    await leave?.();
    if (!leave) screen.open();
    atHome = destination === "home";
    const app = new App({ ...venue, theme: themeFor(options, config, true), size: screen.size, host });
    if (destination === "lessons") openLessonList(app, true);
    // A quick repository is on the screen before React loads. For a slow one, React loads while git works.
    await Promise.race([app.start(), delay(FIRST_FRAME_WAIT_MS)]);
    if (atHome) screen.draw(firstFrame(app));
    process.getBuiltinModule("node:v8").setFlagsFromString(SMALL_HEAP);
    const unmount = (await import("../../components/mount.js")).mount(app, screen);
    void app.live.watchForChanges();
    leave = async () => {
      unmount();
      await app.close();
      venue.remove?.();
    };
  };
  const host: Host = {
    lendTerminal: (work, pause) => screen.lend(work, pause),
    repaint: () => screen.repaint(),
    suspend: () => screen.suspend(),
    quit: () => process.exit(0),
    open: (destination) => (destination === "home" && atHome ? process.exit(0) : open(destination)),
  };
  await open(start);
  return new Promise(() => undefined);
}
