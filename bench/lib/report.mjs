// Rows are objects from column heading to text. Rows in a run with the same headings make one Markdown table.

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const digits = (x, count = 3) => String(+x.toPrecision(count));
export const ms = (time) => `${digits(time)} ms`;
export const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** Where a value stands against upper bounds. */
export const verdict = (value, target, aim = -Infinity) =>
  value <= aim ? 'aim met' : value <= target ? 'met' : 'MISSED';

/** A row of the table of measures that have no peer. Without a target, it is only for information. */
export const measure = (name, value, target, met) => ({
  Measure: name,
  Ours: value,
  Target: target ?? '',
  Result: target === undefined ? '' : met ? 'met' : 'MISSED',
});

const line = (cells) => `| ${cells.join(' | ')} |`;
let lastHeading;

export function printRows(rows) {
  for (const row of rows) {
    const columns = Object.keys(row);
    if (line(columns) !== lastHeading) {
      lastHeading = line(columns);
      console.log(`\n${lastHeading}\n${line(columns.map(() => '---'))}`);
    }
    console.log(line(Object.values(row)));
  }
}
