// Random edits, scripts, links, resets and undo, beside a model that keeps a whole copy of everything at each step.
import { it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { dragPoint, figure } from '../../../test/figures.js';
import { addEdit } from '../edits.js';
import { follow } from './links.js';
import { resetToAuthored, revertReadersChanges } from './resets.js';
import { canTravel, travel } from './undo.js';
import { applyEdit, write } from './write.js';

const TAGS = ['bezier-curve', 'deboor-spline', 'decasteljau-steps', 'interpolating-spline'];

/** Points that are no rounding of any others, and differ for each seed. */
const dataOf = (seed) =>
  Array.from({ length: 3 + (seed % 3) }, (_, i) => [10 * i + seed + 0.37, ((seed * (i + 3)) % 17) + 0.41]);

/** Each figure has a leader, and each linked set one record. */
class Model {
  leaders = TAGS.map(() => undefined);
  sets = TAGS.map((_, i) => ({
    points: dataOf(i),
    undo: [],
    redo: [],
    baseline: undefined,
    edited: undefined,
  }));

  rootOf(i) {
    return this.leaders[i] === undefined ? i : this.rootOf(this.leaders[i]);
  }

  follows(i, other) {
    return i === other || (this.leaders[i] !== undefined && this.follows(this.leaders[i], other));
  }

  setOf(i) {
    return this.sets[this.rootOf(i)];
  }

  link(i, leader) {
    const own = (this.sets[i] = structuredClone(this.setOf(i)));
    this.leaders[i] = leader;
    if (leader === undefined) return;
    const theirs = this.setOf(leader);
    const isFresh = ({ undo, redo }) => !undo.length && !redo.length;
    if (isFresh(theirs) && !isFresh(own) && String(own.points) === String(theirs.points)) {
      Object.assign(theirs, own, { baseline: theirs.baseline ?? own.baseline });
    }
  }

  /** Returns whether the points changed. */
  edit(i, points, edited) {
    const set = this.setOf(i);
    if (String(points) === String(set.points)) return false;
    Object.assign(set, {
      undo: [...set.undo, set.points],
      redo: [],
      baseline: set.baseline ?? set.points,
      points,
      edited,
    });
    return true;
  }

  travel(i, from, to) {
    const set = this.setOf(i);
    if (!set[from].length) return false;
    set[to].push(set.points);
    Object.assign(set, { baseline: set.baseline ?? set.points, points: set[from].pop(), edited: undefined });
    return true;
  }

  reset(i, points) {
    const changed = this.edit(i, points);
    this.setOf(i).baseline = undefined;
    return changed;
  }
}

/** Each does one thing to figure `i` and to the model, and returns whether a `change` is due. `n` is new each time. */
const ACTIONS = {
  drag(figures, model, i, pick, n) {
    const { points } = model.setOf(i);
    const index = pick % points.length;
    dragPoint(figures[i], index, [0.5, 0.5], [n + 0.3, 0.6]);
    return model.edit(i, points.with(index, [n + 0.3, 0.6]), index);
  },
  add(figures, model, i, pick, n) {
    const { points } = model.setOf(i);
    const index = pick % (points.length + 1);
    applyEdit(figures[i], addEdit(figures[i], index, [n + 0.3, 7.6]));
    return model.edit(i, points.toSpliced(index, 0, [n + 0.3, 7.6]), index);
  },
  correct(figures, model, i) {
    const set = model.setOf(i);
    if (set.edited === undefined) return;
    set.points = set.points.with(set.edited, set.points[set.edited].map(Math.round));
    write(figures[i], 'script', { points: set.points });
  },
  replace(figures, model, i, _pick, n) {
    write(figures[i], 'script', { points: dataOf(n) });
    Object.assign(model.setOf(i), {
      points: dataOf(n),
      undo: [],
      redo: [],
      baseline: undefined,
      edited: undefined,
    });
  },
  unrelated: (figures, _model, i, pick) =>
    void write(figures[i], 'script', { label: `${pick}`, points: figures[i].points }),
  undo: (figures, model, i) => (travel(figures[i], 'undo'), model.travel(i, 'undo', 'redo')),
  redo: (figures, model, i) => (travel(figures[i], 'redo'), model.travel(i, 'redo', 'undo')),
  revert(figures, model, i) {
    const { baseline, points } = model.setOf(i);
    revertReadersChanges(figures[i]);
    return model.reset(i, baseline ?? points);
  },
  reset(figures, model, i) {
    for (const member of figures) write(member, 'script', { label: '' });
    resetToAuthored(figures[i]);
    return model.reset(i, dataOf(model.rootOf(i)));
  },
  link(figures, model, i, pick) {
    const wanted = pick % TAGS.length;
    const leader = model.follows(wanted, i) ? undefined : wanted;
    follow(figures[i], figures[leader]);
    model.link(i, leader);
  },
};

const names = [...Object.keys(ACTIONS), 'drag', 'undo', 'undo', 'link', 'correct'];
const step = fc.tuple(fc.constantFrom(...names), fc.nat(TAGS.length - 1), fc.nat(20));

it('the store agrees with a simple model through any mix of edits, scripts, links and undo', () => {
  let undone = 0;
  const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    const figures = TAGS.map((tag, i) => figure(tag, { points: dataOf(i) }));
    const model = new Model();
    steps.forEach(([name, i, pick], n) => {
      const changed = ACTIONS[name](figures, model, i, pick, 100 + n);
      if (changed && name === 'undo') undone++;
      const actual = figures.map((each) => [
        each.points,
        canTravel(each, 'undo'),
        canTravel(each, 'redo'),
        each.problems.length,
        each.heard.splice(0).filter(({ type }) => type === 'change').length,
      ]);
      const expected = figures.map((_, k) => {
        const { points, undo, redo } = model.setOf(k);
        return [
          points,
          undo.length > 0,
          redo.length > 0,
          0,
          changed && model.rootOf(k) === model.rootOf(i) ? 1 : 0,
        ];
      });
      expect(JSON.stringify(actual)).to.equal(JSON.stringify(expected));
    });
  });
  fc.assert(property, { seed: 1959, numRuns: 120 });
  expect(undone).to.be.above(60);
});
