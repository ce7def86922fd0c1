// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const conflicts: Translation["conflicts"] = {
  place: (at, count) => `conflicto ${at} de ${count}`,
  ours: (who) => `nuestro: ${who}`,
  theirs: (who) => `suyo: ${who}`,
  base: "base: antes de ambos cambios",
  noLines: "sin líneas",
  keys: {
    ours: "nuestro",
    theirs: "suyo",
    both: "ambos",
    wholeFile: "archivo entero",
    mergeTool: "mergetool",
  },
  take: { ours: "tomar el nuestro", theirs: "tomar el suyo", both: "tomar ambos" },
  chooseSide: "Pulsa o para el nuestro, t para el suyo o b para ambos.",
  took: (name, who) => `Se resolvió un conflicto de ${name} con las líneas de ${who}.`,
  tookBoth: (name) => `Se resolvió un conflicto de ${name} con nuestras líneas y después las suyas.`,
  noneLeft: (name) => `No quedan conflictos por elegir en ${name}.`,
  stage: "¿Prepararlo?",
  stageAndNext: "¿Prepararlo y pasar al siguiente archivo?",
  stageAndContinue: (verb) => `¿Prepararlo y continuar el ${verb}?`,
  yesGoOn: "preparar y seguir",
};
