// Rows are objects from column heading to text. Rows in a run with the same headings make one Markdown table.
import { OURS, RELEASES } from './contenders.mjs';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const digits = (x, count = 3) => String(+x.toPrecision(count));
export const ms = (time) => `${digits(time)} ms`;
export const perSecond = (rate) => `${digits(rate)} frames/s`;
export const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** A row of the table of measures that should be about zero, and so have no ratio. */
export const measureRow = (name, results, write) => ({
  Measure: name,
  ...Object.fromEntries([...results].map(([contender, [result]]) => [contender.name, write(result)])),
});

/** Ours and each release among the `results`, and then the ratios. `pick` takes the number from a round's result. */
export function besideReleases(results, pick = (result) => result, format = ms) {
  const medianOf = (contender) => median(results.get(contender).map(pick));
  const releases = RELEASES.filter((release) => results.has(release));
  return Object.fromEntries([
    ...[OURS, ...releases].map((contender) => [contender.name, format(medianOf(contender))]),
    ...releases.map((one) => [`Ours ÷ ${one.name}`, digits(medianOf(OURS) / medianOf(one), 2)]),
  ]);
}

/** A row of the table of jobs that only the releases can do too. */
export const jobRow = (name, ...figures) => ({ Job: name, ...besideReleases(...figures) });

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
