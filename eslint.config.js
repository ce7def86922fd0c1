import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Each layer may import only those listed after it. `src/cli` starts the app, so it may import any. */
const layers = [
  "components",
  "hooks",
  "src/screen",
  "src/keys",
  "src/state",
  "src/actions",
  "src/commands",
  "src/learn",
  "src/preview",
  "src/keep",
  "src/undo",
  "src/watch",
  "src/terminal",
  "src/git",
  "src/print",
  "src/view",
  "src/model",
  "src/errors",
  "src/messages",
];

const importsGoOneWay = layers.map((layer, position) => {
  const above = ["cli", ...layers.slice(0, position).map((name) => name.replace("src/", ""))];
  const patterns = [{ regex: `^(\\.\\./)+(src/)?(${above.join("|")})/`, message: "Imports go one way." }];
  if (layer.startsWith("src/")) patterns.push({ regex: "^(react|ink)", message: "React stays out of src/." });
  return { files: [`${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

/** Commands that macOS lacks, or reads otherwise. The tests' recipes must run there too. */
const gnuOnly = "/\\b(sed -i|truncate -s|stat -c|touch -d|mv -T|readlink -f|sha256sum|mapfile)\\b/";
const portableRecipes = [`Literal[value=${gnuOnly}]`, `TemplateElement[value.raw=${gnuOnly}]`].map(
  (selector) => ({
    selector,
    message: "This needs GNU's tools. test/support/bin has rewrite for sed -i, and hollow for truncate.",
  }),
);

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: { globals: { process: "readonly", console: "readonly" } },
    // Matching terminal escape sequences is this program's trade.
    rules: { "no-control-regex": "off" },
  },
  {
    files: ["{src,hooks,components}/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      // These are put off until they are needed, which keeps them out of start-up.
      "@typescript-eslint/no-require-imports": [
        "error",
        { allow: ["^(string-width|yaml|simple-git)$", "^\\./(es|ja)/catalogue\\.js$"] },
      ],
    },
  },
  // The English catalogue is itself the type that the others must match.
  { files: ["src/messages/**"], rules: { "@typescript-eslint/explicit-module-boundary-types": "off" } },
  { files: ["test/**"], rules: { "no-restricted-syntax": ["error", ...portableRecipes] } },
  importsGoOneWay,
);
