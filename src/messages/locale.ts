const LANGUAGES = ["en", "es", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];

const characterLocale = ({ LC_ALL, LC_CTYPE, LANG }: NodeJS.ProcessEnv): string =>
  LC_ALL || LC_CTYPE || LANG || "";

/** With no locale set at all, as in many containers, the terminal still almost always speaks UTF-8. */
export const localeIsUnicode = (env: NodeJS.ProcessEnv): boolean => /^$|utf-?8/i.test(characterLocale(env));

/** As in gettext: LANGUAGE is a list of preferences, and after it the first locale that is set decides. */
export function chooseLanguage(env: NodeJS.ProcessEnv): Language {
  // Translations are written in UTF-8, which a terminal that names another encoding would garble.
  if (!localeIsUnicode(env) && /^(C|POSIX)$|\./.test(characterLocale(env))) return "en";
  const wanted = [...(env.LANGUAGE ?? "").split(":"), env.LC_ALL || env.LC_MESSAGES || env.LANG || ""];
  return (
    wanted.map((name) => LANGUAGES.find((language) => language === name.split(/[_.@-]/)[0])).find(Boolean) ??
    "en"
  );
}
