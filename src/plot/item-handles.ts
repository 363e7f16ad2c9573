// An item's points, arrow tips and point at t, as handles.
import { pointAt } from '../geometry/curve.js';
import { clamp, distance, joined, subtract } from '../geometry/vector.js';
import type { Point } from '../geometry/vector.js';
import type { Values } from '../items/attribute.js';
import { curveNameOf, pointName, positionText } from '../items/description.js';
import { addEdit, arrowEdit, isLocked, moveEdit, removeEdit } from '../items/edits.js';
import type { Edit } from '../items/edits.js';
import type { Item } from '../items/item.js';
import { occlusionOf, patchUnder } from '../layers/common/depth.js';
import { MAX_HANDLES } from '../limits.js';
import { message, numerals } from '../messages/message.js';
import type { Message } from '../messages/message.js';
import { tidy, TINY_SIZE } from '../notation/format.js';
import type { View } from '../scene/view.js';
import { sizeOf } from '../shapes/format.js';
import { arrowsOf, isClosed, shownIndices, tipOf } from '../shapes/points.js';
import type { SurfaceShape } from '../shapes/shape.js';
import { REACH } from './handles.js';
import type { Actions, Handle, HandleList } from './handles.js';
import { curveHandle } from './parameter-handle.js';
import { indexOfClick, pixelAfter, placeByKey, placeUnder, snapped } from './placement.js';

function turn(actions: Actions, [right, down]: Point): Message {
  const { settings } = actions.item;
  const angles = [(settings.azimuth - right) % 360, clamp(settings.elevation + down, -90, 90)];
  const [azimuth, elevation] = snapped(angles, 0.1);
  actions.adjust({ azimuth, elevation });
  return message('viewTurned', numerals(azimuth), numerals(elevation));
}

function choosePatch(
  actions: Actions,
  shape: SurfaceShape,
  view: View,
  which: Point | number,
): Message | undefined {
  const count = shape.patches.length;
  const patch =
    typeof which === 'number' ? (shape.patch + which + count) % count : patchUnder(view, shape, which);
  if (patch === undefined) return undefined;
  actions.adjust({ patch } as Values);
  return message('patchNumber', patch + actions.item.settings.firstIndex);
}

/** Its name says which of the plot's curves it belongs to. */
const asOverlays = (overlay: Item, handle: Handle): Handle => ({
  ...handle,
  overlay,
  name: message('ofCurve', handle.name, curveNameOf(overlay)),
});

/** `onRefusal` gets the reason when an edit is refused. */
export function itemHandles(actions: Actions, view: View, onRefusal: (reason: Message) => void): HandleList {
  const { item } = actions;
  const { shape, settings, layers } = item;
  const { points } = shape;
  const { snap } = settings;
  const shown = shownIndices(shape);
  const movesPoints = actions.editable && layers.has('points');
  const isFree = (index: number) => movesPoints && !(settings.locked && isLocked(item, index));
  // The points that an overlay has from its parent have their handles there.
  const free = item.borrowsPoints ? [] : shown.filter(isFree);
  const arrows = arrowsOf(shape);
  const freeArrows = [...arrows.keys()].filter((k) => isFree(arrows[k].index));
  const curve = shape.type === 'curve' && actions.enabled && layers.has('point') ? shape.curve : undefined;
  const drawable = movesPoints && settings.drawable && !view.toward && !item.borrowsPoints;

  // What else a handle shows in space, or of an overlay, changes with more than its point.
  const naming = !view.toward &&
    !item.parent && [
      settings.symbol,
      settings.firstIndex,
      settings.pointLabels,
      settings.precision,
      Math.min(sizeOf(shape), TINY_SIZE),
    ];

  function apply(edit: Edit | undefined): boolean {
    const refusal = edit && actions.edit(edit);
    if (refusal) onRefusal(message('refused', refusal));
    return !refusal;
  }

  /** How a handle at `place()` follows pointer and keys. */
  const movable = (place: () => Point, editFor: (to: Point) => Edit | undefined): Partial<Handle> => ({
    move: (pixel) => apply(editFor(placeUnder(view, snap, pixel, place()))),
    nudge(direction, far) {
      const to = placeByKey(view, snap, place(), direction, far);
      if (to) apply(editFor(to));
    },
  });

  const pointHandle = (index: number): Handle => ({
    kind: 'handle',
    point: index,
    behind: occlusionOf(view, { shape, layers })?.hides(points[index]),
    name: message('pointName', pointName(item, index), positionText(item, points[index])),
    ...movable(
      () => item.shape.points[index] ?? points[index],
      (to) => moveEdit(item, index, to),
    ),
    remove: drawable ? () => apply(removeEdit(item, index)) : undefined,
  });

  function tipHandle(k: number): Handle {
    const { index, vector } = arrows[k];
    return {
      kind: 'tip',
      name: message('vectorName', pointName(item, index), positionText(item, vector)),
      ...movable(
        () => tipOf(shape, arrows[k]),
        (to) => arrowEdit(item, k, subtract(to, points[index]).map(tidy)),
      ),
    };
  }

  function handleAt(i: number): Handle {
    if (i < free.length) return pointHandle(free[i]);
    const arrow = freeArrows[i - free.length];
    return curve && arrow === undefined ? curveHandle(actions, curve, view) : tipHandle(arrow);
  }

  function add(where: Point | number): number | undefined {
    const pixels = points.map(view.toPixel);
    const byKey = typeof where === 'number';
    const index = byKey
      ? (free[where] ?? points.length - 1) + 1
      : indexOfClick(where, pixels, isClosed(shape));
    const pixel = byKey ? pixelAfter(pixels, index - 1, view) : where;
    const edit = addEdit(item, index, placeUnder(view, snap, pixel));
    return apply(edit) ? free.filter((i) => i < edit.index!).length : undefined;
  }

  return {
    places: joined([
      free.map((i) => points[i]),
      freeArrows.map((k) => tipOf(shape, arrows[k])),
      curve ? [pointAt(curve, item.t)] : [],
    ]).map(view.toPixel),
    sourceOf: (i) => (naming && i < free.length ? [points[free[i]], free[i], naming] : undefined),
    crowded: shown.length > MAX_HANDLES,
    handleAt: (i) => (item.parent ? asOverlays(item, handleAt(i)) : handleAt(i)),
    // A point that cannot be moved has no handle, and can still be pointed at.
    pointNear(pixel) {
      return shown.find((i) => distance(view.toPixel(points[i]), pixel) < REACH);
    },
    choosePatch:
      shape.type === 'surface' && shape.patches.length > 1 && actions.enabled
        ? (which) => choosePatch(actions, shape, view, which)
        : undefined,
    add: drawable ? add : undefined,
    turn: view.toward && actions.enabled ? (by) => turn(actions, by) : undefined,
  };
}
