// The changes of settings that the rest of the library makes. Each is one write to the store.
import type { Values } from '../../attributes/attribute.js';
import type { Problem } from '../../attributes/problem.js';
import { clamp, same } from '../../geometry/vector.js';
import { isLoaded } from '../../registry.js';
import { followingPoints } from '../edits.js';
import type { Edit } from '../edits.js';
import { isFigure } from '../figure.js';
import type { Figure } from '../figure.js';
import type { Item } from '../item.js';
import type { Origin } from '../origins.js';
import { storeOf } from './store.js';

/** A new path takes back the points that were made of the old one, unless its author or its leader gives them. */
function dropsPoints(item: Item, origin: Origin, change: Values): boolean {
  if (!isFigure(item) || (origin !== 'author' && origin !== 'script')) return false;
  const { attributes, values } = item.own;
  const isNew = (name: string) => attributes[name]?.impliesPoints && (change[name] ?? '') !== values[name];
  return item.authored.points == null && !item.leader && Object.keys(change).some(isNew);
}

/** Changes some of an item's settings. Any that cannot be used become its problems. */
export function write(item: Item, origin: Origin, change: Values): void {
  const values = dropsPoints(item, origin, change) ? { points: undefined, ...change } : change;
  storeOf(item).write({ origin, source: item, changes: new Map([[item, values]]) });
}

/** Reads again what could not be read for want of a feature that has come since. */
export function rereadWithFeatures(item: Item): void {
  for (const [name, problem] of item.own.problems) {
    if (!problem.feature || !isLoaded(problem.feature)) continue;
    write(item, same(problem.given, item.authored[name]) ? 'author' : 'script', { [name]: problem.given });
  }
}

/** Carries out an edit, with the lists of every linked figure kept in step. It is refused if this figure would not work. */
export function applyEdit(source: Figure, { change, ...edit }: Edit): Problem | undefined {
  const store = storeOf(source);
  const { points, ...others } = change;
  const { pointsOwner, usesParentPoints } = source;
  const holder = usesParentPoints ? pointsOwner : source;
  const changeOf = (figure: Figure): Values => ({
    ...(points && figure.pointsOwner === pointsOwner && followingPoints(figure, points.length, edit.index)),
    ...(figure === source && others),
    ...(points && figure === holder && { points }),
  });
  const changes = new Map(store.figures.map((figure) => [figure, changeOf(figure)]));
  return store.write({ origin: 'reader', source, changes, mustWork: [source], edit });
}

/** Moves `t`; on a surface, `u` with it. */
export function moveT(figure: Figure, origin: 'viewer' | 'playback', t: number): void {
  const { top } = figure;
  const [parameter] = top.parameters;
  if (!parameter) return;
  const value = clamp(top.tLike(figure, t), ...top.rangeOf(parameter));
  if (value !== top.parameter(parameter)) write(top, origin, { t: value, [parameter]: value });
}
