import { propertyName } from '../../attributes/attribute.js';
import type { Values } from '../../attributes/attribute.js';
import type { Problem } from '../../attributes/problem.js';
import { same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { computed, signal } from '../../signals.js';
import type { PointEdit } from '../edits.js';
import { isFigure } from '../figure.js';
import type { Figure } from '../figure.js';
import { wholeTreeOf } from '../item.js';
import type { Item, SharedState, Update } from '../item.js';
import { RULES } from '../origins.js';
import type { Origin, Rule } from '../origins.js';
import { ChangeReporter } from './change-reporter.js';
import type { Difference } from './earlier-values.js';
import type { Step } from './history.js';
import { Journal } from './journal.js';
import { sharedByOverlay } from './overlay-parameters.js';
import { afterRestructuring } from './restructure.js';
import { Snapshot } from './snapshot.js';

interface Write {
  origin: Origin;
  /** The item that it is made through. */
  source: Item;
  changes: ReadonlyMap<Item, Values>;
  /** The write is refused unless these items work after it. */
  mustWork?: Item[];
  edit?: PointEdit;
  /** The step of the history that it undoes or redoes. */
  taken?: Step;
}

/** Between its beginning and its end, all edits are one, and the view stays. Ending it twice is harmless. */
export interface Gesture {
  end(): void;
}

function refusalOf({ changes, mustWork = [] }: Write): Problem | undefined {
  const problems = mustWork.map((item) => {
    const isChanged = ({ attribute }: Problem) => propertyName(attribute) in (changes.get(item) ?? {});
    return [...item.own.problems.values()].find(isChanged) ?? item.conflict;
  });
  return problems.find((problem) => problem);
}

const altersPicture = ({ item, attribute: { affects, shared } }: Difference, top: Item): boolean =>
  (affects === 'shape' || affects === 'drawing') && (shared || item.top === top);

const without = (values: Values, others: Values = {}): Values =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !(name in others)));

/** The store of an item's tree. */
export const storeOf = ({ top }: Item): Store => (top.state.store.value ??= new Store(top)) as Store;

/**
 * Makes every change to a tree of items, or to several that are linked by `for`, and holds what those share: points,
 * parameters, the history, what Reset returns to, and open gestures.
 */
export class Store implements SharedState {
  readonly state;
  journal = new Journal();
  /** What waits for the last gesture to end: the `change` event, and the figures whose views a script has outdated. */
  due: { change?: boolean; refits?: Set<Figure> } = {};

  constructor(root: Item) {
    this.state = {
      values: signal<Values>({}),
      tMoved: signal(false),
      /** Whether it was playback that moved `t` last. */
      tPlayed: signal(false),
      root: signal(root),
      /** The outermost item of each tree, in the order in which they fire events. */
      tops: signal<readonly Item[]>([root]),
      /** Each open gesture, with the item that it is made in. */
      gestures: signal<ReadonlyMap<Gesture, Item>>(new Map()),
    };
  }

  get values(): Values {
    return this.state.values.value;
  }

  get tMoved(): boolean {
    return this.state.tMoved.value;
  }

  get root(): Item {
    return this.state.root.value;
  }

  get trees(): Item[] {
    const { root } = this;
    return [root, ...this.state.tops.value.filter((top) => top !== root)];
  }

  readonly #busy = computed(() => this.state.gestures.value.size > 0);

  get busy(): boolean {
    return this.#busy.value;
  }

