import { catalogue as en, type Catalogue } from "./en/index.js";
import { chooseLanguage, type Language } from "./locale.js";

type Translation = { catalogue: Catalogue };

// Required, not imported, so that only the language in use is built.
const CATALOGUES: Record<Language, () => Catalogue> = {
  en: () => en,
  es: () => (require("./es/index.js") as Translation).catalogue,
  ja: () => (require("./ja/index.js") as Translation).catalogue,
};

/** Everything that the program says, in the user's language. */
export const text = CATALOGUES[chooseLanguage(process.env)]();
