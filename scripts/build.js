import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { inkForInkTable, inkReplacement, requireBanner } from "./bundling.js";
import { noticesFor } from "./notices.js";

const adaptInk = {
  name: "adapt-ink",
  setup(build) {
    build.onResolve({ filter: /^\.\/output\.js$/ }, ({ path, importer }) => ({
      path: inkReplacement(path, importer),
    }));
    // Ink loads React's developer tools when DEV=true, which a user may have set for something else.
    build.onLoad({ filter: /ink[\\/]build[\\/]devtools\.js$/ }, () => ({ contents: "" }));
  },
};

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { "git-stages": "src/cli/main.ts" },
  outdir: "dist",
  bundle: true,
  // Separate chunks keep React out of the commands that only print.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  minify: true,
  metafile: true,
  define: { "process.env.NODE_ENV": '"production"' },
  banner: { js: requireBanner() },
  plugins: [inkForInkTable, adaptInk],
  logLevel: "warning",
});
cpSync("src/learn/lessons", "dist/lessons", { recursive: true });
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesFor(Object.keys(metafile.inputs)));
chmodSync("dist/git-stages.js", 0o755);
