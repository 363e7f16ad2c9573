// What takes a figure from the stage that it shows to another, with the reader's edits as they are.
import type { Values } from '../../attributes/attribute.js';
import { same } from '../../geometry/vector.js';
import { isFigure, PARAMETERS } from '../figure.js';
import type { Figure } from '../figure.js';
import type { Item } from '../item.js';
import { isPartOfShape } from '../store/baseline.js';
import { storeOf } from '../store/store.js';
import { planAt } from './plan.js';
import type { Overrides, Plan } from './plan.js';
import { valueAtStageZero } from './stage-zero.js';
import { addValues, itemsIn, mapOver, presentState, withChanges } from './state.js';
import type { Changes, State } from './state.js';
import { Variant } from './variant.js';

/** A stage that names a setting changes it, even to the value that it had. */
function changedNames(item: Item, from: Overrides, to: Overrides): string[] {
  const [before = {}, after = {}] = [from.get(item), to.get(item)];
  return Object.keys({ ...before, ...after }).filter(
    (name) => before[name]?.stage !== after[name]?.stage || !same(before[name]?.value, after[name]?.value),
  );
}

/** What has to change with them: a new path brings its own points, and playback leaves `t` anywhere. */
function impliedNames({ own: { attributes } }: Item, names: string[]): string[] {
  const parameters = names.includes('autoplay') ? PARAMETERS.filter((name) => name in attributes) : [];
  return names.some((name) => attributes[name].impliesPoints) ? ['points', ...parameters] : parameters;
}

export const movesParameter = (changes: Changes): boolean =>
  [...changes.values()].some((change) => PARAMETERS.some((name) => name in change));

function stateAfter(figure: Figure, changes: Changes): State {
  const state = withChanges(presentState(storeOf(figure)), changes, 'written');
  return { ...state, tMoved: state.tMoved && !movesParameter(changes) };
}

/** Whether the reader's edits stand in the way, as a point that they have added does of a stage's weights. */
function breaksShape(figure: Figure, changes: Changes, plan: Plan): boolean {
  const store = storeOf(figure);
  const { twinOf } = new Variant(store, { value: stateAfter(figure, changes) });
  const isResized = (one: Figure) => twinOf(one).points.length !== one.points.length;
  return store.figures.some(
    (one) => isResized(one) || (twinOf(one).conflict && !plan.variant.twinOf(one).conflict),
  );
}

function editedShapeOf(item: Item): string[] {
  const names = Object.keys(storeOf(item).journal.baseline.all.of(item));
  return isFigure(item) ? names.filter((name) => isPartOfShape(item.own.attributes[name])) : [];
}

/** @param from The overrides that are in force. */
export function changesTo(figure: Figure, from: Overrides, plan: Plan): Changes {
  const changes = new Map<Item, Values>();
  const change = (item: Item, names: string[]) => {
    for (const name of names) {
      const override = plan.overrides.get(item)?.[name];
      addValues(changes, item, { [name]: override ? override.value : valueAtStageZero(item, name) });
    }
  };
  for (const item of new Set([...from.keys(), ...plan.overrides.keys()])) {
    const names = changedNames(item, from, plan.overrides);
    change(item, [...impliedNames(item, names), ...names]);
  }
  const edits = [...mapOver(itemsIn(figure.shared), editedShapeOf)].filter(([, names]) => names.length);
  if (changes.size && edits.length && breaksShape(figure, changes, plan))
    for (const [item, names] of edits) change(item, names);
  return changes;
}

/** The linked figures as they would be if the reader went to a stage now. */
export function variantAfter(figure: Figure, from: Overrides, number: number): Variant {
  const plan = planAt(figure, number);
  const state = stateAfter(figure, changesTo(figure, from, plan));
  const staged = new Map(state.staged);
  for (const item of itemsIn(figure.shared))
    if (item.top === figure) staged.set(item, plan.state.staged.get(item));
  return new Variant(storeOf(figure), { value: { ...state, staged } });
}
