// Draws a job summary's Markdown table as an SVG picture.
const [CHARACTER, LINE, PADDING] = [7.9, 20, 12];
const WRAP_AT = 30;
const STYLE = `
  text { font: 13px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; fill: #1f2328 }
  .head { font-weight: bold }
  rect { fill: #fff; stroke: #d1d9e0 }
  .even { fill: #f6f8fa }`;

const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** The table's rows, without the one that sets the alignment. */
export function rowsOf(markdown) {
  const lines = markdown.split('\n').filter((line) => /^\| (?!---)/.test(line));
  return lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.replaceAll('`', '').trim()),
  );
}

export function pictureOf(markdown) {
  const wrapped = new RegExp(`\\S.{0,${WRAP_AT}}(?=\\s|$)|\\S+`, 'g');
  const rows = rowsOf(markdown).map((row) => row.map((cell) => cell.match(wrapped) ?? []));
  const widths = rows[0].map((_, column) => {
    const lengths = rows.flatMap((row) => row[column].map(({ length }) => length));
    return Math.ceil(Math.max(...lengths) * CHARACTER) + 2 * PADDING;
  });
  const heights = rows.map((row) => Math.max(...row.map(({ length }) => length)) * LINE + PADDING);

  const cells = rows.flatMap((row, at) =>
    row.flatMap((lines, column) => {
      const [x, y] = [sum(widths.slice(0, column)) + 0.5, sum(heights.slice(0, at)) + 0.5];
      const shade = at % 2 === 0 ? ' class="even"' : '';
      const weight = at === 0 ? ' class="head"' : '';
      return [
        `<rect${shade} x="${x}" y="${y}" width="${widths[column]}" height="${heights[at]}"/>`,
        ...lines.map(
          (line, index) =>
            `<text${weight} x="${x + PADDING}" y="${y + (index + 1) * LINE}">${escaped(line)}</text>`,
        ),
      ];
    }),
  );
  const [width, height] = [sum(widths) + 1, sum(heights) + 1];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<style>${STYLE}\n</style>`,
    ...cells,
    '</svg>\n',
  ].join('\n');
}
