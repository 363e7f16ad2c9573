// The places of a figure that have a name. Finding one reads only the figure's structure, so a drag finds none anew.
import { degreeAt, highestDegree, pointAt } from '../geometry/curve.js';
import { hasSameEntries, same, times } from '../geometry/vector.js';
import { neverDrawn, noSuchPlaceNow } from '../messages/anchor-errors.js';
import { tidy } from '../notation/format.js';
import { keyOf, spokenName } from '../notation/label.js';
import { levelInk } from '../scene/scene.js';
import { bezierNameOf, levelNameOf } from '../shapes/derived-names.js';
import { UNLABELLED, usualNameOf } from '../shapes/names.js';
import type { Naming } from '../shapes/names.js';
import { isInSpace, neighboursOf, placesOf } from '../shapes/points.js';
import { hasTruePieces } from '../shapes/shape.js';
import type { Shape } from '../shapes/shape.js';
import { computed, computedFor } from '../signals.js';
import type { Anchor } from './anchor.js';
import { pointName } from './description.js';
import { isNamedPoint, namedChild, namesOfChildren } from './expressions/names.js';
import type { NamedPoint } from './expressions/names.js';
import { NOW, parameterAt, shapeAt, sourcesOfFigure } from './expressions/when.js';
import type { When } from './expressions/when.js';
import type { Figure } from './figure.js';
import { figuresIn, ownInkOf } from './tree.js';

/** How many names or ids of one kind a message lists. */
export const MOST_LISTED = 12;

const measuresOf = (shape: Shape): unknown[] => [
  shape.type,
  shape.points.length,
  shape.type === 'surface' && shape.scriptsOf?.(shape.points.length - 1, 0),
  isInSpace(shape),
  shape.type === 'curve' && [
    shape.family,
    shape.curve.pieces.length,
    highestDegree(shape.curve),
    hasTruePieces(shape),
  ],
];

/** A shape with as many points and pieces as the present one, though they may be elsewhere. */
export const structureOf = computedFor(
  ({ shape }: Figure) => shape,
  (a, b) => same(measuresOf(a), measuresOf(b)),
);

/** Those of a figure whose points are computed are read apart from its other settings, which depend on those points. */
const namingOf = computedFor((item: Figure): Naming => {
  const { symbol, firstIndex, pointLabels, levelSymbols } = (item.isDerived && !item.usesParentPoints
    ? item.own.values
    : item.settings) as unknown as Naming;
  return { symbol, firstIndex, pointLabels, levelSymbols };
}, hasSameEntries);

/** The index of each point by its name. Where the author's names leave a usual one free, that holds too. */
const indicesOf = computedFor((item: Figure): Map<string, number> => {
  const [shape, naming] = [structureOf(item), namingOf(item)];
  const usual = shape.points.map((_, i) => [keyOf(spokenName(usualNameOf(shape, naming, i))), i] as const);
  const own = (naming.pointLabels ?? []).slice(0, usual.length).map((label, i) => [keyOf(label), i] as const);
  return new Map([...usual, ...own.reverse()]);
});

export const isNameOfPoint = (item: Figure, key: string): boolean =>
  key !== UNLABELLED && indicesOf(item).has(key);

function controlPoint(item: Figure, key: string): Anchor | undefined {
  if (!isNameOfPoint(item, key)) return undefined;
  const index = indicesOf(item).get(key)!;
  return {
    item,
    uses: [],
    usesT: false,
    index,
    get ink() {
      return (item.parent && ownInkOf(item)) || 'point';
    },
    placeAt: (when = NOW) => placesOf(shapeAt(item, when))[index],
    get neighbours() {
      return neighboursOf(item.shape, index);
    },
  };
}

