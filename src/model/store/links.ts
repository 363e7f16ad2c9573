// Figures that are linked by `for`, however indirectly, have one store.
import type { Values } from '../../attributes/attribute.js';
import { same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import type { Figure } from '../figure.js';
import { restructure } from './restructure.js';
import { Store, storeOf } from './store.js';

function linkedTo(figure: Figure): Figure[] {
  const linked = new Set([figure]);
  // Iteration also visits what is added on the way.
  for (const member of linked) {
    for (const other of [member.leader ?? member, ...member.followers]) linked.add(other);
  }
  return [...linked];
}

/** Hands those open gestures over whose items are in the other store now. */
export function moveGestures(from: Store, to: Store): void {
  const open = [...from.state.gestures.value];
  const moving = open.filter(([, item]) => from !== to && storeOf(item) === to);
  if (!moving.length) return;
  from.state.gestures.value = new Map(open.filter((gesture) => !moving.includes(gesture)));
  to.state.gestures.value = new Map([...to.state.gestures.value, ...moving]);
}

/** Makes `figures` the trees of `store`, with their open gestures. */
function moveInto(store: Store, figures: Figure[]): void {
  const formerStores = new Set(figures.map(storeOf));
  for (const figure of figures) figure.state.store.value = store;
  for (const former of formerStores) moveGestures(former, store);
  store.state.tops.value = figures;
  // In a cycle, every figure has a leader.
  store.state.root.value =
    figures.find(({ leader }) => !leader) ?? figures.find(({ authored }) => authored.points) ?? figures[0];
}

const pointsIn = ({ root }: Store): Polygon => (root as Figure).points;

/** The figures that leave take along the values that they show, and a history of their own. */
function split(leaving: Figure[], staying: Figure[]): void {
  const store = storeOf(staying[0]);
  const theirs = new Store(leaving[0]);
  theirs.state.values.value = { ...store.values, points: pointsIn(store) };
  theirs.state.tMoved.value = store.tMoved;
  theirs.journal = store.journal.withSample(store.sample);
  theirs.due = { ...store.due };
  moveInto(theirs, leaving);
  moveInto(store, staying);
  for (const each of [store, theirs]) each.finish();
}

const givenOnly = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** All get the points of `kept`, and its parameters where it has any. */
function merge(kept: Store, dropped: Store, figures: Figure[]): void {
  const samePoints = same(pointsIn(kept), pointsIn(dropped));
  // A leader that is made anew, with the points that its followers show, does not cost them their history.
  if (samePoints) kept.journal.adopt(dropped.journal.withSample(dropped.sample));
  kept.state.values.value = { ...dropped.values, ...givenOnly(kept.values), points: kept.values.points };
  kept.state.tMoved.value ||= dropped.tMoved;
  kept.due.change ||= dropped.due.change;
  for (const figure of dropped.trees as Figure[]) {
    figure.state.own.value = figure.own.withoutProblems(['points', ...Object.keys(givenOnly(kept.values))]);
    if (!samePoints) figure.fitting?.refit();
  }
  moveInto(kept, figures);
}

function leave(figure: Figure, leader: Figure): void {
  leader.followers.delete(figure);
  figure.state.leader.value = undefined;
  const leaving = linkedTo(figure);
  if (leaving.includes(leader)) moveInto(storeOf(figure), leaving);
  else split(leaving, linkedTo(leader));
}

function join(figure: Figure, leader: Figure): void {
  figure.state.leader.value = leader;
  leader.followers.add(figure);
  const figures = linkedTo(figure);
  const [own, theirs] = [storeOf(figure), storeOf(leader)];
  // In a chain or a cycle, figures that still wait for their own leader have no points to offer.
  const waiting = !theirs.values.points && theirs.root.settings.for;
  if (own === theirs) moveInto(own, figures);
  else if (waiting) merge(own, theirs, figures);
  else merge(theirs, own, figures);
}

/** Makes a figure share the store of `leader`; without one, it stops sharing. */
export function follow(figure: Figure, leader: Figure | undefined): void {
  restructure(() => {
    if (figure.leader) leave(figure, figure.leader);
    if (leader) join(figure, leader);
    storeOf(figure).notify();
  });
}
