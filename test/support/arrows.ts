/** How each kind of arrow reads on the screen once it has landed. A cell is given as it is drawn, such as "M f". */
export const arrow = {
  right: (cell) => new RegExp(` ─{10,}>.${cell}`),
  left: (cell) => new RegExp(`${cell} <─{10,}`),
  toStash: (name) => new RegExp(`[┌├]─* · ${name}[^]*└>@0 `),
  fromStash: (cell) => new RegExp(`┌─*>.${cell}[^]*└─[@·]`),
  toCommit: (name) => new RegExp(`· ${name} ─+┐[^]*Commits.*\\n.*main<┘`),
  fromCommit: (cell) => new RegExp(`${cell} <─+┐[^]*Commits.*─┘`),
  toBin: (cell) => new RegExp(`${cell} ─+(part─+)?┐[^]*× Discarded <┘`),
  fromBin: (cell) => new RegExp(`${cell} <─+┐[^]*× Discarded ─┘`),
};
