import { expect } from '@open-wc/testing';
import {
  all,
  center,
  drag,
  handleAt,
  listen,
  mount,
  parts,
  press,
  restMouse,
  screenMap,
  shifted,
  text,
} from '../../../test/support.js';
import '../../index.js';

afterEach(restMouse);

const CUBIC = 'points="0,0 1,4 5,4 6,0" point-labels="A B C D"';
const curve = (content, attributes = '') => `<bezier-curve ${CUBIC} ${attributes}>${content}</bezier-curve>`;
const point = (attributes) => `<curve-point ${attributes}></curve-point>`;
const variable = (attributes) => `<curve-variable ${attributes}></curve-variable>`;
const shownError = (figure) => parts(figure, 'error').map(text).join(' ');

describe('curve-point', () => {
  it('follows a drag, with the mark that measures it', async () => {
    const [figure] = await mount(
      curve(
        `${point('name="M" at="(A + B)/2"')}<curve-mark at="A M" text="d =" of="distance(A, M)"></curve-mark>`,
        'snap="1"',
      ),
    );
    await drag(handleAt(figure, 1), screenMap(figure)([3, 4]));
    expect(figure.children[0].value).to.deep.equal([1.5, 2]);
    expect(all(figure, 'text').map(text)).to.include.members(['M', 'd =', '2.500']);
    expect(parts(figure, 'plot')[0].getAttribute('aria-label')).to.contain('d = 2.500');
  });

  for (const [at, words] of [
    ['(A + Bb)/2', ['"(A + Bb)/2"', 'character 6', 'Did you mean "B"?']],
    ['distanse(A, B) A', ['Did you mean "distance"?']],
    ['A B', ['multiplies two points']],
    ['A + 1', ['a point on one side and a number']],
    ['length(A) B', ['norm(A)']],
    ['distance(A, B)', ['is a number, and a point is needed']],
    ['blossom(0, 1)', ['takes 3 arguments']],
    ['(1, 2, t)', ['3 coordinates']],
    [`${'('.repeat(200)}A${')'.repeat(200)}`, ['nested deeper']],
  ])
    it(`says what is wrong with ${at.slice(0, 20)}, and the rest works`, async () => {
      const [figure] = await mount(curve(point(`at="${at}"`) + point('at="2B"')));
      for (const word of words) expect(shownError(figure)).to.contain(word);
      expect([...figure.children].map(({ value }) => value)).to.deep.equal([null, [2, 8]]);
    });

  it('names a circle, also through an overlay, and recovers', async () => {
    const [figure] = await mount(
      curve(`${point('name="M" at="o.point(0.5)"')}<bezier-curve id="o" overlay at="A M"></bezier-curve>`),
    );
    expect(shownError(figure)).to.contain('M needs o needs M');
    figure.children[1].at = 'A C';
    await figure.updateComplete;
    expect([shownError(figure), figure.children[0].value]).to.deep.equal(['', [2.5, 2]]);
  });

  it('has no value, and no error, at the meet of parallels', async () => {
    const [figure] = await mount(
      curve(`${point('name="X" at="meet(A, D, B, C)"')}<bezier-curve overlay at="A X"></bezier-curve>`),
    );
    expect([shownError(figure), figure.children[0].value, figure.children[1].points]).to.deep.equal([
      '',
      null,
      [],
    ]);
  });

  it('works out a long chain, in which each link uses the next one twice', async () => {
    const links = Array.from({ length: 300 }, (_, i) =>
      point(`name="Q${i}" at="(Q${i + 1} + Q${i + 1})/2 + (1, 0)" hidden`),
    );
    const [figure] = await mount(curve(links.join('') + point('name="Q300" at="B"')));
    expect(figure.children[0].value).to.deep.equal([301, 4]);
  });

  it('is moved by pointer and keys within confine, and undone', async () => {
    const [figure] = await mount(curve(point('name="Q" at="3,1" movable'), 'snap="1" confine="0 0 6 2"'));
    const [free] = figure.children;
    const [inputs, changes] = [listen(free, 'input'), listen(figure, 'change')];
    await drag(handleAt(figure, 4), screenMap(figure)([4, 4]));
    expect([free.value, inputs.length > 0, changes.length]).to.deep.equal([[4, 2], true, 1]);
    parts(figure, 'handle')[4].focus();
    await press('ArrowLeft');
    expect(free.value).to.deep.equal([3, 2]);
    await press('Control+z', 'Control+z');
    expect(free.value).to.deep.equal([3, 1]);
  });

  it('slides along its path by changing a variable', async () => {
    const [figure] = await mount(
      curve(point('name="Q" at="lerp(A, D, k)" movable="k"') + variable('name="k" value="0.25"')),
    );
    await drag(handleAt(figure, 4), shifted(screenMap(figure)([4.5, 0]), 0, -30));
    expect(figure.children[1].value).to.equal(0.75);
  });

  it('keeps the view still while t runs', async () => {
    const [figure] = await mount(
      curve(
        `${point('at="point(t) + 2 normal(t)"')}<bezier-curve overlay derive="part(t, 1.2)"></bezier-curve>`,
      ),
    );
    const before = handleAt(figure, 0);
    for (const t of [0, 0.3, 1]) {
      figure.t = t;
      await figure.updateComplete;
      expect(handleAt(figure, 0)).to.deep.equal(before);
    }
  });

  it('is written by toHTML as the reader has left it', async () => {
    const [figure] = await mount(
      curve(
        `${variable('name="n" value="1" max="5" step="1"')}<bezier-curve overlay derive="elevate(n)" show="polygon"></bezier-curve>${point('at="n B" dot="hollow"')}`,
      ),
    );
    all(figure, 'input')[0].focus();
    await press('ArrowRight');
    const [copy] = await mount(figure.toHTML());
    expect([copy.children[1].derive, copy.children[1].points.length, copy.children[2].value]).to.deep.equal([
      'elevate(n)',
      6,
      [2, 8],
    ]);
    expect(copy.toTikZ()).to.equal(figure.toTikZ());
  });
});

