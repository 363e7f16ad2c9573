// An anchor is a place that follows a figure: coordinates, a point by its name, or a point of the curve.
import type { Reader } from '../attributes/attribute.js';
import { degreeAt, highestDegree, pointAt } from '../geometry/curve.js';
import { hasSameEntries, mix, same, times } from '../geometry/vector.js';
import { MAX_ANCHORS } from '../limits.js';
import {
  neverDrawn,
  notOnSurface,
  outsideDomain,
  tooManyAnchors,
  unknownAnchor,
} from '../messages/anchor-errors.js';
import * as errors from '../messages/errors.js';
import { tidy } from '../notation/format.js';
import { InputError } from '../notation/input-error.js';
import { checkLabel, keyOf, spokenName } from '../notation/label.js';
import { isNumber } from '../notation/numeral.js';
import { readNumber, readPoints } from '../notation/read.js';
import { levelInk } from '../scene/scene.js';
import { levelNameOf, netOf, UNLABELLED, usualNameIn } from '../shapes/names.js';
import { neighboursOf } from '../shapes/points.js';
import { computedFor } from '../signals.js';
import type { Anchor } from './anchor.js';
import { pointName } from './description.js';
import type { Figure, Parameter } from './figure.js';
import { dimensionOf, figuresIn, ownInkOf } from './tree.js';

/** A stretch without white space, in which brackets and braces keep theirs. */
const WORD = /(?:\((?:[^()]|\([^()]*\))*\)|\{[^{}]*\}|\S)+/g;
const OUTER_COMMA = /,(?![^({]*[)}])/;
/** `(0,5; 1)` is one point. */
const OUTER_SEMICOLON = /;(?![^()]*\))/;
/** How many names or ids of one kind a message lists. */
export const MOST_LISTED = 12;
const MOST_CHARACTERS = 40 * MAX_ANCHORS;

const areCoordinates = (word: string): boolean =>
  /^\(.*[,;| ].*\)$/.test(word) || (OUTER_COMMA.test(word) && word.split(OUTER_COMMA).every(isNumber));

/** Anchors have spaces or commas between them; or `;`, which lets a name have spaces. */
function splitAnchors(text: string): string[] {
  if (text.length > MOST_CHARACTERS) throw new InputError(tooManyAnchors);
  const tight = text.replace(/\s+/g, ' ').replace(/ ?([,=]) ?/g, '$1');
  if (OUTER_SEMICOLON.test(tight)) return tight.split(OUTER_SEMICOLON).map((word) => word.trim());
  return (tight.match(WORD) ?? []).flatMap((word) => (areCoordinates(word) ? word : word.split(OUTER_COMMA)));
}

/** A script may give coordinates as lists: one point, or several among the names. */
function wordsOf(value: unknown): string[] {
  if (!Array.isArray(value)) return splitAnchors(String(value));
  return value.length && value.every((x) => typeof x === 'number') ? [value.join()] : value.map(String);
}

export const anchorList: Reader<string[]> = {
  read(value) {
    const words = wordsOf(value).filter(Boolean).map(checkLabel);
    if (words.length > MAX_ANCHORS) throw new InputError(tooManyAnchors);
    return words;
  },
  write: (words) =>
    words.some((word) => word.includes(' ') && word[0] !== '(') ? `${words.join('; ')};` : words.join(' '),
  fallback: [],
  syntax: 'text',
};

const countOfPoints = computedFor(({ shape }: Figure) => shape.points.length);
const netOfPoints = computedFor(({ shape }: Figure) => netOf(shape), hasSameEntries);

/** The index of each point by its name. Where the author's names leave a usual one free, that holds too. */
const indicesOf = computedFor((item: Figure): Map<string, number> => {
  const { settings } = item;
  const net = netOfPoints(item);
  const usual = times(
    countOfPoints(item),
    (i) => [keyOf(spokenName(usualNameIn(net, settings, i))), i] as const,
  );
  const own = (settings.pointLabels ?? [])
    .slice(0, usual.length)
    .map((label, i) => [keyOf(label), i] as const);
  return new Map([...usual, ...own.reverse()]);
});

/** A parameter as it is now, or at a share of its domain. */
export const parameterAt = (item: Figure, name: Parameter, share?: number): number =>
  share === undefined ? item.parameter(name) : mix(...item.domainOf(name), share);

function namedPoint(item: Figure, key: string): Anchor | undefined {
  const index = key === UNLABELLED ? undefined : indicesOf(item).get(key);
  if (index === undefined) return undefined;
  const { shape } = item;
  return {
    item,
    moves: false,
    get ink() {
      return (item.parent && ownInkOf(item)) || 'point';
    },
    index,
    placeAt: () => shape.points[index],
    neighbours: neighboursOf(shape, index),
  };
}

