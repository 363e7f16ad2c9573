// Making a figure in the builder: its tools, properties, stages and exercises.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  assertOutputsEqualPreview,
  choose,
  chooseIn,
  dragHandle,
  field,
  FIGURE,
  handle,
  markupOf,
  openBuilder,
  output,
  paste,
  press,
  retype,
  selectThing,
  spot,
  textOf,
  useTool,
  withModifier,
} from './builder-page.mjs';
import { assertNear, chromiumOnly, CUBIC, drag, read, settle, useBrowser } from './harness.mjs';
import { FIGURES } from './tags.mjs';

const site = useBrowser();
const cubic = (children = '', attributes = '') =>
  `<bezier-curve points="${CUBIC}"${attributes}>${children}</bezier-curve>`;
const pointsOf = (page) => read(page, FIGURE, 'points');
const atOf = (page) => page.$eval('#stage curve-mark', (mark) => mark.getAttribute('at'));

describe('the tools', () => {
  it('each draw their thing, which every output has, and Undo takes back one by one', async () => {
    const page = await openBuilder(site, cubic());
    await useTool(page, 'arrow', 0, 2);
    await useTool(page, 'line', 1, [0.9, 0.5]);
    await useTool(page, 'region', 0, 1, 3, 0);
    await useTool(page, 'midpoint', 1, 2);
    await useTool(page, 'point', [0.1, 0.3]);
    await useTool(page, 'on-curve', [0.5, 0.35]);
    await useTool(page, 'curve', [0.1, 0.9], [0.2, 0.6], [0.85, 0.8], [0.85, 0.8]);
    await useTool(page, 'slider');
    await useTool(page, 'formula');
    await page.keyboard.type('m x');
    await useTool(page, 'label', [0.8, 0.2]);
    await page.keyboard.type('a < b\n');
    const markup = await markupOf(page);
    for (const pattern of [
      /at="P0 P2" shape="arrow"/,
      /at="P1 [\d.]+,[\d.]+"/,
      /at="P0 P1 P3" shape="area"/,
      /name="A" at="[-\d.,]+" movable/,
      /at="point\(k\)" movable="k"/,
      /<interpolating-spline overlay points="\S+ \S+ \S+"/,
      /y="m x"/,
      /text="a < b"/,
    ])
      assert.match(markup, pattern);
    assert.deepEqual(await read(page, '#stage [name=M]'), [1.5, 4.5]);
    await assertOutputsEqualPreview(site, page);
    while ((await read(page, '#undo', 'ariaDisabled')) === 'false') await press(page, '#undo');
    assert.equal(await markupOf(page), cubic());
    await press(page, '#redo');
    assert.equal(await atOf(page), 'P0 P2');
  });

  it('keep a line on its points through a first index, a new name, another kind and a deleted point', async () => {
    const page = await openBuilder(site, '<bezier-curve points="0,0 1,4 2,5 3,0 5,1"></bezier-curve>');
    await useTool(page, 'line', 1, 2);
    await selectThing(page, 'Bézier curve');
    await retype(page, 'first-index', '1');
    assert.equal(await atOf(page), 'P2 P3');
    await choose(page, 'tag', 'deboor-spline');
    assert.equal(await atOf(page), 'd2 d3');
    await page.mouse.click(...(await handle(page, 0)));
    await settle(page);
    await page.keyboard.press('Delete');
    await settle(page);
    assert.equal(await atOf(page), 'd1 d2');
    await page.mouse.click(...(await handle(page, 0)), { count: 2 });
    await page.waitForSelector('#rename:focus');
    await page.keyboard.type('Start\n');
    assert.equal(await atOf(page), 'Start d2');
    assert.deepEqual((await pointsOf(page)).slice(0, 2).flat(), [1, 4, 2, 5]);
    assert.equal(await page.$('#fault'), null);
  });

  it('tie a line to the point of a second curve, also when that changes its kind', async () => {
    const other =
      '<interpolating-spline overlay method="cardinal" points="4,0 5,2 6,1 7,3"></interpolating-spline>';
    const page = await openBuilder(site, cubic(other));
    await useTool(page, 'line', 3, 5);
    assert.match(await atOf(page), /^P3 curve1\.\w1$/);
    await selectThing(page, 'Curve through points');
    await choose(page, 'tag', 'deboor-spline');
    assert.equal(await atOf(page), 'P3 curve1.d1');
    assert.doesNotMatch(await output(page, 'html'), /method/);
    await assertOutputsEqualPreview(site, page);
  });

  it('select a thing by a click, move its free end, and delete it with what is built on it', async () => {
    const page = await openBuilder(site, cubic());
    await useTool(page, 'midpoint', 0, 3);
    await press(page, '#tool-arrow', '#use-point');
    await page.mouse.click(...(await spot(page, 0.9, 0.2)));
    const grip = await (await page.waitForSelector('.grip')).boundingBox();
    await selectThing(page, 'Bézier curve');
    const [tail, tip] = [await handle(page, 0), [grip.x + grip.width / 2, grip.y + grip.height / 2]];
    const middle = [(tail[0] + (await handle(page, 3))[0]) / 2, tail[1]];
    await page.mouse.click(...tip.map((x, k) => 0.8 * x + 0.2 * middle[k]));
    await page.waitForSelector('.grip');
    assert.match(await textOf(page, '#inspector h2'), /^Arrow/);
    const before = await atOf(page);
    await drag(page, tip, await handle(page, 2));
    assert.deepEqual([before.slice(0, 2), await atOf(page)], ['M ', 'M P2']);
    await selectThing(page, 'Point M');
    await press(page, '#delete');
    assert.match(await textOf(page, '#notice'), /gone too: Arrow/);
    assert.doesNotMatch(await markupOf(page), /curve-(point|mark)/);
  });

  it('give clicked control points after "Clear and click", and Undo the old ones', async () => {
    const page = await openBuilder(site, cubic());
    await press(page, '#clear');
    assert.ok(await read(page, '#copy', 'disabled'));
    await useTool(page, 'control-point', [0.2, 0.8], [0.5, 0.2], [0.8, 0.8]);
    await press(page, '#tool-select');
    assert.match(await output(page, 'html'), /<bezier-curve points="\S+ \S+ \S+" view="[^"]+"><\//);
    for (let i = 0; i < 4; i++) await withModifier(page, 'z');
    assert.equal(await markupOf(page), cubic());
  });

  it('work by keyboard alone', async () => {
    const page = await openBuilder(site, cubic());
    await page.focus('#tool-arrow');
    await page.keyboard.press('Enter');
    await page.waitForSelector('#sheet:focus');
    for (const key of ['Enter', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'Enter'])
      await page.keyboard.press(key);
    await settle(page);
    assert.match(await markupOf(page), /<curve-mark at="\S+ \S+" shape="arrow">/);
    assert.equal(await page.evaluate(() => document.activeElement.id), 'tool-select');
    await page.keyboard.press('F2');
    await page.waitForSelector('#rename:focus');
    await page.keyboard.type('v\n');
    assert.match(await markupOf(page), /text="v"/);
    await page.keyboard.press('Delete');
    assert.doesNotMatch(await markupOf(page), /curve-mark/);
    await page.focus(`${FIGURE} >>> [part=handle]`);
    await page.keyboard.press('ArrowUp');
    await settle(page);
    assert.match(await markupOf(page), /points="0,0\.\d+ /);
  });

  it('work by touch on a phone, where nothing overflows', chromiumOnly, async () => {
    const viewport = { width: 375, height: 700, hasTouch: true, isMobile: true };
    const page = await openBuilder(
      site,
      { points: CUBIC, companions: 'curve-equations,curve-table' },
      { viewport },
    );
    await page.tap('#tool-arrow');
    await settle(page);
    for (const index of [1, 2]) {
      await page.touchscreen.tap(...(await handle(page, index)));
      await settle(page);
    }
    assert.equal(await atOf(page), 'P1 P2');
    await selectThing(page, 'Bézier curve');
    await page.$$eval('details', (list) => list.forEach((details) => (details.open = true)));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  });
});

describe('the markup', () => {
  it('follows the canvas and the panels, and they follow it', async () => {
    const page = await openBuilder(site, cubic());
    await dragHandle(page, 1, [30, 30]);
    const moved = (await pointsOf(page)).join(' ');
    assert.notEqual(moved, CUBIC);
    assert.equal(await read(page, field('points')), moved);
    await press(page, field('layer-hull'), `${field('color')}[value=red]`);
    assert.equal(
      await markupOf(page),
      `<bezier-curve points="${moved}" show="hull" color="red"></bezier-curve>`,
    );
    await press(page, '#source .cm-line');
    await withModifier(page, 'a');
    await page.keyboard.type('<deboor-spline degree=2>');
    await settle(page);
    assert.deepEqual(
      [await read(page, field('tag')), await read(page, field('degree'))],
      ['deboor-spline', '2'],
    );
    assert.equal(await read(page, FIGURE, 'degree'), 2);
    await withModifier(page, 'z');
    assert.equal(await read(page, field('tag')), 'bezier-curve');
  });

  it('keeps what the builder does not understand as it was written, and runs none of it', async () => {
    const around = (points) =>
      `<!-- week 3 -->\n<div class='mine'><img src="/none.png" onerror="window.ran = 1">\n<BEZIER-CURVE  data-x=1 points="${points}" onclick="window.ran = 1"\n  t='1/3' future><my-tag>&nbsp;</my-tag></BEZIER-CURVE></div>`;
    const page = await openBuilder(site, around(CUBIC));
    await dragHandle(page, 1, [30, 30]);
    assert.equal(await markupOf(page), around((await pointsOf(page)).join(' ')));
    assert.equal(await page.evaluate(() => window.ran), undefined);
  });

  it('loses nothing to another kind of figure, by way of a surface and a reload', async () => {
    const own = {
      points: '0,0 1,3 3,4 5,1 7,3',
      degree: '2',
      knots: '0 0 0 1 3 4 4 4',
      weights: '1 2 1 2 1',
    };
    const page = await openBuilder(site, { tag: 'deboor-spline', ...own });
    await choose(page, 'tag', 'bezier-curve');
    assert.doesNotMatch(await output(page, 'html'), /knots|degree/);
    await choose(page, 'tag', 'bezier-surface');
    await page.reload();
    await choose(page, 'tag', 'deboor-spline');
    const attributes = await page.$eval(FIGURE, (figure) =>
      Object.fromEntries([...figure.attributes].map(({ name, value }) => [name, value])),
    );
    assert.deepEqual(attributes, own);
  });

  it('takes a placed label into space and back', async () => {
    const label = (at) => `<curve-mark at="${at}" shape="text" text="note"></curve-mark>`;
    const page = await openBuilder(
      site,
      `<deboor-spline points="1,0 2,1 1,3 2,4">${label('3,2')}</deboor-spline>`,
    );
    await choose(page, 'tag', 'revolved-surface');
    assert.ok((await markupOf(page)).includes(label('3,0,2')));
    assert.equal(await read(page, '#copy', 'disabled'), false);
    await choose(page, 'tag', 'deboor-spline');
    assert.ok((await markupOf(page)).includes(label('3,2')));
  });

  it('draws after a change to each kind, and after "Use the sample" on a NURBS circle', async () => {
    const page = await openBuilder(site, cubic('<curve-mark at="P0 P1"></curve-mark>'));
    for (const tag of FIGURES) {
      await choose(page, 'tag', tag);
      assert.equal(
        await page.$eval('#taking', (bar) => bar.querySelector('#fault')?.textContent),
        undefined,
        tag,
      );
    }
    await paste(
      page,
      '<deboor-spline degree="2" points="1,0 1,1 0,1" weights="1 0.707 1" knots="0 0 0 1 1 1"></deboor-spline>',
    );
    await press(page, '#sample');
    assert.equal(await markupOf(page), '<deboor-spline></deboor-spline>');
  });

  it('has a field for each attribute of the manifest that has an effect, under a teacher’s word', async () => {
    const page = await openBuilder(site, { tag: 'interpolating-spline' });
    for (const name of ['method', 'closed', 'spacing', 'snap', 'view', 'precision', 'sliders'])
      assert.ok(await page.$(field(name)), name);
    assert.equal(await page.$(field('azimuth')), null);
    assert.match(await textOf(page, field('lang')), /Deutsch.*Español.*Français.*中文/s);
    assert.doesNotMatch(await textOf(page, '#inspector'), /`/);
  });

  it('gets back mistyped points that a drag has replaced', async () => {
    const page = await openBuilder(site, cubic());
    await retype(page, 'points', `${CUBIC} 4,oops`);
    await dragHandle(page, 1, [30, 30]);
    if (!(await read(page, field('points'))).includes('oops')) await press(page, '#undo');
    assert.equal(await read(page, field('points')), `${CUBIC} 4,oops`);
  });
});

describe('stages', () => {
  it('hold what is changed after each is added, and play', async () => {
    const page = await openBuilder(site, cubic());
    await press(page, '#add-stage', field('layer-hull'));
    await retype(page, 'stage-words', 'The hull');
    await press(page, '#add-stage');
    await useTool(page, 'arrow', 0, 3);
    await dragHandle(page, 1, [-30, 20]);
    const moved = (await pointsOf(page)).join(' ');
    const markup = await markupOf(page);
    assert.ok(markup.startsWith(`<bezier-curve points="${CUBIC}" stage="2">`), markup);
    assert.ok(markup.includes('<curve-stage show="hull">The hull</curve-stage>'), markup);
    assert.ok(markup.includes(`<curve-stage show="mark1" points="${moved}">`), markup);
    assert.equal((await assertOutputsEqualPreview(site, page))[0].stage, 2);

    await press(page, '#play');
    assert.equal(await read(page, FIGURE, 'stage'), 0);
    await page.waitForFunction((figure) => document.querySelector(figure).stage === 2, {}, FIGURE);
    await press(page, '[for=stage-1]', '#delete-stage');
    assert.equal(await read(page, FIGURE, 'stageCount'), 1);
    assert.doesNotMatch(await markupOf(page), /hull/);
  });
});

describe('an exercise', () => {
  const verdict = async (page) => {
    await page.$eval('#stage', (stage) =>
      stage.addEventListener('exercise-check', ({ detail }) => (window.verdict = detail)),
    );
    await press(page, '#stage curve-exercise >>> [part=controls] button');
    return page.evaluate(() => window.verdict);
  };

  it('starts unsolved, and is solved in place without changing the markup', async () => {
    const page = await openBuilder(site, cubic('', ' snap="1" readonly'));
    await chooseIn(page, '#add-exercise', 'match');
    const markup = await markupOf(page);
    await press(page, '#try');
    assert.equal((await verdict(page)).correct, false);
    const [origin, end] = [await handle(page, 0), await handle(page, 3)];
    const unit = (end[0] - origin[0]) / 3;
    for (const [i, [x, y]] of [
      [1, [1, 4]],
      [2, [2, 5]],
    ])
      // prettier-ignore
      await drag(page, await handle(page, i), [origin[0] + unit * x, origin[1] - unit * y]);
    assert.equal((await verdict(page)).correct, true);
    await press(page, '#try');
    assert.equal(await markupOf(page), markup);
    assert.notEqual((await pointsOf(page)).join(' '), CUBIC);
  });

  it('of each kind can be copied, and is not solved at the start', async () => {
    const page = await openBuilder(site, cubic());
    for (const ask of await page.$$eval('#add-exercise button', (list) => list.map(({ value }) => value))) {
      await chooseIn(page, '#add-exercise', ask);
      assert.match(await read(page, '#output'), new RegExp(`ask="${ask}"`));
      assert.equal(
        await page.$eval('#stage curve-exercise', (exercise) => exercise.check().correct),
        false,
        ask,
      );
      await press(page, '#undo');
    }
  });
});

describe('a point', () => {
  it('takes typed coordinates and a weight', async () => {
    const page = await openBuilder(site, cubic());
    await page.mouse.click(...(await handle(page, 1)));
    await page.waitForSelector(field('point-1'));
    await retype(page, 'point-1', '2,5');
    await retype(page, 'point-weight', '3');
    assertNear((await pointsOf(page))[1], [1, 2.5], 0);
    assert.deepEqual(await read(page, FIGURE, 'weights'), [1, 3, 1, 1]);
  });
});
