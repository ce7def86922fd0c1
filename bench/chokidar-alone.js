// Prints, as JSON, what it costs a process to start chokidar on the folder given as its argument.
import { once } from "node:events";
import { monitorEventLoopDelay, performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { watch } from "chokidar";

const stalls = monitorEventLoopDelay({ resolution: 1 });
stalls.enable();
await delay(20);
const [startedAt, memoryBefore] = [performance.now(), process.memoryUsage.rss()];
await once(watch(process.argv[2], { ignored: /\/\.git$/, followSymlinks: false, atomic: false }), "ready");
const ms = performance.now() - startedAt;
// A stall is recorded by the timer that follows it.
await delay(5);
const megabytes = (process.memoryUsage.rss() - memoryBefore) / 2 ** 20;
console.log(JSON.stringify({ ms, megabytes, stallMs: stalls.max / 1e6 }));
process.exit(0);