/** On a spline, the subscripts in a level depend on `t`. */
function levelPoint(item: Figure, key: string): Anchor | undefined {
  const { shape, settings } = item;
  if (shape.type !== 'curve') return undefined;
  const { pieces } = shape.curve;
  const degree = highestDegree(shape.curve);
  // The subscript is the last number before any superscript. The last level has one point, and needs none.
  const subscript = /\d+(?=\^|$)/.exec(key)?.[0];
  const wanted = subscript === undefined ? undefined : Number(subscript) - settings.firstIndex;
  const isNamed = (level: number) => {
    const name = levelNameOf(shape, settings, level, wanted ?? 0);
    return keyOf(spokenName(wanted === undefined ? { ...name, sub: '' } : name)) === key;
  };
  const level =
    wanted === undefined
      ? isNamed(degree) && degree
        ? degree
        : -1
      : times(degree + 1, isNamed).lastIndexOf(true);
  const most = pieces.length > 1 && shape.family !== 'interpolant' ? shape.points.length - 1 : degree - level;
  if (level < 0 || (wanted !== undefined && (wanted < 0 || wanted > most))) return undefined;
  return {
    item,
    moves: true,
    ink: levelInk(level),
    placeAt(share) {
      const { levels, index } = shape.constructionAt(parameterAt(item, 't', share));
      return levels[level]?.find((_, i) => wanted === undefined || index(level, i) === wanted);
    },
  };
}

function pointOfCurve(item: Figure, word: string): Anchor {
  const { shape, domain } = item;
  const moves = word === 't';
  if (!moves && shape.type === 'surface') throw new InputError(notOnSurface(word));
  const fixed = moves ? undefined : readNumber(word.slice('t='.length));
  if (fixed !== undefined && shape.type === 'curve' && (fixed < domain[0] || fixed > domain[1])) {
    throw new InputError(outsideDomain(word, domain));
  }
  return {
    item,
    moves,
    get ink() {
      if (!moves) return ownInkOf(item) ?? 'curve';
      const degree =
        shape.type === 'curve' && item.layers.has('construction') && degreeAt(shape.curve, item.t);
      return degree ? levelInk(degree) : 'color3';
    },
    placeAt(share) {
      if (shape.type === 'surface')
        return shape.pointAt(parameterAt(item, 'u', share), parameterAt(item, 'v', share));
      return shape.type === 'curve'
        ? pointAt(shape.curve, fixed ?? parameterAt(item, 't', share))
        : undefined;
    },
  };
}

function coordinates(item: Figure, word: string): Anchor {
  const points = readPoints(word);
  const [found, needed] = [points.flat().length, dimensionOf(item.top) ?? 2];
  if (found !== needed) throw new InputError(errors.overlayDimension(found, needed));
  return { item, moves: false, ink: 'text', placeAt: () => points[0] };
}

const namedFiguresIn = computedFor(
  (top: Figure) => figuresIn(top).filter(({ elementId }) => elementId),
  same,
);

/** `id.name` as the figure in the plot that has the id, and the name. Any other word is one for `item` itself. */
export function splitOwner(item: Figure, word: string): [owner: Figure, name: string] {
  const owner =
    word.includes('.') && namedFiguresIn(item.top).find(({ elementId }) => word.startsWith(`${elementId}.`));
  return owner ? [owner, word.slice(owner.elementId.length + 1)] : [item, word];
}

/** Whether a point that the reader adds, or one of the construction, could get this name. */
function mayCome(
  { settings: { symbol, pointLabels = [], levelSymbols = [] } }: Figure,
  key: string,
): boolean {
  const letterOf = (name: string) => name.replace(/\d*(?:\^\d+)?$/, '');
  const letters = [symbol, 'b', ...levelSymbols].map((label) => letterOf(keyOf(label)));
  return pointLabels.map(keyOf).includes(key) || letters.includes(letterOf(key));
}

/** Nothing for a name that is unknown. */
export function findAnchor(within: Figure, word: string): Anchor | undefined {
  const [item, name] = splitOwner(within, word);
  if (name === 't' || name.startsWith('t=')) return pointOfCurve(item, name);
  const key = keyOf(name);
  const anchor = namedPoint(item, key) ?? levelPoint(item, key);
  if (anchor || areCoordinates(name)) return anchor ?? coordinates(item, name);
  // Its point may be yet to come.
  const isWaiting = item.onBoard || item.shape.type === 'incomplete';
  if (!isWaiting) return undefined;
  const doubt =
    item.onBoard && !mayCome(item, key)
      ? neverDrawn(word, spokenName(usualNameIn(undefined, item.settings, 0)))
      : undefined;
  return { item, moves: false, ink: 'point', placeAt: () => undefined, doubt };
}

/** The names that a word could have meant, for a message. */
export function anchorNames(within: Figure, word: string): string[] {
  const [item] = splitOwner(within, word);
  const { shape, settings } = item;
  const names = shape.points.slice(0, MOST_LISTED).map((_, i) => pointName(item, i));
  if (shape.points.length > MOST_LISTED) names.push('…', pointName(item, shape.points.length - 1));
  const { levels = [], index = () => 0 } =
    shape.type === 'curve' && item.layers.has('construction') ? shape.constructionAt(item.t) : {};
  const inner = levels.flatMap((points, level) =>
    level ? points.map((_, i) => spokenName(levelNameOf(shape, settings, level, index(level, i)))) : [],
  );
  const own = [
    ...names,
    ...inner.slice(0, MOST_LISTED),
    't',
    `t=${tidy((item.domain[0] + item.domain[1]) / 2)}`,
  ];
  if (item !== within) return own.map((name) => `${item.elementId}.${name}`);
  const overlays = namedFiguresIn(item.top).filter((other) => other !== item);
  return [...own, ...overlays.slice(0, MOST_LISTED).map(({ elementId }) => `${elementId}.t`)];
}

/** @throws {InputError} */
export function readAnchor(item: Figure, word: string): Anchor {
  const anchor = findAnchor(item, word);
  if (anchor) return anchor;
  throw new InputError(unknownAnchor(word, anchorNames(item, word)));
}
