// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const cli: Translation["cli"] = {
  usage: {
    board: "el tablero en vivo",
    status: "imprimir la tabla una vez",
    command: "ejecutar git y dibujar lo que movió",
    state: "nombrar la operación en curso",
    undo: "deshacer o rehacer una acción",
    clear: "borrar todo lo guardado para deshacer",
    learn: "lecciones con git de verdad",
    seed: "repetir una partida de un reto",
    demo: "un campo de pruebas",
    shellInit: "hacer que git dibuje la tabla",
    completion: "imprimir el autocompletado",
    folder: "actuar como si se iniciara en <dir>",
    dryRun: "vista previa en una copia temporal",
    yes: "no preguntar",
    json: "imprimir JSON",
    colour: "always, never o auto",
    ascii: "dibujar solo con ASCII",
    version: "imprimir la versión",
  },
  seeHelp: "Consulta git stages -h.",
  unknownOption: (option) => `opción desconocida '${option}'.`,
  unknownCommand: (command) => `'${command}' no es un comando.`,
  didYouMean: (name) => `¿Querías decir '${name}'?`,
  whichShell: "indica un shell: bash, zsh o fish.",
  needsValue: (option) => `${option} necesita un valor.`,
  badColour: (when) => `--color admite always, never o auto, no '${when}'.`,
  badSetting: (key, value) => `${key} no puede ser '${value}', así que se usa su valor predeterminado.`,
  unknownAction: (key) => `${key} no nombra ninguna acción, así que se ignora.`,
  keyClash: (key, value, other) =>
    `${key} = ${value} choca con la tecla de ${other}, así que se usa su valor predeterminado.`,
  noSuchFolder: (folder) => `no existe la carpeta '${folder}'. Revisa la ruta tras -C.`,
  missingObject: (oid) =>
    `esta versión no está en el repositorio. En un clon parcial, git show ${oid} la descarga.`,
  folderGone: (folder) => `la carpeta ${folder} ya no existe.`,
  repositoryGone: (gitDir) => `la carpeta propia de git, ${gitDir}, se eliminó o se vació.`,
  gitMissing: (oldest) => `no se encontró git. Instala git ${oldest} o posterior y ponlo en tu PATH.`,
  gitTooOld: (found, oldest) => `git ${found} es demasiado antiguo. Actualiza a git ${oldest} o posterior.`,
  notARepository: (folder) =>
    `no es un repositorio git: ${folder}. Entra en uno, crea uno con git init, o prueba git stages demo o git stages learn.`,
  bareRepository:
    "este repositorio es bare y no tiene archivos que mostrar. Clónalo, o usa git worktree add.",
  insideGitFolder: "esta es la carpeta de git, no el árbol de trabajo. Ve a una carpeta del proyecto.",
  dubiousOwnership: (folder) =>
    `git detectó un propietario dudoso: este repositorio es de otro usuario. Si confías en él, ejecuta: git config --global --add safe.directory ${folder}`,
};
