// Definitions that lead back to themselves, and those that move with `t`.
import { same } from '../../geometry/vector.js';
import { computedFor } from '../../signals.js';
import { isFigure } from '../figure.js';
import { wholeTreeOf } from '../item.js';
import type { Item } from '../item.js';
import { isNamedPoint } from './names.js';
import { sourcesOfFigure } from './when.js';
import type { Definition, Sources } from './when.js';

const definitionsOf = (item: Item): Definition[] =>
  isFigure(item) ? sourcesOfFigure(item) : isNamedPoint(item) ? [item] : [];

/** Every circle in a plot has a member here, with the members of a circle that it is on. */
const circlesIn = computedFor((top: Item): ReadonlyMap<Definition, Definition[]> => {
  const circles = new Map<Definition, Definition[]>();
  const [path, done] = [new Set<Definition>(), new Set<Definition>()];
  function visit(definition: Definition): void {
    if (done.has(definition)) return;
    if (path.has(definition)) {
      const circle = [...path].slice([...path].indexOf(definition));
      for (const member of circle) if (!circles.has(member)) circles.set(member, circle);
      return;
    }
    path.add(definition);
    for (const used of definition.uses) visit(used);
    path.delete(definition);
    done.add(definition);
  }
  wholeTreeOf(top).flatMap(definitionsOf).forEach(visit);
  return circles;
});

/** The names on a circle from a definition back to itself, if it is on one. */
export const circleOf = computedFor((definition: Definition): string[] | undefined => {
  const circle = circlesIn(definition.item.top).get(definition);
  const start = circle?.indexOf(definition);
  return circle && [...circle.slice(start), ...circle.slice(0, start! + 1)].map(({ title }) => title);
}, same);

const definitionMoves = computedFor(
  (definition: Definition): boolean => !circleOf(definition) && moves(definition),
);

/** Whether it depends on `t`, `u` or `v`, however indirectly. */
export function moves({ usesT, uses }: Sources): boolean {
  for (const used of usesT ? [] : uses) if (definitionMoves(used)) return true;
  return usesT;
}

export const joinSources = (all: readonly Sources[]): Sources => ({
  uses: [...new Set(all.flatMap(({ uses }) => uses))],
  usesT: all.some(({ usesT }) => usesT),
});
