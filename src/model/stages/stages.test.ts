import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { dragPoint, figure, plotOf, pointsOf } from '../../../test/figures.js';
import { CHILD_ITEMS } from '../../children/items.js';
import { MAX_STAGES } from '../../limits.js';
import { writeSVG } from '../../scene/svg.js';
import { problemsOf } from '../problems.js';
import { identify, setChildren } from '../store/children.js';
import { follow } from '../store/links.js';
import { readersChanges } from '../store/readers-changes.js';
import { resetToAuthored, revertReadersChanges } from '../store/resets.js';
import { canTravel, travel } from '../store/undo.js';
import { applyEdit, moveT, write } from '../store/write.js';
import { stageOf, stagesOf } from '../tree.js';
import { warningsOf } from '../warnings.js';
import { readAssignments, writeAssignment } from './assignments.js';
import { stageValuesOf } from './attributes.js';

const CUBIC = '0,0 1,4 2,5 3,0';
const OTHER = '0,0 2,3 5,3 6,-1';

function child(tag, { id = '', hidden = false, ...values }) {
  const item = tag in CHILD_ITEMS ? new CHILD_ITEMS[tag]() : figure(tag);
  write(item, 'author', tag === 'curve-stage' ? stageValuesOf(values) : values);
  identify(item, id, hidden);
  return item;
}

function staged(tag, values, stages, others = []) {
  const made = figure(tag, values);
  setChildren(made, [...others, ...stages.map((stage) => child('curve-stage', stage))]);
  return made;
}

const go = (shown, ...stages) => stages.forEach((stage) => write(shown, 'script', { stage }));
const messages = (find, shown) =>
  stagesOf(shown).flatMap((stage) => find(stage).map(({ message }) => message));
const pictureOf = (shown) => writeSVG(plotOf(shown).stillScene(), '');

