import type { Curve } from '../geometry/curve.js';
import { add, distance, hasSameEntries, joined, same, subtract, times, unit } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import type { Name } from '../notation/label.js';
import { cubicsOf } from './cubics.js';
import type { LabelRequest } from './label-spots.js';
import { placeLabels } from './labels.js';
import { crossAround, ringAround, squareAround } from './dot-shapes.js';
import type { DotStyle, Ink, Label, Path, Pen, Scene } from './scene.js';
import type { View } from './view.js';

/** More runs, dots or legs than this are drawn in portions, so that moving a point of a large figure redraws little. */
const MOST_WHOLE = 240;

/** The share of the picture's width that a line of words may take. */
const WIDEST_LINE = 0.6;

/** What an author has chosen for one curve, in place of the usual. */
export interface Look {
  inks?: Partial<Record<Ink, Ink>>;
  /** Whether the curve itself is dashed. */
  dashed?: boolean;
  /** A factor on the width of the curve itself. */
  thickness?: number;
}

function penWith({ inks, dashed, thickness = 1 }: Look, usual: Pen): Pen {
  const pen = inks?.[usual.ink] ? { ...usual, ink: inks[usual.ink]! } : usual;
  if (!usual.main || (!dashed && thickness === 1)) return pen;
  // A width that the author has chosen is no longer the theme's to set.
  return { ...pen, dashed: dashed || pen.dashed, width: pen.width * thickness, main: thickness === 1 };
}

type Form = Path['form'];

/** What a path was made from. */
interface Source {
  group: Polygon[];
  form: Form;
  pen: Pen;
  size?: number;
}

/** The list in portions, of which each shares `overlap` items with the next. */
function portions<T>(list: T[], overlap = 0): T[][] {
  if (list.length <= MOST_WHOLE) return [list];
  // A move costs as much as a portion is long, and everything else as much as there are portions.
  const size = Math.ceil(Math.sqrt(list.length / 2));
  return times(Math.ceil((list.length - overlap) / size), (i) =>
    list.slice(i * size, (i + 1) * size + overlap),
  );
}

/** Collects one layer's paths and labels. Methods take the figure's coordinates unless they say pixels. */
export class Sketch {
  readonly paths: Path[] = [];
  readonly requests: LabelRequest[] = [];
  /** Labels that have their place already. */
  readonly labels: Label[] = [];
  /** Whether a surface may hide what is drawn in the figure's coordinates. What is drawn in pixels has no depth. */
  readonly hidesByDepth: boolean = false;
  readonly #sources: Source[] = [];
  readonly #earlier: { sources: Source[]; paths: Path[]; requests: LabelRequest[] };

