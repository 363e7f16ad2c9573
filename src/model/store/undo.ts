import type { Values } from '../../attributes/attribute.js';
import type { Polygon } from '../../geometry/vector.js';
import { followingPoints } from '../edits.js';
import { isFigure } from '../figure.js';
import type { Figure } from '../figure.js';
import type { Direction, Step } from './history.js';
import { storeOf } from './store.js';

const nextStep = (figure: Figure, direction: Direction): Step | undefined =>
  storeOf(figure).journal.history.next(direction, storeOf(figure).members);

/** Whether the next step would change the points that a figure has. */
export const travelMovesPoints = (figure: Figure, direction: Direction): boolean =>
  'points' in (nextStep(figure, direction)?.earlier.of(figure.pointsOwner) ?? {});

export const canTravel = (figure: Figure, direction: Direction): boolean => !!nextStep(figure, direction);

/** What a step does to a figure. One that has joined since has no part in it, and its lists follow the points. */
function changeOf(figure: Figure, { earlier, worked, index }: Step): Values {
  const values = earlier.of(figure);
  const restored = earlier.of(figure.pointsOwner);
  if (worked.has(figure.id) || !('points' in restored)) return values;
  const points = (restored.points as Polygon | undefined) ?? figure.pointsOwner.sample;
  return { ...followingPoints(figure, points.length, index), ...values };
}

/** Undoes or redoes one step, in all linked figures. Under a drag it does nothing. */
export function travel(source: Figure, direction: Direction): void {
  const store = storeOf(source);
  const taken = nextStep(source, direction);
  if (!taken || store.busy) return;
  const refusal = store.write({
    origin: direction,
    source,
    changes: new Map(
      store.members.map((item) => [item, isFigure(item) ? changeOf(item, taken) : taken.earlier.ownOf(item)]),
    ),
    mustWork: store.figures.filter(({ id, conflict }) => taken.worked.get(id) && !conflict),
    edit: { reason: direction },
    taken,
  });
  if (!refusal) return;
  // A script has since set something that the earlier values do not fit.
  store.journal.clear();
  store.notify();
}
