// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const learn: Translation["learn"] = {
  listTitle: (done, all) => `Lecciones (en inglés): ${done} de ${all} hechas`,
  step: (step, steps) => `paso ${step} de ${steps}`,
  hint: (hint) => `Pista: ${hint}`,
  keysAre: (keys) => `Las teclas son  ${keys}`,
  stepDone: "Hecho. Pulsa {next} para el siguiente paso.",
  lessonDone: "Lección terminada. Pulsa {next} para la siguiente.",
  notYet:
    "Aún faltan objetivos de este paso. Pulsa {hint} para una pista, o {lessons} para elegir otra lección.",
  wrongTurns: {
    lost: (line) => `Eso tiró "${line}": ya no está en ningún archivo, rama ni stash.`,
    stranded: (line) => `El commit con "${line}" no se ha perdido, pero ya no está en ninguna rama.`,
    goalUndone: (goal) => `No se ha perdido nada, pero esto ya no se cumple: ${goal}.`,
    headMoved: (subject) =>
      `Este paso no pide cambiar de commit ni de rama, pero ahora estás en "${subject}".`,
    stashed: () => "Eso guardó tu trabajo en el stash. Ahí está a salvo, pero este paso lo necesita aquí.",
  },
  undoOrRestart: "{undo} deshace un comando cada vez y {restart} vuelve a empezar.",
  cancelFirst: "Para deshacerlo, pulsa Esc primero.",
  restartOnly: "Pulsa {restart} para volver a empezar.",
  right: "Correcto.",
  answerIs: (answer) => `No exactamente. La respuesta es: ${answer}.`,
  guessFirst: "Adivina primero: pulsa un número, o {next} para saltarlo.",
  guess: "adivinar",
  skipGuess: "saltar",
  challenge: {
    score: (seed, par, used) => `semilla ${seed}, par ${par}, usados ${used}`,
    result: (used, par, solution) =>
      `Resuelto con ${used} ${used === 1 ? "comando" : "comandos"}: ${used === par ? "par" : used < par ? `${par - used} bajo par` : `${used - par} sobre par`}. Una forma de lograr el par: ${solution}`,
    done: "Pulsa {restart} para otra partida, o {next} para seguir.",
    notYet:
      "Aún no se cumplen los objetivos. Pulsa {restart} para volver a empezar, o {lessons} para elegir una lección.",
    noHints: "Un reto no tiene pistas. Los comandos que no cambian nada, como git status, no cuentan.",
    typedOnly: (key) => `Un reto solo admite comandos de git escritos. Pulsa ${key} para escribir uno.`,
  },
  badSeed: (value, largest) => `una semilla es un número entero hasta ${largest}, no '${value}'.`,
  seedNeedsChallenge: "--seed necesita el nombre de un reto.",
  onlyInLessons: "Esa tecla es para las lecciones.",
  invitation: (lessons, playground) =>
    `¿Empiezas ahora? Pulsa ${lessons} para las lecciones, o ${playground} para un campo de pruebas.`,
  practiceIn: (folder) => `práctica: ${folder}`,
  noSuchLesson: (id) => `no existe la lección '${id}'; git stages learn --list las enumera.`,
  needsTerminal: "esto necesita un terminal que admita pantalla completa.",
  damagedProgress: (aside) => `No se pudo leer tu progreso, y se apartó como ${aside}.`,
  newerProgress: (file) =>
    `${file} es de un git stages más reciente, así que no se guarda el nuevo progreso.`,
  cannotKeepProgress: (reason) => `No se puede guardar el progreso: ${reason}`,
  thisCell: "La celda bajo el cursor",
  versionsTitle: "Sus versiones",
  destinationsTitle: "Adónde la enviaría cada tecla",
  cheatSheetTitle: "De un lugar a otro",
  tableHeadings: {
    where: "Dónde",
    holds: "Qué contiene",
    key: "Tecla",
    from: "Desde",
    to: "Hasta",
    command: "Comando",
  },
  why: {
    untracked: "Está aquí porque está en el disco, pero no en el área de preparación.",
    ignored: "Está aquí porque está en el disco y coincide con un patrón de exclusión.",
    unstaged: "Está aquí porque tu archivo difiere del área de preparación.",
    staged: "Está aquí porque el área de preparación difiere del último commit.",
    conflicted: "Está aquí porque git no pudo combinar dos versiones.",
    stash:
      "El stash guarda los cambios que apartas. No están en ningún archivo ni commit hasta que los recuperas.",
  },
  versions: {
    none: "no está",
    committed: "la versión confirmada",
    sameAsCommit: "igual que el último commit",
    newer: "otra versión, lista para el commit",
    first: "su primera versión, lista para el commit",
    nameOnly: "solo su nombre",
    sides: "cada lado del conflicto",
    merged: "el intento de git de combinarlos",
    only: "una copia que git no sigue",
    newest: "otra versión, sin preparar",
    sameAsIndex: "igual que el área de preparación",
  },
};
