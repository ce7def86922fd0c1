import { createContext, use } from "react";
import { makeTheme, type Theme } from "../src/view/theme.js";

export const ThemeContext = createContext(makeTheme({ colour: false, emphasis: false, ascii: false }));

/** The styles and glyphs that the user's settings and terminal call for. */
export const useTheme = (): Theme => use(ThemeContext);