/** On a spline, the subscripts in a level depend on `t`. */
function levelPoint(item: Figure, key: string): Anchor | undefined {
  const [shape, naming] = [structureOf(item), namingOf(item)];
  if (shape.type !== 'curve') return undefined;
  const { pieces } = shape.curve;
  const degree = highestDegree(shape.curve);
  // The subscript is the last number before any superscript. The last level has one point, and needs none.
  const subscript = /\d+(?=\^|$)/.exec(key.replace(/^(\D+)\^\d+$/, '$1'))?.[0];
  const wanted = subscript === undefined ? undefined : Number(subscript) - naming.firstIndex;
  const isNamed = (level: number) => {
    const name = levelNameOf(shape, naming, level, wanted ?? 0);
    return keyOf(spokenName(wanted === undefined ? { ...name, sub: '' } : name)) === key;
  };
  const level =
    wanted === undefined
      ? degree && isNamed(degree)
        ? degree
        : -1
      : times(degree + 1, isNamed).lastIndexOf(true);
  const most = pieces.length > 1 && shape.family !== 'interpolant' ? shape.points.length - 1 : degree - level;
  if (level < 0 || (wanted !== undefined && (wanted < 0 || wanted > most))) return undefined;
  return {
    item,
    uses: [],
    usesT: true,
    ink: levelInk(level),
    placeAt(when = NOW) {
      const now = shapeAt(item, when);
      if (now.type !== 'curve') return undefined;
      const { levels, index } = now.constructionAt(parameterAt(item, 't', when));
      return levels[level]?.find(
        (point, i) => (wanted === undefined || index(level, i) === wanted) && point.every(Number.isFinite),
      );
    },
  };
}

/** As the layer `bezier-labels` names it. */
function bezierPoint(item: Figure, key: string): Anchor | undefined {
  const [shape, naming] = [structureOf(item), namingOf(item)];
  const [sub, sup] = key.match(/\d+/g)?.map(Number) ?? [];
  const [piece, index] = [sup - 1, sub - naming.firstIndex];
  const placeOn = (one: Shape) =>
    one.type === 'curve' && hasTruePieces(one) ? one.curve.pieces[piece]?.[index] : undefined;
  if (!placeOn(shape) || keyOf(spokenName(bezierNameOf(naming, piece, index))) !== key) return undefined;
  return {
    item,
    uses: [],
    usesT: false,
    get ink() {
      return ownInkOf(item) ?? 'curve';
    },
    placeAt: (when = NOW) => placeOn(shapeAt(item, when)),
  };
}

const computedPoint = (point: NamedPoint): Anchor => ({
  item: point.parent!,
  uses: [point],
  usesT: false,
  isComputed: true,
  get ink() {
    return ownInkOf(point) ?? 'text';
  },
  placeAt: (when = NOW) => when.valueOf(point) ?? undefined,
});

/** The point at `t`; or, on a curve, at a value of its own. */
export const pointOfCurve = (item: Figure, fixed?: number): Anchor => ({
  item,
  uses: sourcesOfFigure(item),
  usesT: fixed === undefined,
  get ink() {
    const { shape, layers } = item;
    if (fixed !== undefined) return ownInkOf(item) ?? 'curve';
    const degree = shape.type === 'curve' && layers.has('construction') && degreeAt(shape.curve, item.t);
    return degree ? levelInk(degree) : 'color3';
  },
  placeAt(when = NOW) {
    const shape = shapeAt(item, when);
    if (shape.type === 'surface')
      return shape.map?.pointAt(
        ...shape.map.within(parameterAt(item, 'u', when), parameterAt(item, 'v', when)),
      );
    return shape.type === 'curve' ? pointAt(shape.curve, fixed ?? parameterAt(item, 't', when)) : undefined;
  },
});

/** Whether a point that is yet to come, or one of its construction, could get this name. */
function mayCome(item: Figure, key: string): boolean {
  const { symbol, pointLabels = [], levelSymbols = [] } = namingOf(item.isDerived ? item.pointsOwner : item);
  const letterOf = (name: string) => name.replace(/\d*(?:\^\d+)?$/, '');
  const letters = [symbol, 'b'].map(keyOf);
  const isNumbered = letterOf(key) !== key && letters.includes(letterOf(key));
  return (
    isNumbered || pointLabels.map(keyOf).includes(key) || levelSymbols.map(keyOf).includes(letterOf(key))
  );
}

