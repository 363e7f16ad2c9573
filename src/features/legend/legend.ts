// The legend: what it lists, where in the picture it has room, and its drawing.
import { add, times } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { isFigure } from '../../model/figure.js';
import type { PlotItem } from '../../model/graphic.js';
import { readLabel } from '../../notation/label.js';
import type { Name } from '../../notation/label.js';
import { Occupancy } from '../../scene/occupancy.js';
import { inkInTurn, PIECE_COLORS } from '../../scene/scene.js';
import type { Ink, Size } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import { Typeset } from '../../scene/typeset.js';

export interface LegendEntry {
  text: string;
  /** Those of a curve whose pieces differ in colour follow each other in the sample. */
  inks: Ink[];
  width: number;
  dashed: boolean;
  /** Whether its sample is a dot. */
  isDots: boolean;
}

/** In pixels. */
const SAMPLE = 38;
const PADDING = 7;
const SPACE = { afterSample: 7, betweenRows: 3, betweenColumns: 14, toEdge: 5 };
/** How far the label of a point may reach from it. */
const LABEL_ROOM = [26, 22];
/** The most of the picture's height that it takes. */
const TALLEST = 0.45;
/** For each share of the room across or down, how far it is from being at an edge. */
const INWARDNESS: Record<number, number> = { 0: 0, 1: 0, 0.5: 1, 0.25: 1.25, 0.75: 1.25 };
const inwardnessOf = ([across, down]: Point): number => INWARDNESS[across] + INWARDNESS[down];
/** Places as shares of the room across and down, best first: corners, then the middles of the edges, then within. */
const PLACES = [1, 0, 0.5, 0.75, 0.25]
  .flatMap((across) => [0, 1, 0.5, 0.25, 0.75].map((down) => [across, down]))
  .sort((a, b) => inwardnessOf(a) - inwardnessOf(b));

export function legendEntries(children: PlotItem[], inks: ReadonlyMap<PlotItem, Ink>): LegendEntry[] {
  return children
    .filter((child) => child.settings.legend)
    .map((child) => {
      const { legend, dashed } = child.settings;
      const ink = inks.get(child);
      const { shape, layers } = isFigure(child) ? child : { shape: undefined, layers: undefined };
      const pieces =
        shape?.type === 'curve' && layers?.has('segments')
          ? Math.min(shape.curve.pieces.length, PIECE_COLORS)
          : 1;
      const isDots = isFigure(child)
        ? layers!.has('points') &&
          !(['curve', 'segments', 'trace'] as const).some((layer) => layers!.has(layer))
        : !!child.isDots;
      const usual: Ink[] = !shape ? ['text'] : isDots ? ['point'] : times(pieces, inkInTurn);
      return { text: legend, inks: ink ? [ink] : usual, width: shape ? 3 : 2, dashed, isDots };
    });
}

interface Cell {
  entry?: LegendEntry;
  typeset: Typeset;
  /** Of its top left corner within the legend. */
  offset: Point;
}

/** The entries in a column; or, for a `band` above the drawing, side by side in as few rows as hold them. */
export class Legend {
  readonly width: number;
  readonly height: number;
  readonly #cells: Cell[] = [];

  constructor(
    entries: LegendEntry[],
    readonly size: Size,
    readonly band = false,
  ) {
    const room = size.width - 2 * (SPACE.toEdge + PADDING);
    const indent = SAMPLE + SPACE.afterSample;
    const set = (name: Name) =>
      new Typeset({ ...name, ink: 'text', layer: 'legend', maxWidth: room - indent });
    let [x, y, right, bottom] = [0, 0, 0, 0];
    for (const [i, entry] of entries.entries()) {
      let cell = { entry: entry as LegendEntry | undefined, typeset: set(readLabel(entry.text)) };
      if (i > 0 && (!band || x + indent + cell.typeset.width > room))
        [x, y] = [0, bottom + SPACE.betweenRows];
      const isFull = i > 0 && y + cell.typeset.height > TALLEST * size.height && i < entries.length - 1;
      if (isFull) cell = { entry: undefined, typeset: set({ text: '…', upright: true }) };
      this.#cells.push({ ...cell, offset: [PADDING + x, PADDING + y] });
      right = Math.max(right, x + indent + cell.typeset.width);
      bottom = Math.max(bottom, y + cell.typeset.height);
      x += indent + cell.typeset.width + SPACE.betweenColumns;
      if (isFull) break;
    }
    [this.width, this.height] = [right + 2 * PADDING, bottom + 2 * PADDING];
  }

  /** Whether it lists every entry. */
  get isWhole(): boolean {
    return this.#cells.every(({ entry }) => entry);
  }

  /** The pixels at the top of the picture that a band takes from the drawing. */
  get top(): number {
    return this.band ? this.height + SPACE.toEdge : 0;
  }

  /** The first place that is clear of the sketches and their labels. The `present` one is tried first. */
  clearPlace(sketches: Sketch[], present?: Point): Point | undefined {
    const occupancy = new Occupancy(
      this.size,
      sketches.flatMap(({ paths }) => paths),
    );
    for (const { anchor, plain } of sketches.flatMap(({ requests }) => requests)) {
      occupancy.addLabel([anchor[0], anchor[1], LABEL_ROOM[0], LABEL_ROOM[1] - (plain ? 4 : 0)]);
    }
    return [...(present ? [present] : []), ...PLACES].find((place) => {
      const [left, top] = this.#cornerAt(place);
      const [halfWidth, halfHeight] = [this.width / 2, this.height / 2];
      return occupancy.isFree([left + halfWidth, top + halfHeight, halfWidth + 1, halfHeight + 1]);
    });
  }

  paint(sketch: Sketch, place: Point): void {
    const corner = this.#cornerAt(place);
    const [[left, top], [right, bottom]] = [corner, add(corner, [this.width, this.height])];
    const frame = [[left, top], [right, top], [right, bottom], [left, bottom], [left, top]]; // prettier-ignore
    sketch.drawPixels('lines', [frame], { ink: 'text', width: 1, opacity: 0.25, covers: true });
    for (const { entry, typeset, offset } of this.#cells) {
      const [x, y] = add(corner, offset);
      sketch.labels.push(...typeset.labelsAt([x + SAMPLE + SPACE.afterSample, y], true));
      if (entry?.isDots) {
        sketch.drawPixels('dots', [[[x + SAMPLE / 2, y + 9]]], { ink: entry.inks[0], width: 9 });
        continue;
      }
      entry?.inks.forEach((ink, i, { length }) => {
        const stretch = [i, i + 1].map((end) => [x + 2 + ((SAMPLE - 4) * end) / length, y + 9]);
        sketch.drawPixels('lines', [stretch], { ink, width: entry.width, dashed: entry.dashed || undefined });
      });
    }
  }

  #cornerAt([across, down]: Point): Point {
    const room = (side: number, own: number) => side - own - 2 * SPACE.toEdge;
    return [
      SPACE.toEdge + across * room(this.size.width, this.width),
      SPACE.toEdge + down * room(this.size.height, this.height),
    ];
  }
}
