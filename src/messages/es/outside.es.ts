// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const outside: Translation["outside"] = {
  gone: (what) => `Ya no está en el disco: ${what}.`,
  changedBack: (what) => `De nuevo en la versión que tiene git: ${what}.`,
  replaced: (what) => `Una versión anterior sustituyó los cambios de ${what}.`,
  leftCommit: (what) => `Se sacó ${what} del commit: queda en el disco, sin seguir.`,
  parked: (what) => `Los cambios de ${what} quedan apartados hasta que esto termine.`,
  unparked: (what) => `Volvieron los cambios apartados de ${what}.`,
  stillParked: "Tus cambios sin confirmar quedan apartados hasta que termine.",
  parkedByHook: (what, command) =>
    `Los cambios de ${what} quedan apartados mientras se ejecuta un hook de ${command}.`,
  renamed: (from, to, others) => `Se renombró ${from} a ${to}${others > 0 ? `, y ${others} más` : ""}.`,
  stagedVersionGone: (what) => `La versión preparada de ${what} ya no existe.`,
  notKept: (what) => `No se guardó copia de ${what}: supera el límite de tamaño o de número.`,
  cannotKeep: (reason) =>
    `No se pueden guardar copias, así que lo que se pierda fuera quizá no vuelva: ${reason}`,
  offer: (key) => `${key} recupera lo último que vio el tablero.`,
  lossOf: (what) => `la pérdida de ${what}`,
  branch: (name) => `la rama ${name}`,
  broughtBack: (what, command) => `Se recuperó ${what}${command && ` de antes de ${command}`}.`,
  elsewhere: "perdido fuera",
  notInEntry: (name, id) => `La entrada ${id} no contiene ${name}.`,
  inTheWay: (name) => `Hay otros archivos donde estaba ${name}. Muévelos o recupera la entrada entera.`,
  oneFileUsage: "Para recuperar un archivo, usa: git stages undo <entrada> -- <archivo>.",
  timeline: {
    bringBack: "recuperar",
    patchTitle: (name) => `${name}: lo que cambiaría al recuperarlo`,
    same: "Su texto es igual ahora.",
    notShown: "Es binario o demasiado grande para compararlo.",
    alreadyBack: "Eso ya se recuperó. Elige uno de sus archivos para recuperarlo otra vez.",
    off: "stages.keep está desactivado, así que lo que se pierda fuera no se podrá recuperar.",
    limited: (what, size, files, total) =>
      `Sin copia de ${what}: los límites son ${size} por archivo, ${files} archivos y ${total} en total.`,
  },
  commits: { arrived: "nuevo", rewritten: "reescrito", left: "quitado" },
};