const ofFigure = (item: Figure, key: string): Anchor | undefined =>
  controlPoint(item, key) ?? levelPoint(item, key) ?? bezierPoint(item, key);

/** On a figure whose points are computed, a name is looked up only when its place is asked for. */
function onDerivedFigure(item: Figure, key: string): Anchor {
  const found = computed(() => ofFigure(item, key));
  return {
    item,
    uses: sourcesOfFigure(item),
    usesT: key.includes('^'),
    isComputed: true,
    get ink() {
      return found.value?.ink ?? 'point';
    },
    placeAt: (when?: When) => found.value?.placeAt(when),
    get doubt() {
      return found.value || !structureOf(item).points.length ? undefined : noSuchPlaceNow(key);
    },
  };
}

/** For a name that a figure does not have, but may get: it is a drawing board, or does not work yet. */
export function waitingAnchor(item: Figure, word: string): Anchor | undefined {
  if (item.isDerived || (!item.onBoard && structureOf(item).type !== 'incomplete')) return undefined;
  const example = spokenName(usualNameOf(undefined, namingOf(item), 0));
  const doubt = item.onBoard && !mayCome(item, keyOf(word)) ? neverDrawn(word, example) : undefined;
  return { item, uses: [], usesT: false, ink: 'point', placeAt: () => undefined, doubt };
}

/** A point of the figure keeps its name against a child, and a child against any other place. Nothing for a variable. */
export function namedAnchor(item: Figure, name: string): Anchor | undefined {
  const key = keyOf(name);
  const child = namedChild(item, key);
  if (child && (item.isDerived || !isNameOfPoint(item, key)))
    return isNamedPoint(child) ? computedPoint(child) : undefined;
  if (item.isDerived) return mayCome(item, key) ? onDerivedFigure(item, key) : undefined;
  return ofFigure(item, key) ?? (mayCome(item, key) ? waitingAnchor(item, name) : undefined);
}

export const namedFiguresIn = computedFor(
  (top: Figure) => figuresIn(top).filter(({ elementId }) => elementId),
  same,
);

/** `id.name` as the figure in the plot that has the id, and the name. Any other word is one for `item` itself. */
export function splitOwner(item: Figure, word: string): [owner: Figure, name: string] {
  const owner =
    word.includes('.') && namedFiguresIn(item.top).find(({ elementId }) => word.startsWith(`${elementId}.`));
  return owner ? [owner, word.slice(owner.elementId.length + 1)] : [item, word];
}

function namesOfPlaces(item: Figure): string[] {
  if (item.isDerived)
    return [0, 1].map((i) => spokenName(usualNameOf(undefined, namingOf(item.pointsOwner), i)));
  const { shape, settings } = item;
  const names = shape.points.slice(0, MOST_LISTED).map((_, i) => pointName(item, i));
  if (shape.points.length > MOST_LISTED) names.push('…', pointName(item, shape.points.length - 1));
  const { levels = [], index = () => 0 } =
    shape.type === 'curve' && item.layers.has('construction') ? shape.constructionAt(item.t) : {};
  const inner = levels.flatMap((points, level) =>
    level ? points.map((_, i) => spokenName(levelNameOf(shape, settings, level, index(level, i)))) : [],
  );
  return [...names, ...inner.slice(0, MOST_LISTED)];
}

/** The names that a word could have meant, for a message. */
export function anchorNames(within: Figure, word: string): string[] {
  const [item] = splitOwner(within, word);
  const middle = item.isDerived ? 0.5 : tidy((item.domain[0] + item.domain[1]) / 2);
  const own = [...namesOfPlaces(item), ...namesOfChildren(item), 't', `t=${middle}`];
  if (item !== within) return own.map((name) => `${item.elementId}.${name}`);
  const overlays = namedFiguresIn(item.top).filter((other) => other !== item);
  return [...own, ...overlays.slice(0, MOST_LISTED).map(({ elementId }) => `${elementId}.t`)];
}
