import { resolve } from "node:path";

/** Bundled CommonJS packages call `require` for Node's own modules. */
export const requireBanner = (from = "import.meta.url") =>
  `import { createRequire as makeRequire } from "node:module"; const require = makeRequire(${from});`;

/**
 * ink-table is CommonJS, and Ink, which awaits at its top level, cannot be required.
 * The two components that the table uses can.
 */
export const inkForInkTable = {
  name: "ink-for-ink-table",
  setup(build) {
    build.onResolve({ filter: /^ink$/ }, ({ kind }) =>
      kind === "require-call" ? { path: "ink", namespace: "ink-components" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "ink-components" }, () => ({
      resolveDir: "node_modules/ink/build/components",
      contents: `export { default as Box } from "./Box.js"; export { default as Text } from "./Text.js";`,
    }));
  },
};

/** The file to use in place of one of Ink's own, if any. The reason is at the top of that file. */
export const inkReplacement = (request, importer = "") =>
  request === "./output.js" && /ink[\\/]build[\\/]renderer\.js/.test(importer)
    ? resolve("src/terminal/frame-composer.ts")
    : undefined;
