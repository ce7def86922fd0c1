import { catalogue as english, type Catalogue } from "./en/index.js";
import { chooseLanguage } from "./locale.js";

const language = chooseLanguage(process.env);

/** Everything that the program says, in the user's language. Only that language is loaded. */
export const text: Catalogue =
  language === "en" ? english : (await (language === "es" ? import("./es.js") : import("./ja.js"))).catalogue;
