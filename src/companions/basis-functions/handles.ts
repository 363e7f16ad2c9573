// A basis plot's line at t, its knots and its functions, as handles.
import { clamp, indexOfLeast } from '../../geometry/vector.js';
import { message, numerals } from '../../messages/message.js';
import { rounded } from '../../notation/format.js';
import { spokenName } from '../../notation/label.js';
import type { Editor } from '../../plot/editor.js';
import type { Handle, HandleList } from '../../plot/handles.js';
import { scaleOfParameter } from '../../plot/parameter-handle.js';
import { nudged, underPointer } from '../../plot/parameter-values.js';
import { ownNameOf } from '../../shapes/names.js';
import { isFamily } from '../../shapes/shape.js';
import { knobAt, lineHandle } from '../common/line-at-t.js';
import type { BasisPlot } from './plot.js';

/** How near, in pixels, a knot snaps onto its neighbour and a pointer is on a function. */
const NEAR = 8;

/** What outlasts the list of handles, which is made anew in every frame of a drag. */
export interface KnotDrag {
  /** The knots as they were when the reader took hold of one. */
  before?: number[];
  /** Gives the focus to another handle. */
  select(handle: number): void;
}

export function basisHandles(editor: Editor, plot: BasisPlot, values: number[], drag: KnotDrag): HandleList {
  const { item } = editor;
  const { shape, view, functions, range } = plot;
  const { knots, degree } = isFamily(shape, 'b-spline') ? shape : { knots: [], degree: 0 };
  const scale = { ...scaleOfParameter(item), min: range[0], max: range[1] };
  const format = (x: number) => numerals(rounded(x, scale.decimals));
  // The knots at and beyond the domain's ends stay, so that the axis does. A closed spline's are all uniform.
  const [firstFree, lastFree] = [degree + 1, knots.length - degree - 2];
  const isFree = (i: number) =>
    i >= firstFree && i <= lastFree && knots[i] >= range[0] && knots[i] <= range[1];
  const free =
    editor.editable && !shape.closed && 'knots' in item.kind.attributes
      ? [...knots.keys()].filter(isFree)
      : [];

  const hasLine = !plot.look.hide?.includes('point');
  const firstKnot = Number(hasLine);

  /** Of several knots in one place, the one on the side of `to` goes, so that their order holds. */
  const moveKnot = (index: number, to: number, snapWithin: number) => {
    const { before = knots } = drag;
    const from = before[index];
    const moving = clamp(to > from ? before.lastIndexOf(from) : before.indexOf(from), firstFree, lastFree);
    const [low, high] = [before[moving - 1], before[moving + 1]];
    const value =
      [low, high].find((neighbour) => Math.abs(to - neighbour) < snapWithin) ?? clamp(to, low, high);
    editor.edit({ change: { knots: before.map((knot, i) => (i === moving ? value : knot)) } });
    drag.select(firstKnot + free.indexOf(moving));
  };

  const knotHandle = (index: number): Handle => ({
    kind: 'handle',
    name: message(
      'knotName',
      index + item.settings.firstIndex,
      format(knots[index]),
      knots.filter((knot) => knot === knots[index]).length,
    ),
    grab: () => (drag.before = isFamily(item.shape, 'b-spline') ? item.shape.knots : knots),
    move: (to) =>
      moveKnot(index, underPointer(view.toWorld(to)[0], scale, 1 / view.scales[0]), NEAR / view.scales[0]),
    nudge: (direction, far) =>
      moveKnot(index, nudged(knots[index], scale, direction, far), 0.5 / view.scales[0]),
  });

  const functionHandle = ({ index }: { index: number }): Handle => ({
    kind: 'mark',
    point: index,
    name: message(
      'basisName',
      spokenName({ ...plot.nameOf(index), sup: ownNameOf(item.settings, index)?.sup }),
      format(values[index]),
    ),
  });

  const knob = knobAt(view, item.t);
  return {
    places: [
      ...(hasLine ? [knob] : []),
      ...[...free.map((i) => [knots[i], 0]), ...functions.map(({ peak }) => peak)].map(view.toPixel),
    ],
    handleAt(i) {
      if (i < firstKnot) return lineHandle(editor, view, range);
      const k = i - firstKnot;
      return k < free.length ? knotHandle(free[k]) : functionHandle(functions[k - free.length]);
    },
    // The whole line is the knob's handle.
    handleNear: ([x]) => (hasLine && editor.enabled && Math.abs(x - knob[0]) < NEAR ? 0 : undefined),
    pointNear(pixel) {
      const [t, y] = view.toWorld(pixel);
      if (t < range[0] || t > range[1]) return undefined;
      const gaps = shape.basisAt(t).map((value) => (value ? Math.abs(value - y) * view.scales[1] : Infinity));
      const nearest = indexOfLeast(gaps, (gap) => gap);
      return gaps[nearest] < 2 * NEAR ? nearest : undefined;
    },
  };
}
