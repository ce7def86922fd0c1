import { resolve } from "node:path";
import { build } from "esbuild";
import { defineConfig } from "vitest/config";
import { inkForInkTable, requireBanner } from "./scripts/bundling.js";

/** Gives component tests the same ink-table that the bundle gets. */
const asBundled = {
  name: "as-bundled",
  enforce: "pre",
  resolveId: (id) => (id === "ink-table" ? "\0ink-table" : undefined),
  async load(id) {
    if (id !== "\0ink-table") return undefined;
    const { outputFiles } = await build({
      stdin: { contents: `export { default } from "ink-table";`, resolveDir: "." },
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      external: ["react", "chalk"],
      banner: { js: requireBanner(JSON.stringify(resolve("package.json"))) },
      plugins: [inkForInkTable],
    });
    return outputFiles[0].text;
  },
};

export default defineConfig({
  plugins: [asBundled],
  // Ink ships source maps without their sources, which would be a warning for each of its files.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    setupFiles: ["test/support/sealed-environment.ts"],
    testTimeout: 60_000,
    chaiConfig: { truncateThreshold: 0 },
    maxWorkers: 2,
    server: { deps: { inline: [/node_modules\/ink(-testing-library)?\//] } },
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 15 } },
  },
});
