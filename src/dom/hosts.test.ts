// What hosts make of our markup, and take from it.
import { expect } from '@open-wc/testing';
import { all, click, mount, parts, restMouse, text } from '../../test/support.js';
import '../index.js';
import '../lang/de.js';

afterEach(restMouse);

describe('on a host', () => {
  it("takes a property's name as its attribute, as React writes it on a server", async () => {
    const [figure] = await mount(`<bezier-curve points="0,0 1,1" pointLabels="A B" firstIndex="1">
      <curve-stage pointLabels="C D"></curve-stage></bezier-curve>`);
    expect([figure.pointLabels, figure.firstIndex, figure.error, figure.warnings]).to.eql([
      ['A', 'B'],
      1,
      null,
      [],
    ]);
    figure.nextStage();
    expect([figure.pointLabels, figure.children[0].error]).to.eql([['C', 'D'], null]);
  });

  for (const [lang, spoken] of [
    ['sv', 'en'],
    ['de-AT', 'de-at'],
  ])
    it(`says that its words are in ${spoken} on a page in ${lang}`, async () => {
      const [figure] = await mount(`<decasteljau-steps lang="${lang}"></decasteljau-steps>`);
      for (const part of ['plot', 'controls'])
        expect(parts(figure, part)[0].closest('[lang]').lang).to.equal(spoken);
    });

  for (const attributes of ['point-labels="\\vec{v}_1 B"', 'symbol="\\vec{v}"'])
    it(`draws the arrow of ${attributes} with a sign that every font has`, async () => {
      const [figure] = await mount(`<bezier-curve points="0,0 1,1" ${attributes}></bezier-curve>`);
      expect(all(figure, 'text').map(text).join()).to.contain('→').and.not.contain('\u20d7');
    });

  const FRACTION = '<mfrac><mn>2</mn><mrow><mi>n</mi><mo>+</mo><mn>5</mn></mrow></mfrac>';
  for (const [math, copied] of [
    [
      `<math><semantics>${FRACTION}<annotation encoding="application/x-tex">\\frac{2}{n+5}</annotation></semantics></math>`,
      '$\\frac{2}{n+5}$',
    ],
    [
      `<mjx-container><mjx-math aria-hidden="true">2n+5</mjx-math><mjx-assistive-mml><math>${FRACTION}</math></mjx-assistive-mml></mjx-container>`,
      '2/(n+5)',
    ],
  ])
    it(`copies a typeset caption as ${copied}`, async () => {
      const [figure] = await mount(`<bezier-curve><span slot="caption">At ${math}.</span></bezier-curve>`);
      expect(figure.toHTML()).to.contain(`>At ${copied}.<`);
    });

  it('writes a tag that is well-formed XML', async () => {
    const [figure] = await mount(
      '<deboor-spline closed><bezier-curve overlay dashed hidden></bezier-curve></deboor-spline>',
    );
    expect(
      new DOMParser().parseFromString(figure.toHTML(), 'text/xml').querySelector('parsererror'),
    ).to.equal(null);
  });

  it('has an exercise that is a whole form control', async () => {
    const [form] =
      await mount(`<form><label for="e">Task</label><bezier-curve id="c" points="0,0 2,4" t="0.5"></bezier-curve>
      <curve-exercise id="e" name="task" for="c"></curve-exercise></form>`);
    const [label, , exercise] = form.children;
    exercise.value = '{"answer":"1 2","score":0}';
    expect(exercise.value).to.equal('{"answer":"1 2","score":1}').and.equal(new FormData(form).get('task'));
    expect([[...exercise.labels], exercise.checkValidity()]).to.eql([[label], true]);
    exercise.setCustomValidity('Too late.');
    expect([form.checkValidity(), exercise.validationMessage]).to.eql([false, 'Too late.']);
    await click(label);
    expect(document.activeElement).to.equal(exercise);
  });
});
