import type { Repo } from "../git/repo.js";
import { text } from "../messages/index.js";
import { FLAT_BOARD } from "../model/board.js";
import type { Config } from "../model/config.js";
import type { Input, Size } from "../model/keys.js";
import { readSettings } from "../model/settings.js";
import type { Theme } from "../view/theme.js";
import { Dialogs } from "./dialogs.js";
import { DiffLoader } from "./diffs.js";
import { KeyQueue } from "./key-queue.js";
import { keyLabel, Keymap } from "./keymap.js";
import { LiveRepository } from "./live.js";
import { Mouse } from "./mouse.js";
import { handlePageInput } from "./pages.js";
import { Store } from "./store.js";
import { LessonRun } from "./lesson.js";
import type { Destination } from "../learn/workspace.js";
import type { Lesson } from "../learn/lessons.js";

/** What the app needs from the terminal that it runs in. */
export interface Host {
  /** With `pause`, it shows that line afterwards and waits for Enter. */
  lendTerminal<T>(work: () => Promise<T>, pause?: string): Promise<T>;
  repaint(): void;
  suspend(): void;
  quit(): void;
  open(destination: Destination): Promise<void>;
}

export interface AppOptions {
  repo: Repo;
  config: Config;
  /** Limits the board to the paths that match. */
  pathspecs?: readonly string[];
  theme: Theme;
  size: Size;
  host: Host;
  /** The repository is a throwaway one. */
  practice?: boolean;
  lesson?: Lesson;
}

/** The running board, without React: input goes in, and the store changes. */
export class App {
  readonly repo: Repo;
  readonly host: Host;
  readonly keymap: Keymap;
  readonly store: Store;
  readonly keys: KeyQueue;
  readonly dialogs: Dialogs;
  readonly live: LiveRepository;
  readonly diffs: DiffLoader;
  readonly lesson: LessonRun | undefined;
  private readonly mouse = new Mouse(this);

  constructor({ repo, config, pathspecs = [], theme, size, host, practice, lesson }: AppOptions) {
    this.repo = repo;
    this.host = host;
    this.keymap = new Keymap(config);
    // A screen reader would announce a line again each time that it changed.
    const settings = { ...readSettings(config), ...(theme.spoken ? { animationMs: 0 } : {}) };
    const problems = [
      ...[...settings.rejected, ...theme.rejected].map(([key, value]) => text.cli.badSetting(key, value)),
      ...this.keymap.problems,
    ];
    const facts = {
      size,
      theme,
      config,
      settings,
      board: FLAT_BOARD,
      openFolders: new Set<string>(),
      marks: new Set<string>(),
    };
    const notice = problems.length > 0 ? { tone: "info" as const, text: problems.join("\n") } : undefined;
    this.store = new Store(
      {
        ...facts,
        notice,
        practiceFolder: practice ? repo.top : undefined,
        showIgnored: false,
        revision: 0,
        cursorLosses: 0,
        top: 0,
        log: [],
      },
      this.keymap.label("operation"),
    );
    this.keys = new KeyQueue(this.store, (input) => this.dispatch(input));
    this.dialogs = new Dialogs(this.store, () => this.keys.drain());
    this.live = new LiveRepository(repo, this.store, pathspecs);
    this.diffs = new DiffLoader(repo, this.store);
    this.lesson = lesson && new LessonRun(this, lesson);
  }

  /** Resolves when git has first answered. Keys typed before then wait for it. */
  start(): Promise<void> {
    const answered = this.live.reread().then(
      () => undefined,
      () => undefined,
    );
    this.keys.enqueue(() => answered);
    this.lesson?.start();
    return answered;
  }

  async close(): Promise<void> {
    this.keys.close();
    this.diffs.close();
    await this.live.close();
  }

  input(input: Input): void {
    if (input.type === "key" && input.name === "ctrl-c") this.host.quit();
    else if (input.type === "key" && input.name === "ctrl-z") this.host.suspend();
    else if (input.type !== "mouse" || this.store.state.settings.mouse) this.keys.push(input);
  }

  private dispatch(input: Input): void {
    const { store } = this;
    if (this.dialogs.isOpen) return this.dialogs.handle(input);
    if (store.state.page) return handlePageInput(this, input);
    if (input.type === "paste") return store.say(text.board.pasteIgnored);
    if (input.type === "mouse") return this.mouse.handle(input);
    if (store.state.flight && store.state.settings.animationMs === 0) store.update({ flight: undefined });
    // An Enter typed before raw mode began arrives as a line feed.
    const binding =
      this.keymap.find(input.name) ?? (input.name === "ctrl-j" ? this.keymap.find("enter") : undefined);
    if (binding) binding.run(this);
    else store.say(text.board.unboundKey(keyLabel(input.name), this.keymap.label("help")));
  }
}
