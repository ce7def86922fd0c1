import { catalogue as english, type Catalogue } from "./en/catalogue.js";
import { chooseLanguage, type Language } from "./locale.js";
import { withFallback, type Translation } from "./translation.js";

export type { Catalogue };

// Required, not imported, so that only the language in use is loaded.
const TRANSLATIONS: Record<Language, () => { catalogue: Translation } | undefined> = {
  en: () => undefined,
  es: () => require("./es/catalogue.js") as { catalogue: Translation },
  ja: () => require("./ja/catalogue.js") as { catalogue: Translation },
};

/** Everything that the program says, in the language that these environment variables ask for. */
export function loadCatalogue(env: NodeJS.ProcessEnv): Catalogue {
  const translation = TRANSLATIONS[chooseLanguage(env)]();
  return translation ? withFallback(english, translation.catalogue) : english;
}
