const CELL = { width: 8.4, height: 17, margin: 10 };
const DARK = {
  background: "#1c1e24",
  text: "#d6d9e0",
  colours: ["#1c1e24", "#f0747c", "#8fce7a", "#e6c06b", "#6cb0f5", "#c98be0", "#5cc5d0", "#d6d9e0"],
};

const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Each line of the emulator's screen, as runs of cells that look alike. */
export function readScreen({ buffer, cols, rows }) {
  return Array.from({ length: rows }, (_, y) => {
    const runs = [];
    for (let x = 0; x < cols; x++) {
      const cell = buffer.active.getLine(y).getCell(x);
      const look = [
        cell.isFgDefault() ? -1 : cell.getFgColor() % 8,
        cell.isBold(),
        cell.isDim(),
        cell.isInverse(),
      ].join();
      if (runs.at(-1)?.look !== look) runs.push({ look, x, cells: [] });
      runs.at(-1).cells.push(cell.getChars() || " ");
    }
    return runs;
  });
}

/** A line in the same form, drawn as a bar across the screen. Its look is: default colour, bold, not dim, inverse. */
export const captionLine = (text, cols) => [{ look: "-1,1,0,1", x: 0, cells: [...` ${text}`.padEnd(cols)] }];

/** Every character is placed by itself, so the columns line up in any font. */
function drawLine(runs, palette) {
  return runs
    .map(({ look, x, cells }) => {
      const [colour, bold, dim, inverse] = look.split(",").map(Number);
      const ink = palette.colours[colour] ?? palette.text;
      const left = (at) => Number(((x + at) * CELL.width).toFixed(1));
      const shown = cells.flatMap((character, at) => (character === " " ? [] : [[character, left(at)]]));
      const box = inverse
        ? `<rect x="${left(0)}" y="-13" width="${cells.length * CELL.width}" height="${CELL.height}" fill="${ink}"/>`
        : "";
      const style = `fill="${inverse ? palette.background : ink}"${bold ? ' font-weight="bold"' : ""}${dim ? ' opacity=".55"' : ""}`;
      return (
        box +
        (shown.length > 0
          ? `<text x="${shown.map(([, at]) => at).join(" ")}" ${style}>${escape(shown.map(([character]) => character).join(""))}</text>`
          : "")
      );
    })
    .join("");
}

const lineTop = (row) => CELL.margin + 13 + row * CELL.height;

function svgPage(body, { cols, rows }, palette) {
  const [width, height] = [
    Math.round(cols * CELL.width) + 2 * CELL.margin,
    rows * CELL.height + 2 * CELL.margin,
  ];
  const font = `font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="14"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ${font}>
<rect width="100%" height="100%" rx="6" fill="${palette.background}"/>
<g transform="translate(${CELL.margin})">
${body}
</g></svg>\n`;
}

/** Each version of each line is drawn once, and shown for as long as it was on the screen. */
export function animatedSvg(frames, endedAt, size) {
  const total = endedAt - frames[0].at;
  const share = (at) => Number(((at - frames[0].at) / total).toFixed(4));
  const parts = [];
  for (let row = 0; row < size.rows; row++) {
    const drawn = frames.map(({ lines }) => drawLine(lines[row], DARK));
    for (const version of new Set(drawn)) {
      const changes = frames.flatMap(({ at }, index) =>
        index === 0 || (drawn[index] === version) !== (drawn[index - 1] === version)
          ? [[share(at), drawn[index] === version ? 1 : 0]]
          : [],
      );
      const timing = `values="${changes.map(([, on]) => on).join(";")}" keyTimes="${changes.map(([at]) => at).join(";")}"`;
      const animate =
        changes.length > 1
          ? `<animate attributeName="opacity" calcMode="discrete" ${timing} dur="${Math.round(total)}ms" repeatCount="indefinite"/>`
          : "";
      if (version)
        parts.push(
          `<g transform="translate(0 ${lineTop(row)})" opacity="${changes[0][1]}">${animate}${version}</g>`,
        );
    }
  }
  return svgPage(parts.join("\n"), size, DARK);
}
