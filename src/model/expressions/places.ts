// What a place or a quantity that an author writes stands for: first a name or coordinates, and then an expression.
import { areBareCoordinates, STARTS_WITH_SIGN } from '../../attributes/anchor-list.js';
import { boxOf } from '../../geometry/box.js';
import { clamp, distance } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { differenceOrTwo, notOnSurface, outsideDomain, unknownAnchor } from '../../messages/anchor-errors.js';
import * as errors from '../../messages/errors.js';
import { splitOutsideBrackets } from '../../notation/brackets.js';
import { attempt, InputError } from '../../notation/input-error.js';
import { nearestOf } from '../../notation/keywords.js';
import { readNumber, readPoints } from '../../notation/read.js';
import { computedFor } from '../../signals.js';
import type { Anchor } from '../anchor.js';
import {
  anchorNames,
  namedAnchor,
  pointOfCurve,
  splitOwner,
  structureOf,
  waitingAnchor,
} from '../anchors.js';
import type { Figure } from '../figure.js';
import { dimensionOf } from '../tree.js';
import { moves } from './circles.js';
import { checkType, readExpression } from './expression.js';
import type { Expression } from './expression.js';
import { atShare, SWEEP } from './when.js';

/** What has none of these signs is meant as one name. */
const SIGN_OF_EXPRESSION = /[-+*/(|\xb7\xd7 ,]|^[\d.]|\.[xyz]$/;

const mayBeCoordinates = (word: string): boolean => /^\(.*[,;| ].*\)$/.test(word) || areBareCoordinates(word);

function atParameter(item: Figure, word: string): Anchor | undefined {
  if ('u' in item.kind.attributes) throw new InputError(notOnSurface(word));
  const fixed = attempt(() => readNumber(word.slice('t='.length)));
  if (fixed === undefined) return undefined;
  const [start, end] = !item.isDerived && structureOf(item).type === 'curve' ? item.domain : [fixed, fixed];
  if (fixed < start || fixed > end) throw new InputError(outsideDomain(word, [start, end]));
  return pointOfCurve(item, fixed);
}

function coordinates(item: Figure, word: string): Anchor {
  const points = readPoints(word);
  const [found, needed] = [points.flat().length, dimensionOf(item.top) ?? 2];
  if (found !== needed) throw new InputError(errors.overlayDimension(found, needed));
  return { item, uses: [], usesT: false, isFixed: true, ink: 'text', placeAt: () => points[0] };
}

/** The place that a whole word names, or whose coordinates it is. Nothing for any other. */
export function findAnchor(within: Figure, word: string): Anchor | undefined {
  const [item, name] = splitOwner(within, word);
  if (name === 't') return pointOfCurve(item);
  if (name.startsWith('t=')) return atParameter(item, name);
  const named =
    namedAnchor(item, name) ?? (/^\([-+]/.test(name) ? namedAnchor(item, name.slice(1, -1)) : undefined);
  return named ?? (mayBeCoordinates(name) ? attempt(() => coordinates(item, name)) : undefined);
}

/**
 * A word that `findAnchor` does not know. Coordinates may do without brackets, and `t=k` is the point at k.
 * @param others Further names, for the message.
 * @throws {InputError}
 */
export function readComputed(within: Figure, word: string, others: string[] = []): Expression {
  const text =
    splitOutsideBrackets(word, /,/y).length > 1
      ? `(${word})`
      : word.replace(/^([^=(]*\.)?t=(.+)/, '$1point($2)');
  try {
    return readExpression(within, text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The reader of coordinates knows more spellings, and says more about them.
    if (mayBeCoordinates(word) && !/\p{L}/u.test(word)) coordinates(within, word);
    if (SIGN_OF_EXPRESSION.test(splitOwner(within, word)[1]) || error.message.includes(' may be '))
      throw error;
    const names = [...anchorNames(within, word), ...others];
    throw new InputError(unknownAnchor(word, nearestOf(word, names), names));
  }
}

/** @throws {InputError} */
export function readAnchor(within: Figure, word: string, others?: string[]): Anchor {
  const anchor = findAnchor(within, word);
  if (anchor) return anchor;
  try {
    const { uses, usesT, isConstant, valueAt } = checkType(readComputed(within, word, others), word, 'point');
    return {
      item: within,
      uses,
      usesT,
      isComputed: !isConstant,
      isFixed: isConstant,
      ink: 'text',
      placeAt: valueAt as Anchor['placeAt'],
    };
  } catch (error) {
    return orWaiting(within, word, error);
  }
}

/** A name that a drawing board lacks is no error, nor is anything in a figure that does not work yet. */
export function orWaiting(within: Figure, word: string, error: unknown): Anchor {
  const [item, name] = splitOwner(within, word);
  const waiting = (!item.onBoard || !SIGN_OF_EXPRESSION.test(name)) && waitingAnchor(item, name);
  if (waiting && error instanceof InputError) return waiting;
  throw error;
}

/** @throws {InputError} */
export const readAnchors = (within: Figure, words: readonly string[]): Anchor[] =>
  words.map((word, i) => {
    const before = words[i - 1];
    const isInDoubt = before && (STARTS_WITH_SIGN.test(word) || /[-+]$/.test(before));
    const isAfterSign = /[-+]$/.test(word) && words[i + 1];
    if ((isInDoubt || isAfterSign) && !findAnchor(within, word) && !areBareCoordinates(word))
      throw new InputError(
        differenceOrTwo(...((isAfterSign ? [word, words[i + 1]] : [before, word]) as [string, string])),
      );
    return readAnchor(within, word);
  });

/** How many of the figure's diagonals the view reaches out for a computed place: for one that stays, and for one that moves. */
const REACH = { still: 4, moving: 0.5 };

const surroundingsOf = computedFor(({ points }: Figure) => (points.length > 1 ? boxOf(points) : undefined));

/** What the view has to hold of some computed places. Near a pole they would shrink the figure to a speck. */
export function keptInReach(top: Figure, places: (Point | undefined)[], isMoving: boolean): Polygon {
  const box = surroundingsOf(top);
  const found = places.filter((place) => !!place);
  const reach = box ? distance(...box) * REACH[isMoving ? 'moving' : 'still'] : 0;
  if (!box || !reach) return found;
  const kept = found.map((place) => place.map((x, k) => clamp(x, box[0][k] - reach, box[1][k] + reach)));
  // What has gone far away is let go.
  return kept.filter((place, i) => distance(place, found[i]) <= (isMoving ? reach : 0));
}

/** What the view has to hold of an anchor, at any `t`. A named place that moves stays within its figure. */
export function extentOfAnchor(anchor: Anchor): Polygon {
  const { item, isComputed, placeAt } = anchor;
  const isMoving = moves(anchor);
  if (!isComputed) return isMoving ? [] : [placeAt()].filter((place) => !!place);
  return keptInReach(
    item.top,
    isMoving ? SWEEP.map((share) => placeAt(atShare(share))) : [placeAt()],
    isMoving,
  );
}
