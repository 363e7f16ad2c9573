// A basis plot's line at t, its knots and its functions, as handles.
import { letterOf } from '../companions/basis-plot.js';
import type { BasisPlot } from '../companions/basis-plot.js';
import { snapped } from '../figures/edits.js';
import { clamp, indexOfLeast } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { leadingPlace, rounded } from '../notation/format.js';
import * as say from '../strings.js';
import type { Board, Handle } from './board.js';
import type { Editor } from './editor.js';
import { editing, stepped, sweepHandle } from './figure-board.js';
import type { Hands } from './hands.js';

/** How near, in pixels, a knot snaps onto its neighbour and a pointer is on a function. */
const NEAR = 8;

/** The knots as they were when the reader took hold of one. */
const grabbed = new WeakMap<Editor, number[]>();

export function basisBoard(editor: Editor, plot: BasisPlot, values: number[], hands: Hands): Board {
  const { state } = editor;
  const { model, view, functions, range } = plot;
  const { knots = [], degree = 0 } = model.spline ?? {};
  const format = (x: number) => rounded(x, state.settings.precision);
  const tAt = (pixel: Point) => snapped(view.toWorld(pixel), leadingPlace(0.5 / view.scales[0]))[0];
  // The knots at and beyond the domain's ends stay, so that the axis does. A closed spline's are all uniform.
  const [firstFree, lastFree] = [degree + 1, knots.length - degree - 2];
  const free = [...knots.keys()].filter(
    (i) =>
      editor.editable &&
      !model.closed &&
      i >= firstFree &&
      i <= lastFree &&
      knots[i] >= range[0] &&
      knots[i] <= range[1],
  );

  /** Of several knots in one place, the one on the side of `to` goes, so that their order holds. */
  const moveKnot = (index: number, to: number, snapWithin: number) => {
    const before = grabbed.get(editor) ?? knots;
    const from = before[index];
    const moving = clamp(to > from ? before.lastIndexOf(from) : before.indexOf(from), firstFree, lastFree);
    const [low, high] = [before[moving - 1], before[moving + 1]];
    const value =
      [low, high].find((neighbour) => Math.abs(to - neighbour) < snapWithin) ?? clamp(to, low, high);
    editor.edit({ patch: { knots: before.map((knot, i) => (i === moving ? value : knot)) } });
    hands.select(1 + free.indexOf(moving));
  };

  const knotHandle = (index: number): Handle => ({
    kind: 'handle',
    name: say.knotName(index, format(knots[index]), knots.filter((knot) => knot === knots[index]).length),
    grab: () => grabbed.set(editor, state.model.spline?.knots ?? knots),
    move: (to) => moveKnot(index, tAt(to), NEAR / view.scales[0]),
    nudge: (direction, far) =>
      moveKnot(index, stepped(knots[index], range, direction, far), 0.5 / view.scales[0]),
  });

  const functionHandle = ({ index }: { index: number }): Handle => ({
    kind: 'mark',
    point: index,
    name: say.basisName(letterOf(model) + index, format(values[index])),
  });

  const knob = plot.knobAt(state.t);
  return {
    ...editing(editor),
    places: [
      knob,
      ...[...free.map((i) => [knots[i], 0]), ...functions.map(({ peak }) => peak)].map(view.toPixel),
    ],
    handleAt(i) {
      if (!i)
        return {
          ...sweepHandle(editor, (pixel) => clamp(tAt(pixel), range[0], range[1])),
          name: say.LINE_AT_T,
        };
      return i <= free.length ? knotHandle(free[i - 1]) : functionHandle(functions[i - 1 - free.length]);
    },
    // The whole line is the knob's handle.
    handleNear: ([x]) => (Math.abs(x - knob[0]) < NEAR ? 0 : undefined),
    pointNear(pixel) {
      const [t, y] = view.toWorld(pixel);
      if (t < range[0] || t > range[1]) return undefined;
      const gaps = model.basisAt!(t).map((value) =>
        value ? Math.abs(value - y) * view.scales[1] : Infinity,
      );
      const nearest = indexOfLeast(gaps, (gap) => gap);
      return gaps[nearest] < 2 * NEAR ? nearest : undefined;
    },
  };
}