describe('a stage', () => {
  const LAYERS = ['hull', 'tangent', 'trace', 'labels', 'polygon', 'point'];
  const some = (record) => fc.record(record, { requiredKeys: [] });
  const values = some({
    points: fc.constantFrom(CUBIC, OTHER, '-2,1 1,5 3,-2 9,4'),
    t: fc.constantFrom('0', '1/3', '0.9', ''),
    weights: fc.constantFrom('1 3 1 1', '2 1 0.5 1', ''),
    color: fc.constantFrom('red', ''),
    dashed: fc.constantFrom('', 'false'),
    pointLabels: fc.constantFrom('A B C D', ''),
  });
  const parts = fc.subarray([...LAYERS, 'note', 'other']);
  const sets = some({
    k: fc.constantFrom('0.1', '0.8'),
    degree: fc.constantFrom('1', '2'),
    text: fc.constantFrom('a; b', 'c'),
  });
  const stage = fc.record({ values, show: parts, hide: parts, sets });

  const childrenWith = ({ k = '0.5', degree = '3', text = 'here' }, hidden) => [
    child('curve-variable', { name: 'k', value: k }),
    child('curve-mark', { id: 'note', at: 'point(k)', text, hidden: hidden.has('note') }),
    child('deboor-spline', { id: 'other', overlay: '', degree, hidden: hidden.has('other') }),
  ];
  const NAMES = { k: 'k', degree: 'other.degree', text: 'note.text' };
  const attributesOf = ({ values, show, hide, sets }) => ({
    ...values,
    show,
    hide,
    set: Object.entries(sets)
      .map(([name, value]) => `${NAMES[name]} = ${value}`)
      .join('; '),
  });

  /** Markup with no stages, in which the last stage to speak of anything decides it. */
  function writtenAlone(tag, first, stages) {
    const isOn = new Map([['note', false]]);
    for (const { show, hide } of stages)
      for (const part of [...show, ...hide]) isOn.set(part, !hide.includes(part));
    const those = (state) => [...isOn.keys()].filter((part) => isOn.get(part) === state);
    const [show, hide] = [true, false].map((state) => those(state).filter((part) => LAYERS.includes(part)));
    const given = Object.assign({}, first, ...stages.map(({ values }) => values), { show, hide });
    return staged(
      tag,
      given,
      [],
      childrenWith(Object.assign({}, ...stages.map(({ sets }) => sets)), new Set(those(false))),
    );
  }

  it('is the figure that markup for it alone gives, by any path', () => {
    const tags = fc.constantFrom('bezier-curve', 'decasteljau-steps', 'deboor-spline');
    const paths = fc.array(fc.nat(5), { minLength: 1, maxLength: 6 });
    const property = fc.property(
      tags,
      values,
      fc.array(stage, { minLength: 5, maxLength: 5 }),
      paths,
      (tag, own, stages, path) => {
        const first = { points: CUBIC, view: '-3 -3 10 6', ...own };
        const shown = staged(tag, first, stages.map(attributesOf), childrenWith({}, new Set(['note'])));
        for (const number of path) {
          go(shown, number);
          expect(pictureOf(shown)).to.equal(pictureOf(writtenAlone(tag, first, stages.slice(0, number))));
        }
        expect(shown.heard).to.deep.equal([]);
        expect(canTravel(shown, 'undo')).to.equal(false);
        expect(readersChanges(shown)).to.deep.equal([]);
      },
    );
    fc.assert(property, { seed: 25, numRuns: 60 });
  });

  it('has the view of all the others, unless it sets one', () => {
    const far = child('curve-mark', { id: 'far', at: '20,-9', hidden: true });
    const stages = [{ points: OTHER }, { show: 'far ruler' }, { legend: 'a cubic' }, { view: '0 0 1 1' }];
    const shown = staged('bezier-curve', { points: CUBIC }, stages, [far]);
    const follower = figure('decasteljau-steps', {}, shown);
    const keysOf = (one) =>
      [0, 1, 2, 3, 4].map((number) => (go(shown, number), String(plotOf(one).view.key)));
    expect(new Set(keysOf(shown).slice(0, 4)).size).to.equal(1);
    expect(new Set(keysOf(shown)).size).to.equal(2);
    expect(new Set(keysOf(follower)).size).to.equal(1);
    go(shown, 0);
    const [x, y] = plotOf(shown).view.toPixel([20, -9]);
    expect(x < 640 && y < 365).to.equal(true);
  });

  it('shows a change of the markup at once, where no stage covers it', () => {
    const shown = staged('bezier-curve', { points: CUBIC, t: '0.1', stage: '1' }, [{ t: '0.7' }]);
    write(shown, 'author', { t: '0.2', points: OTHER });
    expect([shown.t, pointsOf(shown)]).to.deep.equal([0.7, OTHER]);
    write(stagesOf(shown)[0], 'author', stageValuesOf({ t: '0.8' }));
    expect(shown.t).to.equal(0.8);
    setChildren(shown, []);
    expect([shown.t, stageOf(shown)]).to.deep.equal([0.2, 0]);
  });

  it("gives back what a script had set, whatever the matrix's layout", () => {
    const shown = staged('bezier-curve', { pointsIn: 'columns', points: '[0 1; 0 4]' }, [
      { points: '[0 2; 1 3]' },
    ]);
    write(shown, 'script', {
      points: [
        { x: 5, y: 6 },
        { x: 7, y: 8 },
      ],
    });
    go(shown, 1);
    expect(pointsOf(shown)).to.equal('0,1 2,3');
    go(shown, 0);
    expect(pointsOf(shown)).to.equal('5,6 7,8');
  });

  it('of a follower moves the points and variables that it shares, also if its leader comes later', () => {
    const [variable, own] = [0, 1].map(() => child('curve-variable', { name: 'k', value: '0.1' }));
    const leader = staged('bezier-curve', { points: CUBIC, t: '0.3' }, [], [variable]);
    const follower = staged(
      'bezier-curve',
      { for: 'leader', stage: '1' },
      [{ points: OTHER, t: '1', set: 'k=0.9' }],
      [own],
    );
    follow(follower, leader);
    expect([pointsOf(leader), leader.t, variable.value]).to.deep.equal([OTHER, 1, 0.9]);
    go(follower, 0);
    expect([pointsOf(leader), leader.t, variable.value, own.value]).to.deep.equal([CUBIC, 0.3, 0.1, 0.1]);
  });
});

describe("the reader's edit", () => {
  const stages = [{ t: '0.2' }, { points: OTHER }, { weights: '1 2 2 1' }];

  it('lasts, with its undo, until a stage changes that setting', () => {
    const shown = staged('bezier-curve', { points: CUBIC }, stages.slice(0, 2));
    applyEdit(shown, { change: { weights: [1, 5, 1, 1] } });
    dragPoint(shown, 1, [1, 1]);
    go(shown, 1);
    expect(shown.points[1]).to.deep.equal([1, 1]);
    go(shown, 2);
    expect(pointsOf(shown)).to.equal(OTHER);
    dragPoint(shown, 0, [-1, -1]);
    go(shown, 1);
    expect([pointsOf(shown), shown.settings.weights]).to.deep.equal([CUBIC, [1, 5, 1, 1]]);
    travel(shown, 'undo');
    expect([pointsOf(shown), shown.settings.weights, stageOf(shown)]).to.deep.equal([CUBIC, undefined, 1]);
    expect(canTravel(shown, 'undo')).to.equal(false);
  });

  it('of t goes, and so does the point that it has brought', () => {
    const shown = staged('bezier-curve', { points: CUBIC }, stages);
    const before = pictureOf(shown);
    moveT(shown, 'viewer', 0.9);
    go(shown, 1, 0);
    expect([shown.t, pictureOf(shown)]).to.deep.equal([0.5, before]);
  });

  it('goes where a stage would not fit it', () => {
    const shown = staged('bezier-curve', { points: CUBIC, drawable: '', stage: '2' }, stages);
    applyEdit(shown, { reason: 'add', index: 4, change: { points: [...shown.points, [9, 9]] } });
    go(shown, 3);
    expect([pointsOf(shown), problemsOf(shown)]).to.deep.equal([OTHER, []]);
  });

  it('is taken back to the stage by Reset, and to the markup by reset()', () => {
    const shown = staged('bezier-curve', { points: CUBIC }, stages);
    go(shown, 2);
    dragPoint(shown, 1, [1, 1]);
    revertReadersChanges(shown);
    expect([pointsOf(shown), stageOf(shown)]).to.deep.equal([OTHER, 2]);
    resetToAuthored(shown);
    expect([pointsOf(shown), stageOf(shown)]).to.deep.equal([CUBIC, 0]);
    travel(shown, 'undo');
    expect([pointsOf(shown), stageOf(shown)]).to.deep.equal([CUBIC, 0]);
  });
});