describe('curve-variable', () => {
  it('is shared by linked figures, and undone in either', async () => {
    const [first, second] = await mount(
      `${curve(variable('name="k" value="0.5"'), 'id="a"')}<bezier-curve for="a">${variable('name="k"')}${point('at="(k, 0)"')}</bezier-curve>`,
    );
    const [slider] = all(second, 'input');
    slider.scrollIntoView();
    await drag(center(slider), shifted(center(slider), slider.offsetWidth / 2 + 5, 0));
    expect([first.children[0].value, second.children[1].value]).to.deep.equal([1, [1, 0]]);
    first.undo();
    expect(second.children[1].value).to.deep.equal([0.5, 0]);
  });

  it('is a further field of a form, as a movable point is, and is reset with it', async () => {
    const [form] = await mount(
      `<form>${curve(variable('name="k" value="2" max="9" step="1"') + point('name="Q" at="3,1" movable'), 'name="f" readonly')}</form>`,
    );
    const [figure] = form.children;
    await figure.updateComplete;
    all(figure, 'input')[0].focus();
    await press('ArrowRight');
    expect([...new FormData(form)]).to.deep.equal([
      ['f', '[[0,0],[1,4],[5,4],[6,0]]'],
      ['f.k', '3'],
      ['f.Q', '[3,1]'],
    ]);
    form.reset();
    expect(new FormData(form).get('f.k')).to.equal('2');
  });

  it('is known to formulas, where e stays a number beside a point of that name', async () => {
    const [figure, exercise] =
      await mount(`<bezier-curve id="a" points="0,0 1,1" point-labels="e f">${variable('name="k" value="0.5"')}<curve-formula y="k e^x"></curve-formula></bezier-curve>
      <curve-exercise for="a" ask="value" of="4k; k f"></curve-exercise>`);
    expect(shownError(figure)).to.equal('');
    exercise.answer = '2 0.5 0.5';
    expect(exercise.check().correct).to.equal(true);
    figure.children[0].value = 1;
    expect(exercise.check().correct).to.equal(false);
  });
});

describe('ask="value"', () => {
  it('marks points, and names its rows', async () => {
    const [, exercise] = await mount(
      `${curve('', 'id="a" t="0.5"')}<curve-exercise for="a" ask="value" of="derivative(0); point(t)" row-labels="m_1 -"></curve-exercise>`,
    );
    expect(all(exercise, 'tbody th').map(text)).to.deep.equal(['m1', 'point(t)']);
    exercise.answer = '(3, 12)\n(3, 3)';
    expect(exercise.check()).to.deep.equal({ correct: true, score: 1 });
    exercise.answer = '(3, 12)\n(3, 3.001)';
    expect(exercise.check()).to.deep.equal({ correct: false, score: 0.75 });
  });
});