  readonly #members = computed(() =>
    this.state.tops.value.flatMap((top) => [...wholeTreeOf(top).slice(1), top]),
  );

  /** Every item. As an event bubbles, those in a tree come before its outermost. */
  get members(): readonly Item[] {
    return this.#members.value;
  }

  readonly #figures = computed(() => this.members.filter(isFigure));

  get figures(): Figure[] {
    return this.#figures.value;
  }

  /** What all its figures show while no points are given. */
  get sample(): Polygon {
    const { root } = this;
    return isFigure(root) ? root.sample : [];
  }

  /** The figures that have a plot of their own. */
  get #plotted(): Figure[] {
    return this.state.tops.value.filter(isFigure);
  }

  begin(item: Item): Gesture {
    if (!this.busy) for (const { fitting } of this.#plotted) fitting?.refitIfOutgrown();
    // By its end, the item may be in another store.
    const gesture: Gesture = { end: () => storeOf(item).end(gesture) };
    const { gestures } = this.state;
    gestures.value = new Map(gestures.value).set(gesture, item);
    return gesture;
  }

  end(gesture: Gesture): void {
    const others = new Map(this.state.gestures.value);
    if (!others.delete(gesture)) return;
    this.state.gestures.value = others;
    this.finish();
  }

  /** Closes the reader's edit, once no gesture is open. */
  finish(): void {
    if (this.busy) return;
    const { change, refits = [] } = this.due;
    this.due = {};
    this.journal.close();
    for (const { fitting } of refits) fitting?.refit();
    this.notify();
    if (change) afterRestructuring(() => this.figures.forEach(({ fire }) => fire({ type: 'change' })));
  }

  /** At once, if none is open. */
  refitAfterGestures(figure: Figure): void {
    if (this.busy) (this.due.refits ??= new Set()).add(figure);
    else figure.fitting?.refit();
  }

  /** Tells every item of a change that is no write. */
  notify(): void {
    afterRestructuring(this.#tellMembers);
  }

  readonly #tellMembers = (update?: Update): void => {
    for (const member of this.members) member.notify(update);
  };

  /** The one way to change a value. `RULES` says what follows. Returns why the write was refused, if it was. */
  write(write: Write): Problem | undefined {
    const gesture = RULES[write.origin].events === 'all' ? this.begin(write.source) : undefined;
    try {
      return this.#carryOut(write, RULES[write.origin]);
    } finally {
      gesture?.end();
    }
  }

  #carryOut(write: Write, rule: Rule): Problem | undefined {
    const { source, changes, edit, taken } = write;
    // Events need the shape. No other write builds it, so a script may take several from one good figure to the next.
    const mayFire =
      rule.events !== 'none' && [...changes.values()].some((change) => Object.keys(change).length);
    const reporter = mayFire && isFigure(source) ? new ChangeReporter(source, this.figures) : undefined;
    const undoable = rule.history === 'record' || rule.history === 'travel';
    const worked = undoable && new Map(this.figures.map(({ id, conflict }) => [id, !conflict]));
    if (rule.view === 'freeze') for (const { fitting } of this.#plotted) fitting?.freeze();
    const { authored } = source.state;
    if (write.origin === 'author') authored.value = { ...authored.value, ...changes.get(source) };

    const snapshot = new Snapshot(this.members, this.values);
    for (const [item, change] of changes) this.#assign(item, change, write.origin);
    const refusal = refusalOf(write);
    if (refusal) {
      this.state.values.value = snapshot.restore();
      return refusal;
    }

    const differences = snapshot.differencesTo(this.values);
    const isCorrection =
      rule.history === 'outdate' && this.journal.isCorrection(differences, () => this.sample);
    const origin = isCorrection ? 'correction' : write.origin;
    const movedT = (origin === 'viewer' || origin === 'playback') && 't' in (changes.get(source) ?? {});
    if (movedT || origin === 'playback') this.state.tMoved.value = true;
    if (movedT) this.state.tPlayed.value = origin === 'playback';
    if (rule.baseline === 'take-all') this.state.tMoved.value = false;
    if (rule.events === 'all' && differences.length) this.due.change = true;
    const step =
      reporter && worked ? { points: reporter.pointsBefore, worked, index: edit?.index, taken } : undefined;
    this.journal.note(origin, differences, step);
    this.#refit(RULES[origin], differences);

    this.#tellMembers({ origin, movedT });
    reporter?.firePointChanges(edit);
    reporter?.fireTChanges(this.figures, movedT);
    return undefined;
  }

  #assign(item: Item, change: Values, origin: Origin): void {
    // The markup is stage 0, and does not show where a later stage has a value of its own.
    if (origin === 'author') change = without(change, item.state.staged.value?.values);
    const [own, given] = item.own.with(change, RULES[origin].values, this.values);
    item.state.own.value = own;
    const shared = isFigure(item) && item.parent ? sharedByOverlay(item, given, origin) : given;
    const names = Object.keys(shared);
    if (!names.length) return;
    for (const other of this.figures) other.state.own.value = other.own.withoutProblems(names);
    for (const name of names) {
      if (!same(shared[name], this.values[name]))
        this.state.values.value = { ...this.values, [name]: shared[name] };
    }
  }

  #refit({ view }: Rule, differences: Difference[]): void {
    for (const figure of this.#plotted) {
      if (view === 'refit-all') figure.fitting?.refit();
      if (view === 'refit' && differences.some((difference) => altersPicture(difference, figure)))
        this.refitAfterGestures(figure);
    }
  }
}
