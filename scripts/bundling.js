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