describe('a wrong stage', () => {
  const others = () => [
    child('curve-mark', { id: 'note', at: 'P0' }),
    child('curve-variable', { name: 'k' }),
  ];
  for (const [wrong, expected] of [
    [{ show: 'hul' }, /show: "hul" is neither.*Did you mean "hull"/],
    [{ hide: 'notes' }, /hide: "notes" is neither.*Did you mean "note"/],
    [{ colour: 'red' }, /colour: bezier-curve has no attribute "colour". Did you mean "color"/],
    [{ knots: '0 1' }, /knots: bezier-curve has no attribute/],
    [{ points: '0,0 1,x' }, /points: .*"x"/],
    [{ weights: '1 2' }, /weights: found 2 weights/],
    [{ highlight: '9' }, /highlight: "9" is no index/],
    [{ glide: 'slow' }, /glide: .*"slow"/],
    [{ set: 'n = 2' }, /set: there is no variable "n"/],
    [{ set: 't = 1' }, /set: "t" is no variable. Give the stage the attribute t="1"/],
    [{ set: 'k' }, /set: cannot read "k"/],
    [{ set: 'k = big' }, /set: curve-variable 1: value: .*"big"/],
    [{ set: 'nota.text = a' }, /set: no child has the id "nota"/],
    [{ set: 'note.alpha = 1' }, /set: curve-mark has no attribute "alpha"/],
    [{ set: 'note.at = Z' }, /set: curve-mark "note": at: .*"Z"/],
  ]) {
    it(`with ${JSON.stringify(wrong)} is named, and all the rest works`, () => {
      const shown = staged(
        'bezier-curve',
        { points: CUBIC },
        [{}, { ...wrong, t: '0.1' }, { color: 'red' }],
        others(),
      );
      const [message, ...more] = messages(problemsOf, shown);
      expect(message)
        .to.match(/^curve-stage 2: /)
        .and.to.match(expected);
      expect(more).to.deep.equal([]);
      go(shown, 3);
      expect([shown.t, shown.settings.color, pointsOf(shown)]).to.deep.equal([0.1, 'red', CUBIC]);
      expect([shown, ...shown.children.slice(0, 2)].flatMap(problemsOf)).to.deep.equal([]);
    });
  }

  it('only warns of what no stage changes, and of an id that is a layer', () => {
    const hull = child('curve-mark', { id: 'hull', at: 'P0', hidden: true });
    const shown = staged(
      'bezier-curve',
      { stage: '1' },
      [{ name: 'a', show: 'hull', class: 'x', 'data-a': '' }, { show: '#hull' }],
      [hull],
    );
    expect(messages(problemsOf, shown)).to.deep.equal([]);
    expect(messages(warningsOf, shown).map((text) => text.split(': ')[1])).to.deep.equal(['name', 'show']);
    expect([shown.layers.has('hull'), hull.hidden, shown.settings.name]).to.deep.equal([true, true, '']);
    go(shown, 2);
    expect(hull.hidden).to.equal(false);
  });

  it('past the limit is named once', () => {
    const many = Array.from({ length: MAX_STAGES + 5 }, (_, i) => ({ t: (i + 1) / 1000 }));
    const shown = staged('bezier-curve', { stage: '999' }, many);
    expect(shown.t).to.equal(MAX_STAGES / 1000);
    expect(shown.children.flatMap(problemsOf).map(({ message }) => message)).to.deep.equal([
      `curve-stage ${MAX_STAGES + 1}: it is over the limit of ${MAX_STAGES} stages. Divide them between two figures.`,
    ]);
  });
});

describe('set', () => {
  it('keeps a ; that starts no assignment, or is in quotes', () => {
    const { assignments, rest } = readAssignments(
      `k=2 ;o.points = 0,0; 1,2; m.text = 'a; b = c'; m.at = t=0.3;`,
    );
    expect(assignments.map(({ value }) => value)).to.deep.equal(['2', '0,0; 1,2', 'a; b = c', 't=0.3']);
    expect(rest).to.equal('');
    expect(readAssignments(assignments.map(writeAssignment).join('; ')).assignments).to.deep.equal(
      assignments,
    );
  });
});
