// A figure's points, arrow tips and point at t, as handles.
import { addEdit, isLocked, moveEdit, placeAfter, removeEdit, snapped } from '../figures/edits.js';
import type { Edit } from '../figures/edits.js';
import { subscriptOf } from '../figures/layers/polygon.js';
import { pointAt } from '../geometry/curve.js';
import type { Curve } from '../geometry/curve.js';
import { minimize } from '../geometry/search.js';
import { distanceToSegment } from '../geometry/subdivision.js';
import { add, clamp, distance, indexOfLeast, pairwise, subtract } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { fixed, leadingPlace, tidy } from '../notation/format.js';
import { niceStep } from '../scene/view.js';
import type { View } from '../scene/view.js';
import * as say from '../strings.js';
import { REACH } from './board.js';
import type { Board, Handle } from './board.js';
import type { Editor } from './editor.js';

const MOST_HANDLES = 200;
/** How near the polygon a click inserts a point, in pixels. */
const ON_POLYGON = 8;
/** The least that an arrow key moves a point, in pixels; with Shift it is five times as far. */
const KEY_STEP = 3;

export const isInside = ([x, y]: Point, { width, height }: View): boolean =>
  x >= 0 && y >= 0 && x <= width && y <= height;

/** The part of a board that any plot of a figure has. */
export const editing = (editor: Editor): Pick<Board, 'begin' | 'end' | 'travel' | 'highlight'> => ({
  begin: () => editor.begin(),
  end: () => editor.end(),
  travel: editor.editable ? (direction) => editor.group.travel(direction) : undefined,
  highlight: (point) => editor.highlight(point),
});

/** What an arrow key makes of a value in a range: a hundredth of the range, or a tenth with Shift. */
export const stepped = (value: number, [min, max]: number[], [right, down]: Point, far: boolean): number =>
  clamp(+(value + ((right - down) * (max - min)) / (far ? 10 : 100)).toPrecision(13), min, max);

/** A handle for `t`. `tAt` gives the value that a pixel stands for. */
export function sweepHandle(editor: Editor, tAt: (pixel: Point) => number): Handle {
  const { state } = editor;
  const [min, max] = state.domain;
  return {
    kind: 'sweep',
    name: say.POINT_ON_CURVE,
    range: { now: state.t, min, max, text: fixed(state.t, state.settings.precision) },
    move: (to) => editor.sweep(tAt(to)),
    nudge: (direction, far) => editor.sweep(stepped(state.t, state.domain, direction, far)),
  };
}

/** A handle that slides along `curve`. Where the curve crosses itself, it keeps to the branch that it is on. */
export function curveHandle(editor: Editor, curve: Curve, view: View): Handle {
  const [min, max] = editor.state.domain;
  return sweepHandle(editor, (pixel) => {
    const from = editor.state.t;
    return minimize(
      curve,
      (point, t) => distance(view.toPixel(point), pixel) + (6 * Math.abs(t - from)) / (max - min),
    );
  });
}

/** How a handle at `place()` follows pointer and keys. `put` gets the new place, snapped or at least rounded. */
function movable(
  editor: Editor,
  view: View,
  place: () => Point,
  put: (to: Point) => void,
): Pick<Handle, 'move' | 'nudge'> {
  const { snap } = editor.state.settings;
  return {
    move: (to) => put(placeUnder(editor, view, to, place())),
    nudge(direction, far) {
      const from = place();
      const factor = view.scales[Math.abs(direction[1])];
      const step = (snap ?? niceStep(KEY_STEP / factor)) * (far ? 5 : 1);
      const start = view.toPixel(from);
      const pixel = add(start, direction, step * factor);
      const inside = [clamp(pixel[0], 0, view.width), clamp(pixel[1], 0, view.height)];
      if (isInside(start, view) && !isInside(pixel, view)) return;
      // Rounding the step, not the result, leaves the other coordinate exactly as it was.
      const shift = snapped(subtract(view.toWorld(inside, from), from), leadingPlace(step) / 100);
      const to = from.map((x, k) => (shift[k] ? tidy(x + shift[k]) : x));
      put(snap ? snapped(to, snap) : to);
    },
  };
}

