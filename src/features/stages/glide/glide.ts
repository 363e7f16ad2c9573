// The way of some linked figures from one stage to another. Numbers move. All else is a blend of keyframes, each of
// which is the figures as they were at a stage, but with the numbers of the moment.
import type { Values } from '../../../attributes/attribute.js';
import { hasSameEntries, same } from '../../../geometry/vector.js';
import { impliedSettings } from '../../../model/edits.js';
import { isFigure, PARAMETERS } from '../../../model/figure.js';
import type { Item } from '../../../model/item.js';
import { addValues, itemsIn, mapOver, presentState, withChanges } from '../../../model/stages/state.js';
import type { State } from '../../../model/stages/state.js';
import { Variant } from '../../../model/stages/variant.js';
import type { Store } from '../../../model/store/store.js';
import { computed, signal } from '../../../signals.js';
import { canMix, mixValues, numbersOf, startOfTurn } from './values.js';

/** Linked figures at rest. */
export interface Still {
  state: State;
  numbers: ReadonlyMap<Item, Values>;
  /** What has to be given along with other points. */
  implied: ReadonlyMap<Item, Values>;
  hidden: Item[];
}

/** What is on the screen as a glide begins. */
export interface Start {
  numbers: ReadonlyMap<Item, Values>;
  /** Their weights add up to 1. There are several if another glide is cut short. */
  stills: { still: Still; weight: number }[];
}

export interface Keyframe {
  still: Still;
  variant: Variant;
  /** Its weight as the glide begins. */
  startWeight: number;
}

interface Move {
  item: Item;
  name: string;
  from: unknown;
  to: unknown;
}

/** No mixture of two whole numbers is whole at this share. */
const TRIAL_SHARE = 1 / Math.PI;
/** A reader who clicks fast leaves many keyframes behind. Only the strongest go on. */
const MOST_EARLIER = 3;

export function stillOf(store: Store): Still {
  const items = itemsIn(store);
  return {
    state: presentState(store),
    numbers: mapOver(items, numbersOf),
    implied: mapOver(items, (item) => (isFigure(item) ? impliedSettings(item) : {})),
    hidden: items.filter(({ hidden }) => hidden),
  };
}

function stateOn(moves: Move[], { state, numbers, implied }: Still, share: number): State {
  const changes = new Map<Item, Values>();
  for (const { item, name, from, to } of moves) {
    if (!canMix(numbers.get(item)?.[name], to)) continue;
    addValues(changes, item, {
      ...(name === 'points' && implied.get(item)),
      [name]: mixValues(from, to, share),
    });
  }
  return withChanges(state, changes, 'held');
}

function movesBetween(start: Start, end: Still): Move[] {
  return [...end.numbers].flatMap(([item, numbers]) =>
    Object.entries(numbers).flatMap(([name, to]) => {
      const from = start.numbers.get(item)?.[name];
      if (same(from, to) || !canMix(from, to)) return [];
      return { item, name, from: name === 'azimuth' ? startOfTurn(from as number, to as number) : from, to };
    }),
  );
}

/** A degree or a count has no values in between, and neither has a variable that stands for one. */
function possibleMoves(store: Store, end: Still, moves: Move[]): Move[] {
  const working = itemsIn(store).filter(({ problems }) => !problems.length);
  const isPossible = (some: Move[]) => {
    const { twinOf } = new Variant(store, { value: stateOn(some, end, TRIAL_SHARE) });
    return working.every((item) => !twinOf(item).problems.length);
  };
  return !moves.length || isPossible(moves) ? moves : moves.filter((move) => isPossible([move]));
}

/** Whether the moves are all that tells one still from another, so that nothing has to fade. */
function differsOnlyBy(moves: Move[], a: Still, b: Still): boolean {
  const isMoved = (item: Item, name: string) =>
    moves.some(
      (move) => move.item === item && move.name === name && canMix(a.numbers.get(item)?.[name], move.to),
    );
  const isAlike = (item: Item) =>
    Object.entries(item.own.attributes).every(([name, { affects, shared }]) => {
      if (affects === 'behaviour' || affects === 'parameter' || name === 'view' || isMoved(item, name))
        return true;
      const [one, other] = [a, b].map((still) =>
        shared ? still.numbers.get(item) : still.state.own.get(item)?.values,
      );
      return same(one?.[name], other?.[name]);
    });
  return (
    same(a.hidden, b.hidden) && a.state.tMoved === b.state.tMoved && [...b.state.own.keys()].every(isAlike)
  );
}

export class Glide {
  /** The share of its time that has passed. */
  readonly time = signal(0);
  /** The last is that of the new stage. */
  readonly keyframes: Keyframe[];
  readonly #moves: Move[];

  /** The figures of the store have their new settings already. */
  constructor(
    readonly store: Store,
    start: Start,
  ) {
    const end = stillOf(store);
    this.#moves = possibleMoves(store, end, movesBetween(start, end));
    const earlier = start.stills
      .filter(({ still }) => !differsOnlyBy(this.#moves, still, end))
      .sort((a, b) => a.weight - b.weight)
      .slice(-MOST_EARLIER);
    const left = earlier.reduce((rest, { weight }) => rest - weight, 1);
    this.keyframes = [...earlier, { still: end, weight: left }].map(({ still, weight }) => ({
      still,
      startWeight: weight,
      variant: new Variant(
        store,
        computed(() => this.#stateOf(still)),
      ),
    }));
  }

  /** The share of the way. It starts and ends gently. */
  get share(): number {
    return this.time.value ** 2 * (3 - 2 * this.time.value);
  }

  get last(): Keyframe {
    return this.keyframes.at(-1)!;
  }

  weightOf(keyframe: Keyframe): number {
    return keyframe.startWeight * (1 - this.time.value) + (keyframe === this.last ? this.time.value : 0);
  }

  /** Whether something other than playback has changed the figures since it began. */
  get isOutdated(): boolean {
    const { store, last } = this;
    const { own, shared } = last.still.state;
    const items = itemsIn(store);
    const isKept = (item: Item) =>
      own.has(item) &&
      hasSameEntries(item.own.values, own.get(item)!.values, 'stage') &&
      item.hidden === last.still.hidden.includes(item);
    const moved = ['points', ...PARAMETERS.filter((name) => this.#moves.some((move) => move.name === name))];
    const isShared = (name: string) => store.values[name] === shared[name];
    return store.busy || items.length !== own.size || !items.every(isKept) || !moved.every(isShared);
  }

  /** For a glide that cuts it short. */
  present(): Start {
    const { twinOf } = this.last.variant;
    return {
      numbers: mapOver(itemsIn(this.store), (item) => numbersOf(twinOf(item))),
      stills: this.keyframes.map((keyframe) => ({ still: keyframe.still, weight: this.weightOf(keyframe) })),
    };
  }

  /** Playback goes on under a glide. */
  #stateOf(still: Still): State {
    const { t, u, v } = this.store.values;
    const state = { ...still.state, shared: { ...still.state.shared, t, u, v } };
    return stateOn(this.#moves, { ...still, state }, this.#moves.length ? this.share : 0);
  }
}
