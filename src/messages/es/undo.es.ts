// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const undo: Translation["undo"] = {
  canBeUndone: "Podrás deshacerlo.",
  tooLarge: (size, limit) => `Esto no se podrá deshacer: afecta a ${size} y se guardan como mucho ${limit}.`,
  runAnyway: (command) => `¿Ejecutar ${command}?`,
  run: "ejecutar",
  steps: {
    reading: "Examinando el repositorio",
    previewing: "Probándolo en una copia temporal",
    waiting: "Esperando a otro git stages",
    saving: "Guardando para poder deshacer",
    running: "Trabajando",
    count: (step, done, total) => `${step}: ${done}/${total}`,
  },
  stopped: "Detenido. No se hizo nada.",
  couldNotSave: (reason) => `No se hizo nada, porque no se pudo guardar antes una copia: ${reason}`,
  nothing: { undo: "No hay nada que deshacer.", redo: "No hay nada que rehacer." },
  did: { undo: (command) => `Deshecho: ${command}`, redo: (command) => `Rehecho: ${command}` },
  undone: "deshecho",
  noSuchEntry: (id) => `La entrada ${id} no admite eso. Consulta git stages undo --list.`,
  changedSince: (command) => `Esto ha cambiado desde «${command}»:`,
  interrupted: (command) => `«${command}» se interrumpió, así que esto puede contener trabajo posterior:`,
  replacesLaterWork: {
    undo: "Deshacer lo sustituye. Antes se guarda, y rehacer lo recupera.",
    redo: "Rehacer lo sustituye. Antes se guarda, y deshacer lo recupera.",
  },
  anyway: { undo: "deshacer igualmente", redo: "rehacer igualmente" },
  needsYes: (direction) => `No se hizo nada. Para seguir adelante: git stages --yes ${direction}`,
  parts: {
    index: (name) => `${name} (versión preparada)`,
    stashes: () => "el stash",
    refs: (name) => name.replace(/^refs\/heads\//, "rama "),
    gitFiles: (name) => `${name} (en la carpeta de git)`,
  },
  busy: (pid, ticket) =>
    `Otro git stages (proceso ${pid}) está en mitad de una acción. Si no es así, borra ${ticket}.`,
  damaged: (id, reason) => `La entrada ${id} está dañada y se omite (${reason}).`,
  newerFormat: (version) =>
    `Esta entrada tiene el formato ${version}, de un git stages más reciente. Actualízalo para usarla.`,
  copyDamaged: (name) => `La copia guardada de ${name} está dañada, así que no se cambió nada.`,
  objectsGone: "Git ha purgado commits de los que depende este paso, así que no se cambió nada.",
  repositoryInTheWay: (name) =>
    `Ahora hay un repositorio anidado en ${name}, así que no se cambió nada. Muévelo antes.`,
};
