import { times } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import type { Path } from './scene.js';

/** Renderers draw nothing reliable further out than this. */
const FAR = 1e7;

/** A pixel coordinate as it is written: finite, and to two decimals. */
export const pixel = (x: number): number => Math.round(Math.max(-FAR, Math.min(x, FAR)) * 100) / 100 || 0;

/** What follows the whole pixels, for each count of hundredths: nothing, `.01`, and so on. */
const DECIMALS = times(100, (hundredths) => String(hundredths / 100).slice(1));

/** The text of `pixel(x)`. Whole numbers become text several times faster than fractions do. */
function pixelText(x: number): string {
  const hundredths = Math.round(Math.max(-FAR, Math.min(x, FAR)) * 100) || 0;
  const size = Math.abs(hundredths);
  return (hundredths < 0 ? '-' : '') + Math.floor(size / 100) + DECIMALS[size % 100];
}

export const pair = (point: Point): string => `${pixelText(point[0])} ${pixelText(point[1])}`;

/** Whether a run starts where the one before it ends. */
export const continues = (runs: Polygon[], i: number): boolean => {
  const end = runs[i - 1]?.at(-1);
  return !!end && Math.abs(end[0] - runs[i][0][0]) + Math.abs(end[1] - runs[i][0][1]) < 0.005;
};

/** The `d` attribute of a path. */
export function pathData({ form, runs, width }: Path): string {
  const r = width / 2;
  const circle = `m${-r} 0a${r} ${r} 0 1 0 ${width} 0a${r} ${r} 0 1 0 ${-width} 0`;
  let data = '';
  runs.forEach((run, i) => {
    if (form === 'dots') {
      for (const point of run) data += `M${pair(point)}${circle}`;
      return;
    }
    if (form !== 'beziers' || !continues(runs, i)) data += `M${pair(run[0])}`;
    const command = form === 'beziers' ? 'LLQC'[run.length - 1] : 'L';
    for (let k = 1; k < run.length; k++) data += (k > 1 ? ' ' : command) + pair(run[k]);
    if (form === 'areas') data += 'Z';
  });
  return data;
}

/** The lengths of a dash and of a gap. Round caps take the line's width from each gap. */
export const dashesOf = ({ width, main }: Path): number[] => (main || width > 1.5 ? [6, 8] : [3, 4]);
