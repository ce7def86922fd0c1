// Usage: npm run bench [-- <part>...]. The method is in docs/performance.md.
import { animation, locks, manyChanges, printing, soak } from "./alone.js";
import { cleanWithSave } from "./clean-with-save.js";
import { longHistory } from "./long-history.js";
import { besidePeers } from "./peers.js";
import { generate } from "./repos.js";
import { storms, watcher } from "./watching.js";

const generated = new Map();
const onBothSizes = (measure) => async () => {
  for (const files of (process.env.FILES ?? "5000,80000").split(",").map(Number)) {
    if (!generated.has(files)) generated.set(files, generate(files, 15));
    await measure(generated.get(files), files);
  }
};

const PARTS = {
  printing: onBothSizes(printing),
  peers: onBothSizes(besidePeers),
  animation,
  changes: manyChanges,
  clean: cleanWithSave,
  history: longHistory,
  watcher,
  storms,
  locks,
  soak,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part '${unknown}'. The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
for (const name of wanted) await PARTS[name]();
process.exit(0);
