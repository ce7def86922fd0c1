// Model-translated from the English catalogue.
import { plural } from "../en/board.en.js";
import type { Translation } from "../translation.js";

const replayed = (count: number): string =>
  count > 0 ? `, y se rehízo lo posterior (${plural(count, "commit")})` : "";

export const history: Translation["history"] = {
  notDuringOperation: "Primero termina o aborta lo que está en curso.",
  notOnBranch: (id) => `${id} ya no está en esta rama.`,
  movedMeanwhile:
    "La rama se movió mientras git hacía el commit, así que no se reescribió ningún commit anterior.",
  pushed: (id, remote) => `${id} ya se envió a ${remote}, así que tendrías que forzar el próximo push.`,
  nothingToFold: "No hay nada preparado. Prepara el arreglo y luego incorpóralo a un commit.",
  foldQuestion: (id, subject, later) =>
    `¿Incorporar esto a ${id} "${subject}"${later > 0 ? ` y rehacer lo posterior (${plural(later, "commit")})` : ""}?`,
  wouldConflict: (target, name, id) =>
    `Incorporarlo a ${target} daría un conflicto: el cambio preparado no encaja en ${name} tal como está en ${id}. No se cambió nada.`,
  folded: (id, newId, later) => `Se incorporó lo preparado a ${id}, ahora ${newId}${replayed(later)}.`,
  rewordTitle: (id) => `Nuevo mensaje para ${id}:`,
  rewordAnyway: "¿Reescribirlo de todos modos?",
  sameMessage: "El mensaje es el mismo, así que no se cambió nada.",
  reworded: (id, newId, later) => `Se reescribió el mensaje de ${id}, ahora ${newId}${replayed(later)}.`,
  onlyNewest: "Solo se puede retirar el último commit. Uno anterior se puede revertir.",
  noParent: "Este commit no tiene aquí un padre al que pueda volver la rama.",
  undoesMerge: "Es una fusión. Sus cambios quedarían preparados, pero las ramas dejarían de estar unidas.",
  takeBackAnyway: "¿Retirarlo de todos modos?",
  tookFileBack: (name, id, newId) => `Se sacó de ${id} el cambio en ${name}. El commit sin él es ${newId}.`,
  revertsWhole: "Un commit se revierte entero. Ve al propio commit.",
  merge: "fusión",
  noFiles: "No cambia ningún archivo.",
  againstFirstParent: "Una fusión. Comparada con su primer padre:",
  onlyOnBoard: "Esa tecla funciona en el tablero, y el cursor está en los commits.",
  alreadyOnBoard: "El cursor ya está en el tablero.",
  blamed: {
    all: (id) => `${id} fue el último commit que cambió las líneas que has preparado.`,
    some: (id) => `${id} fue el último commit que cambió algunas de las líneas que has preparado.`,
    beside: (id) => `${id} fue el último commit que cambió una línea contigua a las que has preparado.`,
  },
};
