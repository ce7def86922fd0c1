// Model-translated from the English catalogue.
import type { Translation } from "../translation.js";

export const errors: Translation["errors"] = {
  causes: {
    ENOENT: "no existe",
    EACCES: "permiso denegado",
    EPERM: "el sistema no lo permite",
    ENOSPC: "el disco está lleno",
    EDQUOT: "se ha agotado tu cuota de disco",
    EROFS: "el sistema de archivos es de solo lectura",
    EFBIG: "el archivo sería demasiado grande",
    ENOTDIR: "hay un archivo donde debería haber una carpeta",
    EISDIR: "hay una carpeta donde debería haber un archivo",
    EEXIST: "ya existe",
    ENOTEMPTY: "la carpeta no está vacía",
    ELOOP: "sus enlaces simbólicos forman un círculo",
    ENAMETOOLONG: "el nombre es demasiado largo",
    E2BIG: "la línea de órdenes es demasiado larga",
    EMFILE: "hay demasiados archivos abiertos",
    ENOMEM: "no hay memoria suficiente",
    EBUSY: "está en uso",
    EIO: "el dispositivo ha dado un fallo",
  },
  otherCause: (code) => `el sistema lo ha rechazado con el código ${code}`,
  atPath: (path, cause) => `no se puede usar ${path}: ${cause}.`,
  withoutPath: (cause) => `no se puede leer o escribir: ${cause}.`,
  cannotStart: (program, cause) => `no se puede iniciar ${program}: ${cause}.`,
  noTemporaryFolder: (parent, cause) =>
    `no se puede crear una carpeta temporal en ${parent}: ${cause}. Pon en TMPDIR una carpeta en la que puedas escribir.`,
  noCurrentFolder: (cause) => `no se puede usar la carpeta actual: ${cause}. Cambia a otra.`,
  noMoreWatches: "el sistema no permite vigilar más archivos. En Linux, aumenta fs.inotify.max_user_watches.",
  stopped: "Detenido.",
  unexpected: (file) => `ha ocurrido un error inesperado. Los detalles están en ${file}`,
  unexpectedUnwritten:
    "ha ocurrido un error inesperado, y ninguna carpeta temporal ha admitido sus detalles.",
};
