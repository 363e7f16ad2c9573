import { expect, nextFrame } from '@open-wc/testing';
import {
  all,
  create,
  CUBIC,
  drag,
  FIGURE_TAGS,
  handleAt,
  listen,
  mount,
  parts,
  restMouse,
  shifted,
  TAGS,
  text,
} from '../../test/support.js';
import * as classes from '../index.js';
import { TAGS as ALL_TAGS } from '../tags.js';

describe('attributes and properties', () => {
  it('has a property for each attribute, and shadows nothing of HTMLElement', () => {
    expect(ALL_TAGS.map((tag) => customElements.get(tag))).to.have.members(Object.values(classes));
    for (const tag of ALL_TAGS) {
      const element = create(tag);
      const observed = element.constructor.observedAttributes;
      // A framework may write `pointsIn` as an attribute, which HTML reads as `pointsin`.
      const isRespelling = (name) =>
        observed.some((other) => other !== name && other.replaceAll('-', '') === name);
      for (const name of observed.filter((one) => !isRespelling(one) && one !== 'htmlfor'))
        expect(name.replace(/-(.)/g, (_, c) => c.toUpperCase()) in element, name).to.equal(true);
      for (
        let own = Object.getPrototypeOf(element);
        own !== HTMLElement.prototype;
        own = Object.getPrototypeOf(own)
      ) {
        expect(
          Object.getOwnPropertyNames(own).filter(
            (name) => name !== 'constructor' && name in HTMLElement.prototype,
          ),
        ).to.deep.equal([]);
      }
    }
  });

  it('takes text or typed values, and is current at once, off the page', () => {
    const figure = create('deboor-spline', {
      points: '[0 2 4; 0 4 0]',
      t: '1/4',
      closed: 'false',
      show: 'hull grid',
      locked: '0, 2',
    });
    expect([figure.pointAt(), figure.closed, figure.show, figure.locked]).to.deep.equal([
      [1, 1.5],
      false,
      ['hull', 'grid'],
      [0, 2],
    ]);
    Object.assign(figure, { points: [{ x: 0, y: 0 }, new Float64Array([4, 8])], t: '0,5', show: ['axes'] });
    expect([figure.pointAt(), figure.show]).to.deep.equal([[2, 4], ['axes']]);
  });

  it('reads a square matrix whenever `points-in` arrives', () => {
    const figure = create('bezier-curve', { points: '[0 1; 2 3]', pointsIn: 'columns' });
    expect([figure.error, figure.points]).to.deep.equal([
      null,
      [
        [0, 2],
        [1, 3],
      ],
    ]);
  });

  it('shares no array with the caller', () => {
    const points = [
      [0, 0],
      [2, 2],
    ];
    const figure = create('bezier-curve', { points, weights: [1, 1] });
    for (const list of [
      points[0],
      figure.points[0],
      figure.segments[0][0],
      figure.construction[0][0],
      figure.nodes[0],
      figure.pointAt(0),
      figure.weights,
      figure.domain,
    ])
      list[0] = 99;
    expect([figure.points, figure.nodes[0], figure.pointAt(0.5), figure.domain]).to.deep.equal([
      [
        [0, 0],
        [2, 2],
      ],
      [0, 0],
      [1, 1],
      [0, 1],
    ]);
  });

  it("keeps the author's value in the attribute, and goes back to it", async () => {
    const [figure] = await mount(`<decasteljau-steps points="${CUBIC}" t="0.4"></decasteljau-steps>`);
    Object.assign(figure, { points: '0,0 1,1', t: 1, step: 0 });
    expect([figure.getAttribute('points'), figure.getAttribute('t')]).to.deep.equal([CUBIC, '0.4']);
    figure.reset();
    expect([figure.points.join(' '), figure.t, figure.step]).to.deep.equal([CUBIC, 0.4, 3]);
  });

  it('fires nothing when a script sets a value', async () => {
    const [figure] = await mount('<decasteljau-steps></decasteljau-steps>');
    const heard = ['point-change', 't-change', 'change'].map((type) => listen(figure, type));
    Object.assign(figure, { points: CUBIC, t: 0.1 }).setAttribute('t', '0.9');
    await nextFrame();
    expect(heard).to.deep.equal([[], [], []]);
  });

  it('is drawn at its natural size while hidden', async () => {
    const [figure] = await mount('<bezier-curve hidden></bezier-curve>');
    expect(figure.toSVG()).to.contain('viewBox="0 0 640 365"');
  });

  it('keeps a property that was set before the tag was defined', async () => {
    const [figure] = await mount('<late-curve points="5,5 6,6"></late-curve>');
    figure.points = CUBIC;
    customElements.define('late-curve', class extends classes.BezierCurve {});
    expect(figure.pointAt(1)).to.deep.equal([3, 0]);
  });
});

