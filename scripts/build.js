import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { basename, relative } from "node:path";
import { build } from "esbuild";
import { inkForInkTable, requireBanner } from "./bundling.js";
import { noticesFor } from "./notices.js";

/** Large and not always needed, so each is a file of its own that Node need not even parse. */
const APART = {
  "simple-git": "simple-git",
  chokidar: "chokidar",
  yaml: "yaml",
  "string-width": "string-width",
  es: "./src/messages/es/catalogue.ts",
  ja: "./src/messages/ja/catalogue.ts",
};

const loadApart = {
  name: "load-apart",
  setup(bundler) {
    bundler.onResolve({ filter: /components\/mount\.js$/ }, () => ({ path: "./mount.mjs", external: true }));
    bundler.onResolve({ filter: /\.cjs$/, namespace: "apart" }, ({ path }) => ({ path, external: true }));
    bundler.onResolve(
      { filter: new RegExp(`^(\\./)?(${Object.keys(APART).join("|")})(/catalogue\\.js)?$`) },
      ({ path, importer }) =>
        relative(".", importer).includes("node_modules")
          ? undefined
          : { path: basename(path.replace("/catalogue.js", "")), namespace: "apart" },
    );
    bundler.onLoad({ filter: /./, namespace: "apart" }, ({ path }) => ({
      contents: `module.exports = require("./${path}.cjs");`,
    }));
  },
};

const common = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20.19",
  supported: {
    // Otherwise each such literal becomes a call of the constructor, and Ink has one that runs for every character.
    "regexp-unicode-property-escapes": true,
    // As a literal, string-width's pattern for emoji would be parsed twice, at 10 ms a time.
    "regexp-set-notation": false,
  },
  minify: true,
  metafile: true,
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
const bundles = await Promise.all([
  // One CommonJS file starts several times faster than modules do. Each command's code runs only when asked for.
  build({
    ...common,
    entryPoints: { "git-stages": "src/cli/main.ts" },
    format: "cjs",
    define: { "import.meta.url": "moduleUrl" },
    banner: { js: `"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename);` },
    plugins: [loadApart],
  }),
  build({ ...common, entryPoints: APART, format: "cjs", outExtension: { ".js": ".cjs" } }),
  // Ink awaits at its top level, so it and React are a module, which only the app loads.
  build({
    ...common,
    entryPoints: { mount: "components/mount.tsx" },
    format: "esm",
    outExtension: { ".js": ".mjs" },
    splitting: true,
    // Ink's layout engine would load Node's whole HTTP client to read a data: URL, which it can decode itself.
    define: { "process.env.NODE_ENV": '"production"', fetch: "undefined" },
    banner: { js: requireBanner() },
    plugins: [inkForInkTable, loadApart],
    // Ink asks for these tools when DEV=true, and carries on without them.
    external: ["react-devtools-core"],
  }),
]);
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
writeFileSync(
  "dist/THIRD-PARTY-NOTICES.txt",
  noticesFor(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
);
cpSync("src/learn/lessons", "dist/lessons", { recursive: true });
chmodSync("dist/git-stages.js", 0o755);
