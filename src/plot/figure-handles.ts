// A figure's points, arrow tips and point at t, as handles.
import type { Values } from '../attributes/attribute.js';
import { pointAt } from '../geometry/curve.js';
import { clamp, distance, joined, subtract } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import { MAX_HANDLES } from '../limits.js';
import { message, numerals } from '../messages/message.js';
import type { Message } from '../messages/message.js';
import { curveNameOf, pointName, positionText } from '../model/description.js';
import { addEdit, arrowEdit, isLocked, keptInside, moveEdit, removeEdit } from '../model/edits.js';
import type { Edit } from '../model/edits.js';
import type { Figure } from '../model/figure.js';
import { tidy } from '../notation/format.js';
import type { View } from '../scene/view.js';
import { arrowsOf, isClosed, shownIndices, tipOf } from '../shapes/points.js';
import type { SurfaceShape } from '../shapes/shape.js';
import type { Editor } from './editor.js';
import { REACH } from './handles.js';
import type { Handle, HandleList } from './handles.js';
import { curveHandle } from './parameter-handle.js';
import { indexOfClick, pixelAfter, placeByKey, placeUnder, snapped } from './placement.js';
import type { Grain } from './placement.js';
import { surfaces } from './surfaces.js';

function turn(editor: Editor, [right, down]: Point): Message {
  const { settings } = editor.item;
  const angles = [(settings.azimuth - right) % 360, clamp(settings.elevation + down, -90, 90)];
  const [azimuth, elevation] = snapped(angles, 0.1);
  editor.adjust({ azimuth, elevation });
  return message('viewTurned', numerals(azimuth), numerals(elevation));
}

export const grainOf = ({ item: { settings }, emphases }: Editor): Grain => ({
  snap: settings.snap,
  shown: 10 ** -settings.precision,
  needed: emphases.map(({ needed }) => needed?.()).find(Boolean),
});

/** Its name says which of the plot's curves it belongs to. */
const asOverlays = (overlay: Figure, handle: Handle): Handle => ({
  ...handle,
  overlay,
  name: message('ofCurve', handle.name, curveNameOf(overlay)),
});

/** `onRefusal` gets the reason when an edit is refused. */
export function figureHandles(editor: Editor, view: View, onRefusal: (reason: Message) => void): HandleList {
  const { item } = editor;
  const { shape, settings, layers } = item;
  const { points } = shape;
  const { locked } = settings;
  const shown = shownIndices(shape);
  const movesPoints = editor.editable && layers.has('points');
  const isFree = (index: number) => movesPoints && !(locked && isLocked(item, index));
  // The points that an overlay has from its parent have their handles there.
  const free = item.usesParentPoints ? [] : shown.filter(isFree);
  const arrows = arrowsOf(shape);
  const freeArrows = [...arrows.keys()].filter((k) => isFree(arrows[k].index));
  const curve = shape.type === 'curve' && editor.enabled && layers.has('point') ? shape.curve : undefined;
  const drawable = movesPoints && item.isDrawable && !view.toward && !item.usesParentPoints;

  function apply(edit: Edit | undefined): boolean {
    const refusal = edit && editor.edit(edit);
    if (refusal) onRefusal(message('refused', refusal));
    return !refusal;
  }

  /** How a handle at `place()` follows pointer and keys. */
  const movable = (place: () => Point, editFor: (to: Point) => Edit | undefined): Partial<Handle> => ({
    move: (pixel) => apply(editFor(placeUnder(view, grainOf(editor), pixel, place()))),
    nudge(direction, far) {
      const to = placeByKey(view, grainOf(editor), place(), direction, far);
      if (to) apply(editFor(to));
    },
  });

  function pointHandle(index: number): Handle {
    const { move, nudge } = movable(
      () => item.shape.points[index] ?? points[index],
      (to) => moveEdit(item, index, to),
    );
    return {
      kind: 'handle',
      point: index,
      behind: surfaces.value?.occlusionOf(item.top, view)?.hides(points[index]),
      name: message('pointName', pointName(item, index), positionText(item, points[index])),
      move,
      nudge,
      remove: drawable ? () => apply(removeEdit(item, index)) : undefined,
    };
  }

  function tipHandle(k: number): Handle {
    const { index, vector } = arrows[k];
    return {
      kind: 'tip',
      name: message('vectorName', pointName(item, index), positionText(item, vector)),
      ...movable(
        () => tipOf(shape, arrows[k]),
        (to) => arrowEdit(item, k, subtract(keptInside(item, to), points[index]).map(tidy)),
      ),
    };
  }

  function handleAt(i: number): Handle {
    if (i < free.length) return pointHandle(free[i]);
    const arrow = freeArrows[i - free.length];
    return curve && arrow === undefined ? curveHandle(editor, curve, view) : tipHandle(arrow);
  }

  function add(where: Point | number): number | undefined {
    const pixels = points.map(view.toPixel);
    const byKey = typeof where === 'number';
    const index = byKey
      ? (free[where] ?? points.length - 1) + 1
      : indexOfClick(where, pixels, isClosed(shape));
    const pixel = byKey ? pixelAfter(pixels, index - 1, view) : where;
    const edit = addEdit(item, index, placeUnder(view, grainOf(editor), pixel));
    return apply(edit) ? free.filter((i) => i < edit.index!).length : undefined;
  }

  return {
    places: joined([
      free.map((i) => points[i]),
      freeArrows.map((k) => tipOf(shape, arrows[k])),
      curve ? [pointAt(curve, item.t)] : [],
    ]).map(view.toPixel),
    crowded: shown.length > MAX_HANDLES,
    withoutHalos: shape.type === 'surface',
    handleAt: (i) => (item.parent ? asOverlays(item, handleAt(i)) : handleAt(i)),
    // A point that cannot be moved has no handle, and can still be pointed at.
    pointNear(pixel) {
      return shown.find((i) => distance(view.toPixel(points[i]), pixel) < REACH);
    },
    choosePatch:
      shape.type === 'surface' && shape.patches && editor.enabled
        ? (which) => choosePatch(editor, view, which)
        : undefined,
    add: drawable ? add : undefined,
    turn: view.toward && editor.enabled ? (by) => turn(editor, by) : undefined,
  };
}

/** Chooses the patch under a pixel, or the one so many further on, and says which it is. */
function choosePatch(editor: Editor, view: View, which: Point | number): Message | undefined {
  const { item } = editor;
  const { count, chosen } = (item.shape as SurfaceShape).patches!;
  const patch =
    typeof which === 'number'
      ? (chosen + which + count) % count
      : surfaces.value!.patchUnder(item, view, which);
  if (patch === undefined) return undefined;
  editor.adjust({ patch } as Values);
  return message('patchNumber', patch + item.settings.firstIndex);
}
