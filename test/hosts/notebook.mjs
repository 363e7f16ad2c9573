// The notebook's recipe in docs/embedding.md, in JupyterLab and with no page.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { centerOf, drag, read, useBrowser } from '../harness.mjs';
import { env, project, recipe } from './programs.mjs';

const site = useBrowser();
const { code } = recipe('JupyterLab');

function withNotebook(...moreCells) {
  const cells = [...code('python'), ...moreCells].map((source, i) => ({ cell_type: 'code', id: `c${i}`, source, metadata: {}, outputs: [], execution_count: null })); // prettier-ignore
  const metadata = { kernelspec: { name: 'python3', display_name: 'Python 3', language: 'python' } };
  const folder = project({ 'a.ipynb': JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells }) });
  folder.run(code('sh')[0]);
  return folder;
}

const outputsOf = (notebook, cell, type) =>
  JSON.parse(notebook)
    .cells[cell].outputs.map((output) => [output.data?.[type] ?? []].flat().join(''))
    .join('');

it('saves its pictures where no page has drawn them', () => {
  const { run, read: text } = withNotebook(
    'curve.points = np.array([[0, 1, 2, 7], [0, 4, 5, 0]]); (len(moves), curve.points[3], "(7, 0)" in curve.svg)',
  );
  run('jupyter execute --inplace a.ipynb');
  assert.match(outputsOf(text('a.ipynb'), 0, 'image/svg+xml'), /to \(7, 0\).*class="curve"/s);
  assert.match(outputsOf(text('a.ipynb'), 1, 'text/html'), /^<img .*src="data:image\/svg/);
  assert.equal(outputsOf(text('a.ipynb'), 2, 'text/plain'), '(1, [7.0, 0.0], True)');
  assert.equal(text('a.ipynb').match(/Includes Lit/g).length, 1);
});

for (const [call, words] of [
  ['Figure("bezier-curves")', /'bezier-curves' is no figure/],
  ['Figure("bezier-curve", points=[[0, 0], [1]])', /ValueError: points: all rows/],
  ['Figure("bezier-curve", points=[[0, float("nan")]])', /ValueError: points: .*NaN/],
  ['Figure("deboor-spline", degree="x")', /Warning: degree: /],
  ['import sys; sys.exit(Figure("bezier-curve", legend="\\"><b>").svg)', /&quot;&gt;&lt;b&gt;/],
])
  it(`answers ${call}`, () => {
    const { attempt, run } = project({ 'a.py': `from bezier_elements import Figure\n${call}` });
    run(code('sh')[0]);
    assert.match(attempt('python a.py').stderr, words);
  });

it('gives Python what is dragged in JupyterLab, takes its points, and saves the picture', async (test) => {
  const { cwd, read: text } = withNotebook(
    '(len(moves) > 1, curve.points[0][1] > 0.1)',
    'curve.points = [[0, 0], [1, 1], [9, 0]]',
  );
  const token = randomUUID();
  const options = ['--no-browser', '--allow-root', '--ip=127.0.0.1', `--IdentityProvider.token=${token}`, '--expose-app-in-browser', '--LabApp.news_url=', '--LabApp.extension_manager=readonly', '--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate']; // prettier-ignore
  const lab = spawn('jupyter-lab', options, { cwd, env: { ...env, JUPYTERLAB_WORKSPACES_DIR: cwd } });
  test.after(() => lab.kill() && once(lab, 'close'));
  const origin = await new Promise((found) =>
    lab.stderr.on('data', (line) => /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.map(found)),
  );
  const page = await site.visit(`${origin}/lab/tree/a.ipynb?token=${token}`, {
    viewport: { width: 1200, height: 1800 },
    keep: false,
  });
  await page.waitForFunction(
    () => window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle',
    { timeout: 90_000 },
  );
  const runCell = (index) =>
    page.evaluate(async (i) => {
      window.jupyterapp.shell.currentWidget.content.activeCellIndex = i;
      await window.jupyterapp.commands.execute('notebook:run-cell');
    }, index);
  await runCell(0);
  await runCell(1);
  await page.waitForSelector('curve-value >>> [part=value]');
  await page.waitForSelector('bezier-curve >>> [part=handle]');
  assert.deepEqual(await read(page, 'curve-value'), [1.5, 3.375]);
  assert.deepEqual(
    await page.$$eval('.jp-OutputArea img', (all) => all.filter((one) => one.checkVisibility()).length),
    0,
  );

  const [x, y] = await centerOf(page, 'bezier-curve', 0);
  await drag(page, [x, y], [x, y - 40]);
  // Jupyter merges the changes that come while its kernel is busy, so each waits for the picture of the last.
  const pictured = async () => {
    const [[, height]] = await read(page, 'bezier-curve', 'points');
    await page.waitForFunction(
      (expected) => {
        const found = /from \(0, (0\.\d+)\)/.exec(
          window.jupyterapp.shell.currentWidget.content.model.toString(),
        );
        return Math.abs(found?.[1] - expected) < 0.001;
      },
      {},
      height,
    );
  };
  await pictured();
  await page.keyboard.press('ArrowUp');
  await pictured();
  await runCell(2);
  await runCell(3);
  await page.waitForFunction(() => document.querySelector('bezier-curve').points.length === 3);
  await page.waitForFunction(() =>
    window.jupyterapp.shell.currentWidget.content.model.toString().includes('to (9, 0)'),
  );
  await page.evaluate(() => window.jupyterapp.commands.execute('docmanager:save'));
  while (!text('a.ipynb').includes('image/svg')) await setTimeout(100);
  assert.equal(outputsOf(text('a.ipynb'), 2, 'text/plain'), '(True, True)');
  assert.match(outputsOf(text('a.ipynb'), 0, 'image/svg+xml'), /3 points from \(0, 0\) to \(9, 0\)/);
  assert.ok(text('a.ipynb').length < 40_000);
  // JupyterLab logs errors of its own.
  assert.deepEqual(
    site
      .takeFaults()
      .filter(
        (fault) => /bezier/i.test(fault) || (fault.startsWith('request to') && !fault.includes(origin)),
      ),
    [],
  );
});
