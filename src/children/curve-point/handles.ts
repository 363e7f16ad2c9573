// The handles of the points that the reader may move.
import { evenSteps } from '../../geometry/curve.js';
import { distance, indexOfLeast, mix, subtract } from '../../geometry/vector.js';
import type { Point } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import { positionText } from '../../model/description.js';
import { isInside, keptInside } from '../../model/edits.js';
import { holderOf, isNamedPoint } from '../../model/expressions/names.js';
import type { Variable } from '../../model/expressions/names.js';
import type { Figure } from '../../model/figure.js';
import { shownIn } from '../../model/tree.js';
import { fixed } from '../../notation/format.js';
import { readLabel, spokenName } from '../../notation/label.js';
import { editorOf } from '../../plot/editor.js';
import { grainOf } from '../../plot/figure-handles.js';
import type { Handle, HandleList } from '../../plot/handles.js';
import { nudged, underPointer } from '../../plot/parameter-values.js';
import { placeByKey, placeUnder } from '../../plot/placement.js';
import { scaleOfVariable } from '../../plot/variable-values.js';
import type { View } from '../../scene/view.js';
import { computedFor } from '../../signals.js';
import type { CurvePointItem } from './item.js';

/** What a jump across the whole range costs, in pixels. It keeps a point on its branch where its path crosses itself. */
const JUMP_COST = 6;
const SEARCH_STEPS = 64;
const SEARCH_ROUNDS = 4;

function freeHandle(point: CurvePointItem, view: View): Partial<Handle> {
  const editor = editorOf(point.parent!);
  const moveTo = (to: Point | undefined) =>
    to && editor.editChild(point, { at: keptInside(editor.item, to).join() });
  return {
    move: (pixel) => moveTo(placeUnder(view, grainOf(editor), pixel, point.place!)),
    nudge: (direction, far) => moveTo(placeByKey(view, grainOf(editor), point.place!, direction, far)),
  };
}

function slidingHandle(point: CurvePointItem, variable: Variable, view: View): Partial<Handle> {
  const editor = editorOf(point.parent!);
  const scale = scaleOfVariable(variable.range, editor.item.settings.precision);
  const { min, max } = scale;
  const pixelFor = (value: number) => {
    const place = point.placeFor(variable, value);
    return place && isInside(editor.item, place) ? view.toPixel(place) : undefined;
  };
  const set = (value: number) => pixelFor(value) && editor.editChild(holderOf(variable), { value });
  /** How the point moves on the screen as the variable grows by 1. */
  const velocityAt = (value: number): Point => {
    const step = (max - min) / 1000;
    const [before, after] = [pixelFor(value - step), pixelFor(value + step)];
    return before && after ? subtract(after, before).map((x) => x / (2 * step)) : [0, 0];
  };
  return {
    range: { now: variable.value, min, max, text: fixed(variable.value, scale.decimals), set },
    move(to) {
      const cost = (value: number) =>
        distance(pixelFor(value) ?? [Infinity, 0], to) +
        (JUMP_COST * Math.abs(value - variable.value)) / (max - min);
      let [best, reach] = [(min + max) / 2, (max - min) / 2];
      for (let round = 0; round < SEARCH_ROUNDS; round++, reach /= 4) {
        const steps = round ? 8 : SEARCH_STEPS;
        const values = evenSteps(steps).map((share) =>
          mix(Math.max(best - reach, min), Math.min(best + reach, max), share),
        );
        best = values[indexOfLeast(values, cost)];
        if (!round) reach = (4 * (max - min)) / steps;
      }
      set(underPointer(best, scale, 1 / Math.hypot(...velocityAt(best))));
    },
    nudge: (direction, far) => set(nudged(variable.value, scale, direction, far)),
  };
}

const movablesIn = computedFor((top: Figure) =>
  (shownIn(top).filter(isNamedPoint) as CurvePointItem[]).filter(({ settings }) => settings.movable),
);

export function handlesOfPoints(top: Figure, view: View): HandleList {
  const points = movablesIn(top).filter((point) => {
    const { enabled, item } = editorOf(point.parent!);
    return (
      enabled &&
      !item.settings.readonly &&
      !top.settings.readonly &&
      point.place &&
      (point.isFree || point.variable)
    );
  });
  return {
    places: points.map(({ place }) => view.toPixel(place!)),
    handleAt(index) {
      const point = points[index];
      const { variable, place, label, parent } = point;
      return {
        kind: 'handle',
        name: message('pointName', spokenName(readLabel(label)), positionText(parent!, place!)),
        ...(variable ? slidingHandle(point, variable, view) : freeHandle(point, view)),
      };
    },
  };
}
