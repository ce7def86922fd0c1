// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const undo: Translation["undo"] = {
  canBeUndone: "Podrás deshacerlo.",
  gaps: {
    tooLarge: (size, limit, names) =>
      `Esto no se puede deshacer: afecta a ${size} y se guardan como mucho ${limit}. No se guarda: ${names}.`,
    unreadable: (names) =>
      `Esto no se puede deshacer: ${names} no se puede leer, y por tanto tampoco guardar.`,
    unknown: (command) =>
      `Esto no se puede deshacer del todo: ${command} podría cambiar cualquier cosa. Se guardan este árbol de trabajo, el stash, las referencias y los ajustes; no los reflogs, los commits de los submódulos, otros árboles de trabajo, los remotos ni los archivos de otros lugares.`,
    untracked: "Tampoco los archivos sin seguir, porque status.showUntrackedFiles está desactivado.",
    gitFolder: (name) =>
      `Git ve ${name} como archivos sin seguir. Si los borra, se pierden también el repositorio y lo guardado para deshacer.`,
    remote: "Esto no se puede deshacer: puede reemplazar o borrar commits del remoto.",
    worktree:
      "Esto no se puede deshacer: no se guardan los archivos ni los cambios preparados de ese árbol de trabajo.",
    submodules:
      "Esto no se puede deshacer dentro de los submódulos: no se guardan sus archivos ni sus commits.",
    unfetched:
      "Esto no se puede deshacer si los commits nuevos sobrescriben un archivo ignorado o los permisos de un archivo.",
  },
  keepsIgnored:
    "Se guardarán archivos ignorados, que pueden contener secretos. git stages undo --clear los borra.",
  slippedPast: (names) =>
    `Esto desapareció mientras se ejecutaba y no se había guardado, así que no se puede recuperar: ${names}.`,
  andMore: (names, count) => `${names} y ${count} más`,
  inPart: {
    undo: (command, names) => `"${command}" solo se deshizo en parte. No se recuperó: ${names}.`,
    redo: (command, names) => `"${command}" solo se rehízo en parte. No se recuperó: ${names}.`,
  },
  onlyWhatWasSaved: "Eso abarca solo lo que se pudo guardar.",
  otherBranch: (then, now) => `Eso se hizo en ${then}, y ahora estás en ${now}.`,
  noBranch: "un HEAD suelto",
  pushed: (remote) => `Esos commits ya se enviaron a ${remote}, que los conserva.`,
  goOn: {
    undo: (command) => `Deshacer "${command}" cambia:`,
    redo: (command) => `Rehacer "${command}" cambia:`,
  },
  inOtherWorktree: (branch, folder) =>
    `La rama ${branch} está en uso en ${folder}, así que no se cambió nada.`,
  size: (size, limit) => `El historial para deshacer ocupa ${size} de ${limit}.`,
  clear: {
    title: (size) => `¿Borrar todo lo guardado para deshacer y rehacer (${size})?`,
    warning: "Esto no se puede deshacer.",
    yes: "borrar",
    done: (size) => `Se borraron ${size} guardados para deshacer.`,
  },
  runAnyway: (command) => `¿Ejecutar ${command}?`,
  run: "ejecutar",
  steps: {
    reading: "Examinando el repositorio",
    previewing: "Probándolo en una copia temporal",
    waiting: "Esperando a otro git stages",
    saving: "Guardando para poder deshacer",
    running: "Trabajando",
    count: (step, count) => `${step}: ${count}`,
  },
  stopped: "Detenido. No se hizo nada.",
  couldNotSave: (reason) => `No se hizo nada, porque no se pudo guardar antes una copia: ${reason}`,
  nothing: { undo: "No hay nada que deshacer.", redo: "No hay nada que rehacer." },
  did: { undo: (command) => `Deshecho: ${command}`, redo: (command) => `Rehecho: ${command}` },
  undone: "deshecho",
  noSuchEntry: (id) => `La entrada ${id} no admite eso. Consulta git stages undo --list.`,
  changedSince: (command) => `Esto ha cambiado desde "${command}":`,
  interrupted: (command) => `"${command}" se interrumpió, así que esto puede contener trabajo posterior:`,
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
    settings: (name) => `${name} (ajuste)`,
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
