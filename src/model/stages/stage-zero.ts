// What a figure is before its stages and its reader have changed anything: the markup, and what scripts have set.
import type { Values } from '../../attributes/attribute.js';
import { Settings } from '../../attributes/settings.js';
import { hasSameEntries, same, transpose } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { computedFor } from '../../signals.js';
import type { Item, Staged } from '../item.js';
import { givenValue } from '../store/readers-changes.js';
import { storeOf } from '../store/store.js';
import type { Store } from '../store/store.js';
import { itemsIn, mapOver, withChanges } from './state.js';
import type { State } from './state.js';

/** What a setting was when a stage took it over. It holds for as long as its attribute stays the same. */
export interface Covered {
  attribute: unknown;
  value: unknown;
}

export interface StagedOver extends Staged {
  covered: Readonly<Record<string, Covered | undefined>>;
}

export const stagedOf = ({ state }: Item): StagedOver | undefined =>
  state.staged.value as StagedOver | undefined;

const markupOf = ({ state }: Item): Values => state.authored.value;
const attributesOf = computedFor(({ own }: Item) => own.attributes);

/** The typed values of the markup alone. */
const readMarkupOf = computedFor((item: Item): Values => {
  const [own, shared] = Settings.of(attributesOf(item)).with(markupOf(item));
  return { ...own.values, ...shared };
});

/** Typed points have one to a row, whatever `points-in` says. */
function asWritten({ own }: Item, name: string, value: unknown): unknown {
  const isTurned = own.values.pointsIn === 'columns' && own.attributes[name].syntax === 'points';
  return isTurned && (value as Polygon | undefined)?.length ? transpose(value as Polygon) : value;
}

/** The typed value of a setting that no stage has taken over, less the reader's changes. */
export function valueBeforeReader(item: Item, name: string): unknown {
  if (item.own.problems.has(name) || (item.parent && item.own.attributes[name].shared))
    return readMarkupOf(item)[name];
  const earlier = storeOf(item).journal.baseline.all.of(item);
  return name in earlier ? earlier[name] : givenValue(item, name);
}

/** What to write to a setting to take it back to stage 0. That is its attribute's text, unless a script has set it since. */
export function valueAtStageZero(item: Item, name: string): unknown {
  const [attribute, staged] = [markupOf(item)[name], stagedOf(item)];
  const isStaged = !!staged && name in staged.values;
  const covered = staged?.covered[name];
  if (isStaged && (!covered || covered.attribute !== attribute)) return attribute;
  const value = isStaged ? covered!.value : valueBeforeReader(item, name);
  return same(value, readMarkupOf(item)[name]) ? attribute : asWritten(item, name, value);
}

/** What changes in every frame of playback or of turning is left as the markup has it, since no view depends on it. */
const valuesAtStageZero = computedFor((item: Item): Values => {
  const settings = Object.entries(attributesOf(item)).flatMap(([name, { affects, shared }]) => {
    const isFleeting = affects === 'parameter' || affects === 'camera';
    const isLeaders = shared && item !== item.shared.root && name === 'points';
    if (name === 'stage' || isLeaders) return [];
    const value = isFleeting ? markupOf(item)[name] : valueAtStageZero(item, name);
    return value === undefined || value === null ? [] : [[name, value]];
  });
  return Object.fromEntries(settings);
}, hasSameEntries);

export const stageZeroOf = computedFor((store: Store): State => {
  const items = itemsIn(store);
  const blank = {
    own: mapOver(items, (item) => Settings.of(attributesOf(item))),
    staged: new Map(),
    shared: {},
    tMoved: false,
  };
  // Of the figures that give a shared setting, the root has the last word.
  return withChanges(blank, mapOver(items.toReversed(), valuesAtStageZero), 'written');
});
