// Model-translated from the English catalogue.
import { plural } from "../en/board.en.js";
import type { Translation } from "../translation.js";

export const states: Translation["states"] = {
  doing: {
    merge: (source, branch) => `fusionando ${source} en ${branch}`,
    rebase: (branch, onto, interactive) =>
      `rebase${interactive ? " interactivo" : ""} de ${branch} sobre ${onto}`,
    "cherry-pick": (commit = "commits") => `cherry-pick de ${commit}`,
    revert: (commit = "commits") => `revirtiendo ${commit}`,
    am: "aplicando parches",
    bisect: "bisección en curso",
  },
  status: {
    conflicted: (count) =>
      count > 0 ? `${plural(count, "archivo tiene", "archivos tienen")} conflictos` : "hay conflictos",
    resolved: "no quedan conflictos",
    editing: "detenido para que edites un commit",
    edited: "el commit ya se editó",
    splitting: "se está dividiendo un commit",
    "am-empty": "este parche está vacío",
    "am-stopped": "este parche no se puede aplicar",
  },
  next: {
    conflicted: (how) => `Resuelve y prepara cada uno, y continúa con ${how}.`,
    conflictsAlone: "Resuelve y prepara cada uno. Si vienen de un stash, su entrada se conserva.",
    resolved: (how) => `Continúa con ${how}.`,
    editing: (how) => `Enmienda el commit si quieres, y continúa con ${how}.`,
    edited: (how) => `Continúa con ${how}.`,
    splitting: (how) => `Prepara y confirma cada parte, y continúa con ${how}.`,
    "am-empty": (how) => `Sáltalo con ${how}.`,
    "am-stopped": (how) => `Haz tú el cambio, prepáralo y continúa con ${how}.`,
    bisect: (how) => `Prueba este commit y responde con ${how}.`,
  },
  sides: {
    branch: (name) => name,
    "new-base": (name) => `${name}, la nueva base`,
    "your-commit": (name) => `tu commit de ${name}`,
    picked: (name) => `el commit elegido ${name}`,
    reverted: (name) => `la reversión de ${name}`,
    patch: () => "el parche",
    other: () => "el stash u otro cambio entrante",
  },
  resolve: {
    ours: (who) => `tomar el archivo entero del nuestro: ${who}`,
    theirs: (who) => `tomar el archivo entero del suyo: ${who}`,
    deletes: " (borra el archivo)",
    edit: "abrir en el editor",
    mergetool: "abrir en la herramienta de fusión",
    mark: "marcar como resuelto tal cual",
  },
  took: (name, who) => `Se resolvió ${name} tomando el archivo entero de: ${who}.`,
  markers: {
    title: (what) => `Quedan marcas de conflicto en ${what}. ¿Marcar como resuelto de todos modos?`,
    note: "Las líneas <<<<<<< y >>>>>>> entrarían en el commit.",
    yes: "marcar resuelto",
  },
  nothingInProgress: "No hay ninguna fusión, rebase ni otra operación en curso.",
  steps: {
    title: (verb) => `¿Qué hacer con el ${verb}?`,
    continue: "continuar",
    skip: "saltar este commit",
    abort: "abortar",
    good: "este commit es bueno",
    bad: "este commit es malo",
    endBisect: "terminar la bisección",
    conflictsRemain: "Resuelve antes los conflictos.",
    abortQuestion: (verb) => `¿Abortar el ${verb}?`,
    skipQuestion: (verb) => `¿Dejar este commit fuera del ${verb}?`,
    wouldLose: "Se perderían estos cambios locales:",
    nothingLost: "No se perdería ningún cambio local.",
    stoppedAtConflict: "Git se detuvo en un conflicto. No se ha perdido nada.",
    stoppedAgain: "Git continuó y se detuvo en el siguiente paso que te necesita.",
    aborted: (verb) => `Se abortó el ${verb}: la rama volvió a donde estaba.`,
    finished: (verb) => `Terminó el ${verb}.`,
  },
};
