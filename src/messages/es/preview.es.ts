// Model-translated from the English catalogue.
import { plural } from "../en/board.en.js";
import type { Translation } from "../translation.js";

const cannot = (reason: string): string => `No hay vista previa posible: ${reason}.`;

export const preview: Translation["preview"] = {
  heading: (command) => `Vista previa de ${command}`,
  armed: "Pulsa la tecla de una acción para ver qué haría, o Esc.",
  nothingChanged: "Aún no ha pasado nada, y las vistas previas omiten los hooks y las firmas.",
  remoteMayRefuse: "Los hooks y las reglas del remoto aún pueden rechazar el push.",
  wouldMove: (files, places) => `Movería ${files} a ${places}.`,
  wouldMoveNothing: "No movería nada.",
  wouldFail: (code) => `Fallaría con el código de salida ${code}.`,
  wouldConflict: (names) => `Se detendría con conflictos en: ${names}.`,
  destroys: (command) => `${command} borra trabajo que no está en ningún commit:`,
  removesFromDisk: (command) => `${command} quita esto del disco, incluidos los archivos ignorados:`,
  mayDestroy: (command) =>
    `${command} puede borrar trabajo que no está en ningún commit, y no admite vista previa.`,
  pressEnter: "Pulsa Enter para volver al tablero.",
  unknownCommand: (name) => cannot(`no consta que git ${name} sea seguro en una copia temporal`),
  unknownOption: (option) => cannot(`no consta que la opción ${option} sea segura en una copia temporal`),
  interactive: cannot("el resultado depende de lo que escribas"),
  runsPrograms: (cause) => cannot(`${cause} ejecuta un programa, que podría cambiar cualquier cosa`),
  submodules: cannot("cambiaría archivos dentro de un submódulo"),
  outside: (path) => cannot(`${path} no es una ruta del árbol de trabajo`),
  tooMuch: (size, files) => cannot(`habría que copiar más de ${size} o de ${files} archivos`),
  unlike: (name) => cannot(`una copia temporal no ve ${name} igual que el repositorio`),
  unknownStorage: (setting) =>
    cannot(`${setting} guarda parte del repositorio donde una copia temporal quizá no llegue`),
  gitsOwnDryRun: "En su lugar, esta es la simulación del propio git.",
  notThisAction: cannot("no es un único comando de git sobre archivos"),
  refs: {
    none: "(nada)",
    onRemote: (name) => `${name} en el remoto`,
    switched: "cambio de rama",
    forward: (count) => (count ? `avanza ${plural(count, "commit")}` : "avanza"),
    forced: (gained, lost) => `FORZADO: pierde ${plural(lost, "commit")}, gana ${gained}`,
    fates: {
      replayed: (count) => `rehace ${plural(count, "commit")}`,
      amended: (count) => `enmienda ${plural(count, "commit")}`,
      folded: (count) => `incorpora ${plural(count, "commit")}`,
      takenBack: (count) => `retira ${plural(count, "commit")}`,
      removed: (count) => `quita ${plural(count, "commit")} de la rama`,
      elsewhere: (count) => `deja ${plural(count, "commit")} en otra rama o etiqueta`,
      lost: (count) => `pierde ${plural(count, "commit")}`,
    },
    rejected: (reason) => (reason ? `RECHAZADO: ${reason}` : "RECHAZADO"),
    flags: { "*": "nueva", "-": "borrada", t: "etiqueta movida", "=": "sin cambios" },
  },
  prompt: {
    title: "Comando de git:",
    preview: "vista previa",
    complete: "completar",
    history: "historial",
    quote: (mark) => `Hay un ${mark} sin nada que lo cierre o lo siga.`,
    shell: (mark) =>
      `Aquí no hay shell, así que ${mark} no significa nada. Escribe un solo comando de git, o ponlo entre comillas.`,
    startWithCommand: "Empieza por un comando de git, como add o commit.",
  },
  remote: {
    none: "Este repositorio no tiene remoto. Añade uno con: git remote add origin <url>",
    detached: "HEAD está suelto. Cambia antes a una rama.",
    noUpstream: (branch) => `${branch} no sigue a ninguna rama remota. ¿Elegir una?`,
    push: (target) => `enviar a ${target} y seguirla`,
    pull: (source) => `integrar ${source} y seguirla`,
  },
};
