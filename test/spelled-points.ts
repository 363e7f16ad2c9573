// Texts of points as people might type them, each with the points that it means. The same ones come every time.

const POINT_SETS = [
  ['0 0', '1 4', '2 5', '3 0'],
  ['100 200', '150 250', '300 125', '400 300'],
  ['0 0', '0.5 -1.25', '2 3.5'],
  ['0 0', '1/3 2/3', '1e-1 +2', '.5 1.'],
  ['2 2', '0 0', '1 4', '2 5', '3 0'],
  ['0 0 0', '1 0 1', '2 1 0', '3 3 3'],
  ['0 0 0', '1 2 3', '4 5 6'],
  ['0 0', '1 1'],
  ['-1 1', '0 -1', '1 1', '2 0', '5 5', '7 2'],
].map((points) => points.map((point) => point.split(' ')));

const WITHIN = [',', ', ', ' , ', ' ', '  ', '\t', ',\t', ';', '; ', '|', ' & '];
const BETWEEN = [' ', '  ', '\t', ',', ', ', ';', '; ', ' ; ', '\n', '\r\n', ',\n', ';\n', '\n\n', '\t\n'];
const BRACKETS = [...Array(6).fill(''), '()', '[]', '{}'];
const STARTS = [...Array(8).fill(''), '\n  ', ' ', '\t', 'P = ', 'x y\n', 'x,y\n', '# points\n'];
const ENDS = ['', '', '', ',', ';', '\n', ' ', '\t', ',\n', ';\n', ' ;', ' ,'];

const INDENTS = ['', '', '', '    ', '\t'];

const valueOf = (word) =>
  word
    .split('/')
    .map(Number)
    .reduce((a, b) => a / b);

export function* spelledPoints(count) {
  let state = 1962;
  const pick = (list) =>
    list[Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * list.length)];
  const around = ([open = '', close = ''], text) => open + text + close;
  for (let i = 0; i < count; i++) {
    const points = pick(POINT_SETS);
    const rows = pick([false, false, false, true])
      ? points[0].map((_, k) => points.map((point) => point[k]))
      : points;
    const [within, between, inner, outer] = [WITHIN, BETWEEN, BRACKETS, BRACKETS].map(pick);
    // A long list is often wrapped after every second point.
    const wrap = pick([between, between, between, `${between.trimEnd()}\n`]);
    const list = rows.map((row, k) => (k ? (k % 2 ? between : wrap) : '') + around(inner, row.join(within)));
    const text = pick(STARTS) + around(outer, list.join('') + pick(['', '', '', between])) + pick(ENDS);
    yield {
      text: text.replaceAll('\n', `\n${pick(INDENTS)}`),
      points: points.map((point) => point.map(valueOf)),
    };
  }
}
