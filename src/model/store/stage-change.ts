// Makes a change of stage. The core does not import it.
import type { Values } from '../../attributes/attribute.js';
import type { Item, Staged } from '../item.js';
import type { Difference } from './earlier-values.js';
import type { Step } from './history.js';
import { storeOf } from './store.js';
import type { Store } from './store.js';

export function setStaged(item: Item, staged: Staged | undefined): void {
  item.state.staged.value = staged;
}

/** Takes some settings out of the history, and out of what Reset returns to. The reader's other edits stay. */
export function forgetEdits(item: Item, names: string[]): void {
  const { journal } = storeOf(item);
  const settings = names.map((name) => ({ item, name, attribute: item.own.attributes[name] }) as Difference);
  const without = (steps: Step[]) =>
    steps
      .map((step) => ({ ...step, earlier: step.earlier.without(settings) }))
      .filter(({ earlier }) => [...earlier.byOwner.values()].some((values) => Object.keys(values).length));
  journal.close();
  journal.history.steps = {
    undo: without(journal.history.steps.undo),
    redo: without(journal.history.steps.redo),
  };
  journal.note('stage', settings);
}

/** @param movesT Whether it takes back what the reader or playback has done to a parameter. */
export function writeStage(source: Item, changes: ReadonlyMap<Item, Values>, movesT: boolean): void {
  for (const [item, change] of changes) forgetEdits(item, Object.keys(change));
  if (movesT) storeOf(source).state.tMoved.value = false;
  // A child that has left the figure has another store.
  for (const store of new Set<Store>([source, ...changes.keys()].map(storeOf))) {
    const own = new Map([...changes].filter(([item]) => storeOf(item) === store));
    store.write({ origin: 'stage', source, changes: own });
  }
}