/** The point under a pixel: on the `snap` grid and in view, or else with no more digits than a pixel tells apart. */
function placeUnder(editor: Editor, view: View, pixel: Point, like?: Point): Point {
  const { snap } = editor.state.settings;
  const exact = view.toWorld(pixel, like);
  if (!snap) return snapped(exact, leadingPlace(0.5 / Math.max(...view.scales)));
  const nearest = snapped(exact, snap);
  if (isInside(view.toPixel(nearest), view)) return nearest;
  const center = view.toWorld([view.width / 2, view.height / 2], like);
  return snapped(
    exact.map((x, k) => x + (Math.sign(center[k] - x) * snap) / 2),
    snap,
  );
}

/** `report` gets the reason when an edit is refused, and nothing when one succeeds. */
export function figureBoard(editor: Editor, view: View, report: (refusal?: string) => void): Board {
  const { state, editable } = editor;
  const { model, settings, layers } = state;
  const { points, curve } = model;
  const movesPoints = editable && layers.has('points');
  const free = movesPoints ? [...points.keys()].filter((i) => !isLocked(state, i)) : [];
  const vectors = (movesPoints && model.vectors?.filter(({ index }) => !isLocked(state, index))) || [];
  const sweeps = !!curve && !editor.disabled && layers.has('point');
  const drawable = movesPoints && settings.drawable && !view.toward;
  const nameOf = (index: number) => settings.symbol + subscriptOf(model, index);
  const tipOf = (k: number) => add(points[vectors[k].index], vectors[k].vector);
  const apply = (edit?: Edit) => {
    const refusal = editor.edit(edit);
    report(refusal);
    return !refusal;
  };

  const pointHandle = (index: number): Handle => ({
    kind: 'handle',
    point: index,
    name: say.pointName(nameOf(index), state.position(points[index])),
    ...movable(
      editor,
      view,
      () => state.model.points[index] ?? points[index],
      (to) => apply(moveEdit(state, index, to)),
    ),
    remove: drawable ? () => apply(removeEdit(state, index)) : undefined,
  });

  const tipHandle = (k: number): Handle => {
    const { index, vector, patch } = vectors[k];
    const put = (to: Point) => apply({ patch: patch(subtract(to, points[index]).map(tidy)) });
    return {
      kind: 'tip',
      name: say.vectorName(nameOf(index), state.position(vector)),
      ...movable(editor, view, () => tipOf(k), put),
    };
  };

  /** Where in the list a click goes: into the polygon's leg that it lies on, or else at the end. */
  const indexFor = (pixel: Point, pixels: Point[]) => {
    const path = model.closed ? [...pixels, pixels[0]] : pixels;
    const gaps = pairwise(path, (a, b) => distanceToSegment(pixel, a, b));
    const leg = indexOfLeast(gaps, (gap) => gap);
    return gaps[leg] < ON_POLYGON ? leg + 1 : points.length;
  };

  return {
    ...editing(editor),
    places: [
      ...free.map((i) => points[i]),
      ...vectors.map((_, k) => tipOf(k)),
      ...(sweeps ? [pointAt(curve, state.t)] : []),
    ].map(view.toPixel),
    crowded: points.length > MOST_HANDLES,
    handleAt(i) {
      if (i < free.length) return pointHandle(free[i]);
      return i - free.length < vectors.length
        ? tipHandle(i - free.length)
        : curveHandle(editor, curve!, view);
    },
    pointNear(pixel) {
      // A point that cannot be moved has no handle, and can still be pointed at.
      const index = editor.hasCompanions
        ? points.findIndex((point) => distance(view.toPixel(point), pixel) < REACH)
        : -1;
      return index < 0 ? undefined : index;
    },
    add: drawable
      ? (where) => {
          const pixels = points.map(view.toPixel);
          const byKey = typeof where === 'number';
          const index = byKey ? (free[where] ?? points.length - 1) + 1 : indexFor(where, pixels);
          const pixel = byKey ? placeAfter(pixels, index - 1, [view.width, view.height]) : where;
          return apply(addEdit(state, index, placeUnder(editor, view, pixel)))
            ? free.filter((i) => i < index).length
            : undefined;
        }
      : undefined,
    turn:
      view.toward &&
      (([right, down]) => {
        const angles = [
          (state.settings.azimuth - right) % 360,
          clamp(state.settings.elevation + down, -90, 90),
        ];
        const [azimuth, elevation] = snapped(angles, 0.1);
        editor.adjust({ azimuth, elevation });
        return say.viewTurned(azimuth, elevation);
      }),
  };
}
