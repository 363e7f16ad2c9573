import { first, last, mix } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Figure } from '../../model/figure.js';
import { editorOf } from '../../plot/editor.js';
import type { HandleList } from '../../plot/handles.js';
import { always, defineLayer } from '../../plot/layer.js';
import { byColor } from '../../plot/layers/common/piece-colors.js';
import { rulerOwnerOf } from '../../plot/layout.js';
import { parameterHandle } from '../../plot/parameter-handle.js';
import { inkInTurn } from '../../scene/scene.js';
import type { View } from '../../scene/view.js';
import { knotsOf } from '../../shapes/points.js';
import { hasTruePieces } from '../../shapes/shape.js';
import type { CurveShape } from '../../shapes/shape.js';

/** In pixels: from the picture's sides and its bottom, between two ticks of one knot, and for a digit. */
const [SIDE, BOTTOM, TICK_GAP, DIGIT] = [34, 22, 2.5, 6.5];
/** More knots than this would make a black bar. */
const MOST_TICKS = 200;

const placeOf = ({ width, height }: View, [start, end]: number[], t: number): Point => [
  mix(SIDE, width - SIDE, (t - start) / (end - start)),
  height - BOTTOM,
];

/** Those in the domain, each with how often it is there. */
function ticksOf(shape: CurveShape): [knot: number, times: number][] {
  const { breaks } = shape.curve;
  const values = hasTruePieces(shape) && breaks.length <= MOST_TICKS ? breaks : [first(breaks), last(breaks)];
  return values.map((value) => [value, knotsOf(shape)?.filter((knot) => knot === value).length ?? 1]);
}

/** The parameter's line under the plot, with a tick for each knot and a draggable `t`. It turns on `point`. */
export const ruler = defineLayer({
  name: 'ruler',
  order: 185,
  moves: always,
  paint(sketch, context) {
    const { shape, layers, hasColor, settings } = context;
    if (shape.type !== 'curve') return;
    const { breaks } = shape.curve;
    const at = (t: number) => placeOf(sketch.view, [first(breaks), last(breaks)], t);
    const ticks = ticksOf(shape);
    const stretches = ticks.slice(1).map(([knot], i) => [at(ticks[i][0]), at(knot)]);
    const isColored = layers.has('segments') && !hasColor;
    byColor(stretches.length, shape.closed, (turn, keep) =>
      sketch.drawPixels(
        'lines',
        stretches.filter((_, i) => keep(i)),
        { ink: isColored ? inkInTurn(turn) : 'curve', width: 2.5 },
      ),
    );
    const strokes = ticks.flatMap(([knot, count]) => {
      const [x, y] = at(knot);
      return Array.from({ length: count }, (_, i) => x + TICK_GAP * (i - (count - 1) / 2)).map((across) => [[across, y - 5], [across, y + 5]]); // prettier-ignore
    });
    sketch.drawPixels('lines', strokes, { ink: 'text', width: 1 });

    // A number is left out where it would touch the one before it, or the last.
    const textOf = (knot: number) => String(+knot.toFixed(Math.max(settings.precision, 1))).replace('-', '−');
    const areApart = (a: number, b: number) =>
      at(b)[0] - at(a)[0] > (DIGIT * (textOf(a).length + textOf(b).length)) / 2 + 4;
    let written: number | undefined;
    for (const [knot] of ticks) {
      if (
        written !== undefined &&
        knot < last(breaks) &&
        !(areApart(written, knot) && areApart(knot, last(breaks)))
      )
        continue;
      const [x, y] = at((written = knot));
      sketch.labels.push({ text: textOf(knot), plain: true, ink: 'text', layer: 'ruler', at: [x, y + 18] });
    }
    const [x, y] = at(context.t);
    sketch.drawPixels('dots', [[[x, y]]], { ink: 'color3', width: 10 });
    sketch.labels.push({ text: 't', ink: 'color3', layer: 'ruler', at: [x + 3, y - 9] });
  },
});

export function handlesOfRuler(top: Figure, view: View): HandleList {
  const owner = rulerOwnerOf(top);
  return {
    places: owner && editorOf(owner).enabled ? [placeOf(view, owner.domain, owner.t)] : [],
    handleAt() {
      const [start, end] = owner!.domain;
      const perPixel = (end - start) / (view.width - 2 * SIDE);
      return {
        ...parameterHandle(editorOf(owner!), ([x]) => [start + (x - SIDE) * perPixel, perPixel]),
        name: message('pointOnRuler'),
      };
    },
  };
}