describe('bad input', () => {
  it('names the attribute, keeps the last good drawing, and clears when mended', async () => {
    const [figure] = await mount(`<bezier-curve points="${CUBIC}"></bezier-curve>`);
    const errors = listen(figure.parentElement, 'figure-error');
    const path = () => parts(figure, 'curve')[0].getAttribute('d');
    const before = path();
    figure.setAttribute('points', '0,0 1,oops');
    await figure.updateComplete;
    expect(figure.error).to.match(/^points: .*oops/);
    expect([text(parts(figure, 'error')[0]), path()]).to.deep.equal([figure.error, before]);
    expect(errors).to.deep.equal([{ attribute: 'points', message: figure.error }]);
    figure.setAttribute('points', CUBIC);
    await figure.updateComplete;
    expect([figure.error, parts(figure, 'error')]).to.deep.equal([null, []]);
  });

  it('does not pass the sample off as unreadable points', async () => {
    const [figure] = await mount('<bezier-curve autoplay name="p" points="<img src=x>"></bezier-curve>');
    expect([figure.points, parts(figure, 'curve'), figure.shadowRoot.querySelector('img')]).to.deep.equal([
      [],
      [],
      null,
    ]);
  });

  it('notices a misspelt attribute, curly quotes and a tag that is not closed', async () => {
    const figures = await mount(`<bezier-curve point="0,0 1,1" data-x="1" degree="2"></bezier-curve>
      <bezier-curve points=“0,0 1,1”></bezier-curve><bezier-curve /><p>Lost</p><deboor-spline />`);
    expect(figures.map(({ error }) => error)).to.deep.equal([
      'point: there is no such attribute. Did you mean "points"?',
      'points: the value is in curly quotes. Put it in straight ones.',
      'bezier-curve: it has no closing tag, and hides what follows. End it with </bezier-curve>.',
    ]);
    figures[0].setAttribute('points', CUBIC);
    expect(figures[0].error).to.equal(null);
  });

  it('keeps a guess about an unknown attribute from the reader, and drops it with the attribute', async () => {
    const [figure] = await mount('<bezier-curve wide></bezier-curve>');
    expect([figure.error, parts(figure, 'error')]).to.deep.equal([
      'wide: there is no such attribute. Did you mean "hide"?',
      [],
    ]);
    figure.removeAttribute('wide');
    expect(figure.error).to.equal(null);
  });

  it('takes back that a tag is not closed, once what was in it has left', async () => {
    const [figure] = await mount('<bezier-curve><p><curve-table></curve-table></p></bezier-curve>');
    expect(text(parts(figure, 'error')[0])).to.contain('no closing tag');
    figure.after(figure.firstChild);
    await figure.updateComplete;
    expect([figure.error, parts(figure, 'error')]).to.deep.equal([null, []]);
  });

  it('lets points and weights be set one after the other', async () => {
    const [figure] = await mount('<bezier-curve points="0,0 1,1" weights="1 2"></bezier-curve>');
    const errors = listen(figure, 'figure-error');
    figure.points = [...figure.points, [2, 0]];
    figure.weights = [...figure.weights, 3];
    await figure.updateComplete;
    expect([errors, figure.segments[0].length]).to.deep.equal([[], 3]);
  });

  for (const tag of TAGS)
    it(`never throws, whatever is assigned to ${tag}`, async () => {
      const LABELS = ['point-labels', 'level-symbols', 'x-title', 'y-title', 'legend'];
      const cyclic = [];
      cyclic.push(cyclic);
      const [, element] = await mount(
        `<deboor-spline id="followed"></deboor-spline><${tag} ${FIGURE_TAGS.includes(tag) ? '' : 'for="followed"'}></${tag}>`,
      );
      expect(() => (create(element.localName).precision = cyclic)).not.to.throw();
      for (const name of element.constructor.observedAttributes) {
        const property = name.replace(/-(.)/g, (_, c) => c.toUpperCase());
        for (const value of [NaN, -1, 1e308, '∞', {}, [], [[1]], cyclic, true, () => 1, null]) {
          element[property] = value;
          await element.updateComplete;
          // A text may say anything, a message quotes what it was given, and a companion needs what it is about.
          if (['for', 'htmlfor', 'target', 'label', 'symbol', ...LABELS].includes(name)) continue;
          const drawn = all(element, '.content > :not([part=error])')
            .map(({ outerHTML }) => outerHTML)
            .join('');
          expect(drawn, `${element.localName} ${name}`)
            .to.match(/<(path|math|td|p)\b/)
            .and.not.match(/NaN|Infinity/);
        }
        if (name.endsWith('for') && !element.play) element.for = 'followed';
      }
    });
});

describe('in a form', () => {
  afterEach(restMouse);
  const mountForm = async () => {
    const [form] = await mount(
      `<form><fieldset><bezier-curve name="answer" points="${CUBIC}"></bezier-curve></fieldset></form>`,
    );
    const submitted = () => JSON.parse(new FormData(form).get('answer'));
    return [form, form.querySelector('bezier-curve'), submitted];
  };

  it('submits the current points, and resets with the form', async () => {
    const [form, figure, submitted] = await mountForm();
    expect([submitted().join(' '), figure.form]).to.deep.equal([CUBIC, form]);
    await drag(handleAt(figure, 1), shifted(handleAt(figure, 1), -40, 0));
    expect(submitted()[1][0]).to.be.below(0.5);
    figure.points = '0,0 1,1';
    expect(submitted()).to.deep.equal([
      [0, 0],
      [1, 1],
    ]);
    form.reset();
    expect([submitted().join(' '), figure.points.join(' ')]).to.deep.equal([CUBIC, CUBIC]);
  });

  it('is neither submitted nor movable while disabled', async () => {
    const [form, figure, submitted] = await mountForm();
    form.firstElementChild.disabled = true;
    await figure.updateComplete;
    expect([submitted(), parts(figure, 'handle')]).to.deep.equal([null, []]);
  });

  it('takes its name from the property too', async () => {
    const [form, figure] = await mountForm();
    figure.name = 'other';
    expect([...new FormData(form).keys()]).to.deep.equal(['other']);
  });

  it('restores a stored state or a submitted value', () => {
    const figure = create('bezier-curve');
    figure.formStateRestoreCallback('{"points":[[0,0],[1,1]],"weights":[1,2]}', 'restore');
    expect([figure.points, figure.weights]).to.deep.equal([
      [
        [0, 0],
        [1, 1],
      ],
      [1, 2],
    ]);
    figure.formStateRestoreCallback('[[5,5],[6,7]]', 'autocomplete');
    expect(figure.points).to.deep.equal([
      [5, 5],
      [6, 7],
    ]);
  });
});
