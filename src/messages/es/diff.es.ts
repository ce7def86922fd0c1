// Model-translated from the English catalogue.
import { plural } from "../en/board.en.js";
import type { Translation } from "../translation.js";

export const diff: Translation["diff"] = {
  sides: {
    commit: "último commit",
    index: "área de preparación",
    disk: "tu archivo",
    nothing: "nada",
    stash: "el stash",
    parent: "su padre",
    selected: "este commit",
    "stash-base": "su commit de origen",
  },
  ours: (name) => `el nuestro (${name})`,
  encodings: {
    latin1: "no es UTF-8; se muestra como Latin-1",
    "utf-16le": "UTF-16LE",
    "utf-16be": "UTF-16BE",
  },
  hunk: (hunk, hunks) => `bloque ${hunk} de ${hunks}`,
  from: (name) => `desde ${name}`,
  mode: (before, after) => `modo ${before} a ${after}`,
  line: (number) => `línea ${number}`,
  threeVersions: "tres versiones",
  same: "igual",
  lineGoesOn: "la línea continúa",
  versionsOfTextOnly: "Las tres versiones se muestran para un solo archivo de texto sin conflictos.",
  wraps: "Las líneas largas se ajustan, así que no hay nada que desplazar de lado.",
  symlink: "enlace simbólico",
  noNewline: "sin salto de línea al final",
  sameContent: "El contenido es el mismo.",
  sameAsOurs: "El archivo del disco es como el de nuestro lado.",
  emptyFile: "El archivo está vacío.",
  binary: (sizes) => `Archivo binario: ${sizes}`,
  lfs: (sizes) => `Archivo de Git LFS: ${sizes}`,
  tooLarge: (size) => `Demasiado grande para mostrarlo (${size}). Se puede mover entero.`,
  submodule: (commits) => `Commit del submódulo: ${commits}`,
  submoduleInside:
    "El submódulo sigue en el mismo commit. Los cambios están en sus archivos: ejecuta git stages dentro.",
  stale: "El archivo cambió después de dibujar este diff, así que no se hizo nada. Aquí está de nuevo.",
  filtered:
    "Un filtro cambia las líneas de este archivo al entrar en git, así que solo se puede descartar entero.",
  unstageFirst: "Las líneas preparadas retroceden paso a paso: retíralas primero.",
  converted: {
    remark: "convertido, solo lectura",
    same: "El texto convertido no muestra ningún cambio.",
    noLines: (setting) =>
      `Estas líneas vienen de ${setting} y no son las del archivo, así que solo se puede mover entero.`,
    failed: (setting, reason) => `Ha fallado la orden de ${setting}: ${reason}`,
  },
  wholeOnly: "Este cambio solo se puede mover entero.",
  cannotSplit: "Este bloque no se puede dividir más. Elige sus líneas.",
  discardLines: (count, name) =>
    `¿Descartar ${plural(count, "línea cambiada", "líneas cambiadas")} de ${name}?`,
};
