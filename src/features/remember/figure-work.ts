// The reader's changes of a plot as plain data, and the markup that they were made on.
import { attributeName, propertyName } from '../../attributes/attribute.js';
import type { Attribute, Values } from '../../attributes/attribute.js';
import { fingerprint } from '../../fingerprint.js';
import { MAX_POINTS } from '../../limits.js';
import { followingPoints } from '../../model/edits.js';
import type { Figure } from '../../model/figure.js';
import { wholeTreeOf } from '../../model/item.js';
import type { Item } from '../../model/item.js';
import { givenValue, readersChanges } from '../../model/store/readers-changes.js';
import { storeOf } from '../../model/store/store.js';
import { computedFor } from '../../signals.js';

interface StoredChange {
  /** The place of a tag in its plot, in the order of the markup. */
  item: number;
  attribute: string;
  /** The fingerprint of the value that the reader started from, which a script may have set. */
  over: string;
  value: unknown;
}

export const markupOf = computedFor(({ tag, state }: Item): string => {
  // It is the same at every stage.
  const written = Object.entries({ ...state.authored.value, stage: undefined });
  const given = written.filter(([, value]) => value !== null && value !== undefined);
  return fingerprint([tag, given.map(([name, value]) => [attributeName(name), value]).sort()]);
});

/** That of a plot, and of the figure that gives it its points. */
export const markupOfPlot = computedFor((top: Figure): string =>
  fingerprint([top.shared.root ?? top, ...wholeTreeOf(top)].map(markupOf)),
);

export const changesOf = computedFor((top: Figure): StoredChange[] =>
  readersChanges(top).map(({ item, name, before, now }) => ({
    item: wholeTreeOf(top).indexOf(item),
    attribute: attributeName(name),
    over: fingerprint(before ?? null),
    value: now ?? null,
  })),
);

const isReadersToChange = (attribute: Attribute | undefined): boolean =>
  !!(attribute?.saved || attribute?.slider || attribute?.perPoint || attribute?.affects === 'parameter');

/** Nothing unless each is a change that the reader could have made of the plot as it is now. */
function readChanges(top: Figure, stored: unknown): Map<Item, Values> | undefined {
  if (!Array.isArray(stored)) return undefined;
  const changes = new Map<Item, Values>();
  for (const change of stored) {
    const { item: place, attribute, over, value } = Object(change) as StoredChange;
    const [item, name] = [
      Number.isInteger(place) && wholeTreeOf(top)[place],
      propertyName(String(attribute)),
    ];
    if (!item || !isReadersToChange(item.own.attributes[name])) return undefined;
    if (over !== fingerprint(givenValue(item, name) ?? null)) return undefined;
    changes.set(item, { ...changes.get(item), [name]: value });
  }
  return changes;
}

/** All of them or none. Returns which. */
export function restoreChanges(top: Figure, stored: unknown): boolean {
  const changes = readChanges(top, stored);
  if (!changes) return false;
  const store = storeOf(top);
  const points = changes.get(top)?.points;
  // As in an edit, the lists of linked figures follow the points.
  for (const other of Array.isArray(points) && points.length <= MAX_POINTS ? top.figuresWithSamePoints : [])
    if (other.top !== top) changes.set(other, followingPoints(other, (points as unknown[]).length));
  const mustWork = [...changes.keys()].filter((item) => item.top === top);
  return !store.write({ origin: 'form-restore', source: top, changes, mustWork });
}
