// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const history: Translation["history"] = {
  merge: "fusión",
  noFiles: "No cambia ningún archivo.",
  againstFirstParent: "Una fusión. Comparada con su primer padre:",
  onlyOnBoard: "Esa tecla funciona en el tablero, y el cursor está en los commits.",
  alreadyOnBoard: "El cursor ya está en el tablero.",
  blamed: {
    all: (id) => `${id} fue el último commit que cambió las líneas que has preparado.`,
    some: (id) => `${id} fue el último commit que cambió algunas de las líneas que has preparado.`,
    beside: (id) => `${id} fue el último commit que cambió una línea contigua a las que has preparado.`,
  },
};
