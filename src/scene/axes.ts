// The grid and the axes, in the plane and in space.
import { boxOf } from '../geometry/box.js';
import type { Box } from '../geometry/box.js';
import { add, clamp, distance, lerp, subtract, times, unit } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { readLabel } from '../notation/label.js';
import type { Occlusion } from './occlusion.js';
import type { Pen } from './scene.js';
import type { Sketch } from './sketch.js';
import { niceStep } from './view.js';
import type { View } from './view.js';

const AXIS: Pen = { ink: 'text', width: 1, opacity: 0.6 };
const TICK_SPACING = 40;
const MOST_TICKS = 300;
/** As a multiple of its usual length. */
const LONGEST_AXIS = 2;
/** What an axis leaves for its name, in pixels. */
const LABEL_ROOM = 14;

/** The nearest that an axis comes to the picture's edge, in pixels. */
const EDGE_ROOM = 22;

export const withCoordinate = (point: Point, k: number, value: number): Point =>
  point.map((x, i) => (i === k ? value : x));

/** The region that the axes and the grid cover, with `inset` pixels to spare in the plane. */
export const coverOf = (view: View, inset: number): Box =>
  view.toward
    ? view.box
    : boxOf([
        view.toWorld([inset, (view.top ?? 0) + inset]),
        view.toWorld([view.width - inset, view.height - (view.bottom ?? 0) - inset]),
      ]);

/** Where the axes cross: at the origin, or as near to it as stays in view. */
export function originOf(view: View): Point {
  const [low, high] = coverOf(view, EDGE_ROOM);
  return low.map((x, k) => clamp(0, x, high[k]));
}

const multiple = (count: number, step: number): number => +(Math.round(count) * step).toPrecision(14);

/** A long run of zeros becomes an exponent. */
const tickText = (value: number): string =>
  (/0{5}$/.test(String(value)) ? value.toExponential().replace('+', '') : String(value)).replaceAll('-', '−');

/** Round values of coordinate `k` across the box. */
export function ticksOf(view: View, [low, high]: Box, k: number, given?: number): number[] {
  const stepFor = (pixels: number) => niceStep(pixels / view.scales[Math.min(k, 1)]);
  const closest = stepFor(TICK_SPACING);
  // Long numbers side by side need more room.
  const wanted =
    given ?? stepFor(Math.max(TICK_SPACING, 9 * tickText(multiple(high[k] / closest, closest)).length));
  // In space the box can be far larger than what is in view.
  const step = wanted * Math.ceil((high[k] - low[k]) / wanted / MOST_TICKS || 1);
  const start = Math.ceil(low[k] / step);
  return times(Math.floor(high[k] / step) - start + 1, (i) => multiple(start + i, step));
}

/** Asks for the number of a tick at `anchor`, in pixels. */
function numberTick(sketch: Sketch, value: number, anchor: Point, away: Point): void {
  const text = tickText(value);
  // Under an axis at the very foot of the picture, there is a pixel less of room.
  const gap = away[1] && anchor[1] > sketch.view.height - (sketch.view.bottom ?? 0) - EDGE_ROOM - 2 ? 7 : 8;
  sketch.requests.push({ text, plain: true, ink: 'text', layer: 'axes', anchor, away, rank: 0, gap });
}

/** Two strokes across axis `k`, just past the crossing: the usual sign that the other axis is not at its zero. */
function breakSign(view: View, origin: Point, k: number): Polygon[] {
  const crossing = view.toPixel(origin);
  const along = unit(
    subtract(view.toPixel(withCoordinate(origin, k, origin[k] + 1 / view.scales[k])), crossing),
  );
  const slant = add([4 * along[1], -4 * along[0]], along, 2);
  return [7, 11].map((reach) => [-1, 1].map((side) => add(add(crossing, along, reach), slant, side)));
}

interface AxesOptions {
  names?: string[];
  /** The author's own names, in place of those. */
  titles?: string[];
  /** Where the axes start; by default, at the picture's edge. */
  from?: Point;
  occlusion?: Occlusion;
}

/** A tip that is over a surface on the screen, or just beside it, is taken further out while that keeps it in the picture. */
function inTheOpen(view: View, tail: Point, tip: Point, occlusion: Occlusion): Point {
  for (let further = 1; further < LONGEST_AXIS; further += 0.05) {
    const [neck, end] = [further - 0.08, further].map((share) => lerp(tail, tip, share));
    const [x, y] = view.toPixel(end);
    if (Math.min(x, y, view.width - x, view.height - y) < LABEL_ROOM) break;
    if (!occlusion.overlaps(neck) && !occlusion.overlaps(end)) return end;
  }
  return tip;
}

/** Arrows with their names. In the plane they have numbered ticks. */
export function drawAxes(
  sketch: Sketch,
  { names = ['x', 'y', 'z'], titles = [], from, occlusion }: AxesOptions = {},
): void {
  const { view } = sketch;
  const [edge, high] = coverOf(view, 3);
  const low = from ?? edge;
  const origin = originOf(view).map((x, k) => Math.max(x, low[k]));
  const reach = view.toward ? distance(low, high) / 10 || 1 : 0;
  const lines: Polygon[] = [];
  const arrows = origin.flatMap((_, k) => {
    const tail = withCoordinate(origin, k, low[k]);
    const usual = withCoordinate(origin, k, Math.max(high[k], origin[k] + 2 * reach) + reach / 2);
    const tip = occlusion ? inTheOpen(view, tail, usual, occlusion) : usual;
    const seen = (occlusion?.part([[tail, tip]]).seen ?? [[tail, tip]]).map((stretch) =>
      stretch.map(view.toPixel),
    );
    const showsTip = !occlusion?.hides(tip);
    // A title takes its place after the numbers, which have only one.
    const name = titles[k]
      ? { ...sketch.authored(readLabel(titles[k])), rank: 0.5 }
      : names[k] && { text: names[k], rank: 1 };
    if (name && showsTip) sketch.label(tip, [tail], { ...name, ink: 'text', layer: 'axes', gap: 6 });
    const arrow = showsTip ? seen.splice(-1) : [];
    lines.push(...seen);
    return arrow;
  });
  for (const k of view.toward ? [] : [0, 1]) {
    const [x, y] = view.toPixel(origin);
    // Numbers go below and to the left, unless the picture ends there.
    const ticks = ticksOf(view, coverOf(view, 16), k);
    const side = k ? [ticks.some((tick) => x < 12 + 6.5 * tickText(tick).length) ? 1 : -1, 0] : [0, 1];
    if (!from && Math.abs(origin[k]) * view.scales[k] > 1) lines.push(...breakSign(view, origin, k));
    for (const tick of ticks) {
      const at = view.toPixel(withCoordinate(origin, k, tick));
      if (tick < low[k] || (distance(at, [x, y]) < 8 && (k || !from))) continue;
      lines.push([add(at, side, 3), subtract(at, side)]);
      numberTick(sketch, tick, at, side);
    }
  }
  sketch.arrows(arrows, AXIS);
  sketch.drawPixels('lines', lines, AXIS);
}
