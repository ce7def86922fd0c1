// Lists the messages that each translation lacks. The program shows those in English.
import { build } from "esbuild";

const { outputFiles } = await build({
  stdin: {
    resolveDir: "src/messages",
    contents: `
      export { catalogue as english } from "./en/catalogue.js";
      export { catalogue as es } from "./es/catalogue.js";
      export { catalogue as ja } from "./ja/catalogue.js";
      export { untranslated } from "./translation.js";`,
  },
  bundle: true,
  write: false,
  format: "esm",
});
const source = `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
const { english, untranslated, ...translations } = await import(source);

for (const [language, translation] of Object.entries(translations)) {
  const missing = untranslated(english, translation);
  console.log(`${language}: ${missing.length} untranslated`);
  for (const name of missing) console.log(`  ${name}`);
}
