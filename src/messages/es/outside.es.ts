// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const outside: Translation["outside"] = {
  gone: (what) => `Ya no está en el disco: ${what}.`,
  changedBack: (what) => `De nuevo en la versión que tiene git: ${what}.`,
  replaced: (what) => `Una versión anterior sustituyó los cambios de ${what}.`,
  leftCommit: (what) => `Se sacó ${what} del commit: sigue en el disco, sin seguimiento.`,
  parked: (what) => `Los cambios de ${what} quedan apartados hasta que esto termine.`,
  unparked: (what) => `Volvieron los cambios apartados de ${what}.`,
  stillParked: "Tus cambios sin confirmar quedan apartados hasta que termine.",
  parkedByHook: (what, command) =>
    `Los cambios de ${what} quedan apartados mientras se ejecuta un hook de ${command}.`,
  commits: { arrived: "nuevo", rewritten: "reescrito", left: "retirado" },
};
