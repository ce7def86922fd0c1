import { watch, type FSWatcher } from "node:fs";
import { rateLimit } from "./pacing.js";

/**
 * Tells of a storm of file events while it is still starting. On Linux, Node reads events for as long as they keep
 * coming, and chokidar takes them more slowly than a build makes them. Until the build pauses no key is answered,
 * and chokidar emits nothing. A bare watch of the same folder shares the kernel's watch, and is called in time.
 */
export class StormAlarm {
  private readonly watches = new Map<string, FSWatcher>();
  private readonly isStorm = rateLimit(1000, 250);

  constructor(private readonly onStorm: () => void) {}

  add(folder: string): void {
    if (process.platform !== "linux") return;
    this.remove(folder);
    try {
      const watcher = watch(folder, () => this.isStorm() && this.onStorm());
      this.watches.set(
        folder,
        watcher.on("error", () => this.remove(folder)),
      );
    } catch {
      // Chokidar meets the same error on this folder, and reports it if it matters.
    }
  }

  remove(folder: string): void {
    this.watches.get(folder)?.close();
    this.watches.delete(folder);
  }

  clear(): void {
    for (const folder of this.watches.keys()) this.remove(folder);
  }
}