  /** `earlier` is the same layer in the same view. Its paths and requests are kept where they would come out the same. */
  constructor(
    readonly view: View,
    readonly layer?: string,
    earlier?: Sketch,
    readonly look: Look = {},
  ) {
    this.#earlier = {
      sources: earlier ? earlier.#sources : [],
      paths: earlier?.paths ?? [],
      requests: earlier?.requests ?? [],
    };
  }

  drawPixels(form: Form, runs: Polygon[], pen: Pen): void {
    this.#add(form, pen, portions(runs), (some) => some);
  }

  draw(form: Form, runs: Polygon[], pen: Pen): void {
    const groups =
      runs.length === 1 ? portions(runs[0], +(form === 'lines')).map((run) => [run]) : portions(runs);
    this.#add(form, pen, groups, (some) => some.map((run) => run.map(this.view.toPixel)));
  }

  dots(points: Polygon, ink: Ink, width: number): void {
    this.draw('dots', [points], { ink, width });
  }

  squares(points: Polygon, ink: Ink, side: number): void {
    this.#around('areas', points, { ink, width: 0, fill: 1 }, side / 2, (center, radius) => [
      squareAround(center, radius),
    ]);
  }

  /** Dots in the style that an author has chosen. Each style looks about as large as a disc of that size. */
  markers(points: Polygon, ink: Ink, size: number, style: DotStyle): void {
    const pen = { ink, width: size / 6 };
    if (style === 'filled') this.dots(points, ink, size);
    if (style === 'square') this.squares(points, ink, 0.9 * size);
    if (style === 'hollow') this.#around('beziers', points, pen, 0.45 * size, ringAround);
    if (style === 'cross') this.#around('lines', points, pen, 0.42 * size, crossAround);
  }

  /** Draws the pieces that `keep` accepts: exactly if they are polynomials of degree 3 or less. */
  curve(curve: Curve, pen: Pen, keep: (piece: number) => boolean = () => true): void {
    const controls = curve.lifted ?? curve.pieces;
    const kept: number[] = [];
    for (let piece = 0; piece < controls.length; piece++) if (keep(piece)) kept.push(piece);
    const indices = portions(kept);
    const groups = indices.map((some) => some.map((piece) => controls[piece]));
    this.#add('beziers', pen, groups, (_, i) => cubicsOf(curve, indices[i], this.view));
  }

  /** Each arrow is its tail and its tip, in pixels. One too short to have a direction is left out. */
  arrows(arrows: Polygon[], pen: Pen): void {
    const shafts: Polygon[] = [];
    const heads: Polygon[] = [];
    for (const [tail, tip] of arrows) {
      const head = Math.min(distance(tail, tip), 6 + 2 * pen.width);
      if (head < 0.5) continue;
      const [x, y] = unit(subtract(tip, tail));
      const neck = add(tip, [x, y], -head);
      shafts.push([tail, neck]);
      heads.push([tip, add(neck, [-y, x], 0.38 * head), add(neck, [y, -x], 0.38 * head)]);
    }
    this.drawPixels('lines', shafts, pen);
    this.drawPixels('areas', heads, { ink: pen.ink, width: 0, fill: pen.opacity ?? 1 });
  }

  /** What makes a label the author's own, which chooses its spot first and is the last to be dropped. */
  authored(name: Name): Name & Pick<LabelRequest, 'rank' | 'keptWithin' | 'maxWidth'> {
    return { ...name, rank: -1, keptWithin: this.view.width, maxWidth: WIDEST_LINE * this.view.width };
  }

  /** Asks for a label at `point`, on the side away from its `neighbours`; with `side` −1, between them. */
  label(
    point: Point,
    neighbours: (Point | undefined)[],
    text: Omit<LabelRequest, 'anchor' | 'away'>,
    side = 1,
  ): void {
    const anchor = this.view.toPixel(point);
    // The small lift settles the side for a point in line with its neighbours.
    const away = [0.01 * side, -0.05 * side];
    for (const other of neighbours) {
      if (!other) continue;
      const pixel = this.view.toPixel(other);
      const factor = 1 / (distance(anchor, pixel) || 1);
      away[0] += side * (anchor[0] - pixel[0]) * factor;
      away[1] += side * (anchor[1] - pixel[1]) * factor;
    }
    const request = { anchor, away, ...text };
    const earlier = this.#earlier.requests[this.requests.length] as LabelRequest | undefined;
    this.requests.push(earlier && hasSameEntries(request, earlier) ? earlier : request);
  }

  #around(
    form: Form,
    points: Polygon,
    pen: Pen,
    radius: number,
    shape: (center: Point, radius: number) => Polygon[],
  ): void {
    const groups = portions(points).map((some) => [some]);
    this.#add(
      form,
      pen,
      groups,
      ([some]) => some.flatMap((point) => shape(this.view.toPixel(point), radius)),
      radius,
    );
  }

  /** A path for each group. `size` is whatever else their shape depends on. */
  #add(
    form: Form,
    usual: Pen,
    groups: Polygon[][],
    inPixels: (group: Polygon[], index: number) => Polygon[],
    size?: number,
  ): void {
    const pen = penWith(this.look, usual);
    const { sources, paths } = this.#earlier;
    groups.forEach((group, i) => {
      if (!group[0]?.length) return;
      const slot = this.#sources.push({ group, form, pen, size }) - 1;
      const was = sources.at(slot);
      const holds =
        was?.form === form && was.size === size && hasSameEntries(pen, was.pen) && same(group, was.group);
      this.paths.push(holds ? paths[slot] : { layer: this.layer, form, runs: inPixels(group, i), ...pen });
    });
  }
}

/** The sketches, bottom first, as one scene with its labels placed. */
export function toScene(sketches: Sketch[], { width, height }: View, place = placeLabels): Scene {
  const paths = joined(sketches.map((sketch) => sketch.paths));
  const requests = joined(sketches.map((sketch) => sketch.requests));
  const placed = joined(sketches.map((sketch) => sketch.labels));
  return { width, height, paths, labels: place(requests, paths, { width, height }).concat(placed) };
}
