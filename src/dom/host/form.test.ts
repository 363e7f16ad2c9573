import { expect } from '@open-wc/testing';
import {
  click,
  CUBIC,
  drag,
  handleAt,
  inPlot,
  listen,
  mount,
  parts,
  press,
  restMouse,
  shifted,
} from '../../../test/support.js';
import '../../index.js';

afterEach(restMouse);

async function inForm(markup) {
  const [form] = await mount(`<form id="f">${markup}</form>`);
  const figure = form.querySelector('[name]');
  await figure.updateComplete;
  return [form, figure];
}

/** The state that a browser would store after `edit`. */
async function stateAfter(attributes, edit, content = '') {
  let state;
  const { setFormValue } = ElementInternals.prototype;
  ElementInternals.prototype.setFormValue = (_value, given) => (state = given);
  const [form, figure] = await inForm(`<bezier-curve name="p" ${attributes}>${content}</bezier-curve>`);
  await edit(figure);
  ElementInternals.prototype.setFormValue = setFormValue;
  form.remove();
  return state;
}

describe('a figure as a form control', () => {
  it('is invalid and submits nothing while its points cannot be read', async () => {
    const [form, figure] = await inForm(
      '<bezier-curve name="p" points="0,0 oops"></bezier-curve><bezier-curve points="oops"></bezier-curve>',
    );
    const state = () => [
      form.checkValidity(),
      figure.validity.badInput,
      figure.value,
      new FormData(form).get('p'),
    ];
    expect([state(), figure.validationMessage]).to.deep.equal([[false, true, '', null], figure.error]);
    Object.assign(figure, { value: '[[0,0],[1,2]]', show: 'nonsense' });
    expect(state()).to.deep.equal([true, false, '[[0,0],[1,2]]', '[[0,0],[1,2]]']);
    figure.weights = '1 2 3';
    expect(figure.checkValidity()).to.equal(false);
  });

  it('takes its own value back, whatever points-in says', async () => {
    const [, figure] = await inForm('<bezier-curve name="p" points-in="columns"></bezier-curve>');
    figure.value = '[[0,1],[2,3],[4,5]]';
    expect(figure.value).to.equal('[[0,1],[2,3],[4,5]]');
  });

  it('that is required waits for a whole curve, and fires input on the way', async () => {
    const [form, figure] = await inForm(
      '<piecewise-bezier name="p" degree="2" drawable required></piecewise-bezier>',
    );
    const [inputs, missing] = [listen(form, 'input'), []];
    for (const across of [0.2, 0.4, 0.6, 0.8]) {
      await click(inPlot(figure, across, across > 0.5 ? 0.3 : across));
      missing.push(figure.validity.valueMissing);
    }
    expect([missing, inputs.length, figure.validationMessage]).to.deep.equal([
      [true, true, false, true],
      4,
      'Click to add 1 more point',
    ]);
  });

  it("takes a script's verdict", async () => {
    const [form, figure] = await inForm('<bezier-curve name="p"></bezier-curve>');
    const validAfter = (text) => (figure.setCustomValidity(text), form.checkValidity());
    expect([validAfter('Not smooth'), validAfter('')]).to.deep.equal([false, true]);
  });

  it('gets the focus from its label', async () => {
    const [form, figure] = await inForm(
      '<label for="a">Answer</label><bezier-curve id="a" name="p"></bezier-curve>',
    );
    await click(form.firstChild);
    expect([...figure.labels]).to.deep.equal([form.firstChild]);
    expect(figure.shadowRoot.activeElement).to.equal(parts(figure, 'handle')[0]);
  });

  it('joins a form whose id is assigned to it', async () => {
    const [form, figure] = await mount(
      `<form id="f"></form><bezier-curve name="p" points="${CUBIC}"></bezier-curve>`,
    );
    figure.form = 'f';
    await drag(handleAt(figure, 1), shifted(handleAt(figure, 1), 20, 0));
    expect([figure.form, new FormData(form).get('p')]).to.deep.equal([form, JSON.stringify(figure.points)]);
  });
});

describe('the state that a browser stores', () => {
  const elevate = (figure) => figure.elevateDegree();

  it('is none unless the reader has edited the figure', async () => {
    for (const edit of [
      () => {},
      (figure) => (figure.points = '0,0 1,1'),
      (figure) => (elevate(figure), figure.reset()),
    ]) {
      expect(await stateAfter(`points="${CUBIC}"`, edit)).to.equal(null);
    }
  });

  it("is restored only over the author's values that it was made from", async () => {
    const state = await stateAfter(`points="${CUBIC}" weights="1 2 2 1"`, elevate);
    const pages = [
      `points="${CUBIC}" weights="1 2 2 1" show="hull"`,
      `points="${CUBIC}" weights="1 3 3 1"`,
      'points="0,0 1,1 2,0 3,1" weights="1 2 2 1"',
    ];
    const counts = [];
    for (const attributes of pages) {
      const [, figure] = await inForm(`<bezier-curve name="p" ${attributes}></bezier-curve>`);
      figure.formStateRestoreCallback(state, 'restore');
      counts.push([figure.points.length, figure.weights.length]);
    }
    expect(counts).to.deep.equal([
      [5, 5],
      [4, 4],
      [4, 4],
    ]);
  });

  it('brings back a variable, unless the author has changed it', async () => {
    const variable = (value) =>
      `<curve-variable name="k" value="${value}" max="9" step="1"></curve-variable>`;
    const raise = async (figure) => {
      await figure.updateComplete;
      figure.shadowRoot.querySelector('input').focus();
      await press('ArrowRight');
    };
    const state = await stateAfter('', raise, variable(2));
    const values = [];
    for (const value of [2, 7]) {
      const [, figure] = await inForm(`<bezier-curve name="p">${variable(value)}</bezier-curve>`);
      figure.formStateRestoreCallback(state, 'restore');
      values.push(figure.children[0].value);
    }
    expect(values).to.deep.equal([3, 7]);
  });

  it('waits for a leader that comes later', async () => {
    const state = await stateAfter(`points="${CUBIC}"`, elevate);
    const [form, figure] = await inForm('<bezier-curve name="p" for="late"></bezier-curve>');
    figure.formStateRestoreCallback(state, 'restore');
    form.insertAdjacentHTML('beforeend', `<bezier-curve id="late" points="${CUBIC}"></bezier-curve>`);
    expect(form.lastChild.points).to.have.length(5);
  });
});
