// Model-translated from the English catalogue.
import { plural } from "../en/board.en.js";
import type { Translation } from "../translation.js";

export const branches: Translation["branches"] = {
  title: "Rama:",
  current: "actual",
  remote: "remota",
  create: (name) => `+ crear ${name}`,
  switchOrCreate: "cambiar o crear",
  more: "fusionar, rebase, renombrar, borrar",
  comeAlong: (count, names) => `Te llevas ${plural(count, "cambio")}: ${names}`,
  inTheWay: (names) => `Estorban, porque esa rama los tiene de otro modo: ${names}`,
  untrackedInTheWay: (branch, names) =>
    `${branch} sobrescribiría estos archivos sin seguir; muévelos o bórralos antes: ${names}`,
  stashQuestion: (branch) =>
    `Estos cambios impiden pasar a ${branch}. ¿Apartar tus cambios en el stash, cambiar de rama y traerlos?`,
  yesStash: "traerlos",
  switched: (name, changes) =>
    `Ahora estás en ${name}.${changes > 0 ? ` Te trajiste ${plural(changes, "cambio")}.` : ""}`,
  alreadyOn: (name) => `Estás en ${name}.`,
  noSuchBranch: (name) => `No hay ninguna rama llamada ${name}.`,
  badName: (name) =>
    `"${name}" no puede ser el nombre de una rama. Entre otras cosas, git prohíbe los espacios, un - inicial, dos puntos seguidos y ~ ^ : ? * [ \\`,
  onlyLocal: "Eso solo funciona con una rama local.",
  merge: (current) => `fusionarla en ${current}`,
  rebase: (current) => `hacer rebase de ${current} sobre ella`,
  rename: "renombrarla",
  renameTitle: (name) => `Nuevo nombre para ${name}:`,
  delete: "borrarla",
};

export const remotes: Translation["remotes"] = {
  diverged: (branch, upstream, ahead, behind) =>
    `${branch} tiene ${plural(ahead, "commit nuevo", "commits nuevos")} y ${upstream} tiene ${behind}. ¿Qué forma de unirlas quieres previsualizar?`,
  merge: "fusión: conservar ambas y añadir un commit de fusión",
  rebase: (ahead) => `rebase: rehacer encima lo tuyo (${plural(ahead, "commit")})`,
  onlyFetched: "Ambos lados tienen commits nuevos, así que git no los unió. Tu rama sigue como estaba.",
  behind: (branch) =>
    `La rama ${branch} del remoto tiene commits que le faltan a la tuya, y el push los habría eliminado. Salvo que los hayas reescrito tú, haz pull primero.`,
  leaseBroken:
    "La rama del remoto se movió desde tu último fetch, así que no se sobrescribió nada. Haz fetch para ver qué hay de nuevo.",
  forceQuestion: (upstream, count) =>
    `Has reescrito lo que ya se envió. ¿Hacer push con --force-with-lease? ${upstream} perdería ${plural(count, "commit")}:`,
  yesForce: "forzar el push",
};
