import { same } from '../geometry/vector.js';
import type { Polygon } from '../geometry/vector.js';
import { propertyName } from '../items/attribute.js';
import type { Values } from '../items/attribute.js';
import { topOf } from '../items/children.js';
import { copy } from '../items/copy.js';
import type { PointEdit } from '../items/edits.js';
import type { Item, LinkedSet } from '../items/item.js';
import type { Problem } from '../items/problem.js';
import type { ValueForm } from '../items/settings.js';
import type { Plot } from '../plot/plot.js';
import type { Difference } from './earlier-values.js';
import type { StoreEvent } from './events.js';
import type { Step } from './history.js';
import { Journal } from './journal.js';
import { RULES } from './origins.js';
import type { Origin, Rule } from './origins.js';
import { Snapshot } from './snapshot.js';

/** What subscribers hear. It is empty if no write caused it. */
export interface Update {
  origin?: Origin;
  /** Whether the reader or playback has moved `t`. */
  movedT?: boolean;
}

export interface Member {
  store: Store;
  readonly item: Item;
  /** The plot that shows the item. */
  readonly plot: Plot;
  /** The values that `reset()` returns to, as the author gave them. */
  authored: Values;
  notify(update: Update): void;
  fire(event: StoreEvent): void;
}

interface Write {
  origin: Origin;
  /** The member that it is made through. */
  source: Member;
  changes: ReadonlyMap<Member, Values>;
  /** The write is refused unless these members work after it. */
  mustWork?: Member[];
  edit?: PointEdit;
  /** The step of the history that it undoes or redoes. */
  taken?: Step;
}

/** Between its beginning and its end, all edits are one, and the view stays. Ending it twice is harmless. */
export interface Gesture {
  end(): void;
}

function refusalOf({ changes, mustWork = [] }: Write): Problem | undefined {
  const problems = mustWork.map((member) => {
    const { own, conflict } = member.item;
    const isChanged = ({ attribute }: Problem) => propertyName(attribute) in (changes.get(member) ?? {});
    return [...own.problems.values()].find(isChanged) ?? conflict;
  });
  return problems.find((problem) => problem);
}

const isBoard = ({ item }: Member): boolean => !item.parent && !!item.own.values.drawable;

const altersPicture = ({ item: owner, attribute: { affects, shared } }: Difference, item: Item): boolean =>
  (affects === 'shape' || affects === 'drawing') && (shared || topOf(owner) === topOf(item));

/**
 * What linked figures share: points, parameters, history, what Reset returns to, and open gestures. Most have one member.
 * Its fields are not private, because `links.ts` hands them on, also between two copies of the library.
 */
export class Store implements LinkedSet {
  values: Values = {};
  tMoved = false;
  journal = new Journal();
  /** The open gestures, each with the member that it is made in. */
  gestures = new Map<Gesture, Member>();
  /** What waits for the last of them to end: the `change` event, and the plots that a script has outdated. */
  due: { change?: boolean; refits?: Set<Plot> } = {};
  /** In the order in which they fire events. */
  members: Member[];

  constructor(public root: Member) {
    this.members = [root];
  }

  get items(): Item[] {
    return this.members.map(({ item }) => item);
  }

  get hasBoard(): boolean {
    return this.members.some(isBoard);
  }

  get busy(): boolean {
    return this.gestures.size > 0;
  }

  begin(member: Member): Gesture {
    if (!this.busy) for (const { plot } of this.members) plot.refitIfOutgrown();
    const gesture = {
      end() {
        // By now the member may be in another store.
        if (member.store.gestures.delete(gesture)) member.store.finish();
      },
    };
    this.gestures.set(gesture, member);
    return gesture;
  }

  /** Closes the reader's edit, once no gesture is open. */
  finish(): void {
    if (this.busy) return;
    const { change, refits = [] } = this.due;
    this.due = {};
    this.journal.close();
    for (const plot of refits) plot.refit();
    this.notify({});
    if (change) this.#fire(() => ({ type: 'change' }));
  }

  /** At once, if none is open. */
  refitAfterGestures(plot: Plot): void {
    if (this.busy) (this.due.refits ??= new Set()).add(plot);
    else plot.refit();
  }

  notify(update: Update): void {
    for (const member of this.members) member.notify(update);
  }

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
    const { item } = source;
    // Events need the shape. No other write builds it, so a script may take several from one good figure to the next.
    const mayFire =
      rule.events !== 'none' && [...changes.values()].some((change) => Object.keys(change).length);
    const before = mayFire
      ? { points: new Map(this.members.map((member) => [member, member.item.points])), t: item.t }
      : undefined;
    const undoable = rule.history === 'record' || rule.history === 'travel';
    const worked = undoable && new Map(this.items.map(({ id, conflict }) => [id, !conflict]));
    if (rule.view === 'freeze') for (const { plot } of this.members) plot.freeze();

    const snapshot = new Snapshot(this.items, this.values);
    for (const [member, change] of changes) this.#assign(member.item, change, rule.values);
    const refusal = refusalOf(write);
    if (refusal) {
      this.values = snapshot.restore();
      return refusal;
    }

    const differences = snapshot.differencesTo(this.values);
    const origin =
      rule.history === 'outdate' && this.journal.isCorrection(differences, this.root.item.sample)
        ? 'correction'
        : write.origin;
    const movedT = (origin === 'viewer' || origin === 'playback') && 't' in (changes.get(source) ?? {});
    if (write.origin === 'author') source.authored = { ...source.authored, ...changes.get(source) };
    if (movedT || origin === 'playback') this.tMoved = true;
    if (rule.baseline === 'take-all') this.tMoved = false;
    if (rule.events === 'all' && differences.length) this.due.change = true;
    const context =
      before && worked
        ? { points: before.points.get(source)!, worked, index: edit?.index, taken }
        : undefined;
    this.journal.note(origin, differences, context);
    this.#refit(RULES[origin], differences);

    this.notify({ origin, movedT });
    if (before) this.#firePointChanges(before.points, edit);
    if (before && (movedT || before.t !== item.t)) {
      this.#fire((member) => ({ type: 't-change', detail: { t: member.item.t } }));
    }
    return undefined;
  }

  #assign(item: Item, change: Values, form: ValueForm): void {
    const [own, shared] = item.own.with(change, form, this.values);
    item.own = own;
    const names = Object.keys(shared);
    for (const other of this.items) other.own = other.own.withoutProblems(names);
    for (const name of names) {
      if (!same(shared[name], this.values[name])) this.values = { ...this.values, [name]: shared[name] };
    }
  }

  #refit({ view }: Rule, differences: Difference[]): void {
    for (const { item, plot } of this.members) {
      if (view === 'refit-all') plot.refit();
      if (view === 'refit' && differences.some((difference) => altersPicture(difference, item)))
        this.refitAfterGestures(plot);
    }
  }

  /** Each member whose points have changed fires. An overlay leaves that to the parent whose points it has. */
  #firePointChanges(before: Map<Member, Polygon>, { reason = 'move', index, removed }: PointEdit = {}): void {
    // A listener may change the points again, before the next member has fired.
    const changes = [...before]
      .filter(([{ item }, earlier]) => !item.borrowsPoints && !same(earlier, item.points))
      .map(([member]) => ({ member, points: member.item.points }));
    for (const { member, points } of changes) {
      const point = index === undefined ? null : (removed ?? points[index]);
      const detail = { reason, index: index ?? null, point: copy(point), points: copy(points) };
      member.fire({ type: 'point-change', detail });
    }
  }

  #fire(eventFor: (member: Member) => StoreEvent): void {
    for (const member of this.members) member.fire(eventFor(member));
  }
}
