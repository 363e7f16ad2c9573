import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { run as runInProcess } from '../dist/esm/cli/command.js';
import { FIGURE_KINDS } from '../dist/esm/figures/kinds.js';
import { attributeName } from '../dist/esm/attributes/attribute.js';
import { renderSVG, renderTikZ } from '../dist/esm/static.js';

const MAIN = fileURLToPath(new URL('../dist/esm/cli/main.js', import.meta.url));
const CUBIC = '0,0 1,4 2,5 3,0';

let folder;
const inFolder = (name) => join(folder, name);

function inNewFolders() {
  beforeEach(() => (folder = fs.mkdtempSync(join(tmpdir(), 'bezier-command-'))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));
}

const run = (words, options) =>
  spawnSync(process.execPath, [MAIN, ...words], { cwd: folder, encoding: 'utf8', input: '', ...options });

function output(words, options) {
  const { status, stdout, stderr } = run(words, options);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return stdout.trimEnd();
}

function refusal(words, options) {
  const { status, stdout, stderr } = run(words, options);
  assert.deepEqual({ status, stdout }, { status: 1, stdout: '' });
  assert.match(stderr, /^.+\n$/);
  return stderr.trimEnd();
}

const textOf = async (words) => (await runInProcess(words))[0].text;

describe('the command line', () => {
  it('draws every figure as static.js does', async () => {
    for (const { tag } of FIGURE_KINDS) {
      assert.equal(await textOf([tag]), renderSVG(tag));
      assert.equal(await textOf([tag, '--format', 'tikz']), renderTikZ(tag));
    }
  });

  it('takes values after a space or an equals sign, negative ones, switches and repeated layers', async () => {
    const points = '-1,0 1,4 2,5 3,0';
    assert.equal(
      await textOf([
        '--closed',
        'deboor-spline',
        '--points',
        points,
        '--T=1/3',
        '--show',
        'grid',
        '--show',
        'point',
        '--id',
        'a',
      ]),
      renderSVG('deboor-spline', { closed: true, points, t: 1 / 3, show: 'grid point' }),
    );
  });

  it('names every tag and every attribute of a still picture in its help', async () => {
    const help = await textOf(['bezier-curve', '--help', '--t']);
    const interactive = [
      'autoplay',
      'duration',
      'readonly',
      'locked',
      'drawable',
      'snap',
      'confine',
      'zoomable',
      'name',
      'for',
      'required',
      'remember',
      'sliders',
      'overlay',
    ];
    for (const { tag, attributes } of FIGURE_KINDS) {
      assert.ok(help.includes(tag), tag);
      for (const name of Object.keys(attributes).filter((key) => !interactive.includes(key)))
        assert.match(help, new RegExp(`--${attributeName(name)}\\s|--${attributeName(name)},`));
    }
    assert.match(await textOf(['--version']), /^\d+\.\d+\.\d+/);
  });

  it('prints numbers in four notations', async () => {
    const words = ['bezier-subdivision', '--points', '0,0 2,4 4,0', '--depth', '1', '--data', 'nodes'];
    assert.equal(await textOf(words), '[[0,0],[1,2],[2,2],[3,2],[4,0]]');
    assert.equal(await textOf([...words, '-f', 'csv']), 'x,y\n0,0\n1,2\n2,2\n3,2\n4,0');
    assert.equal(await textOf([...words, '-f', 'matlab']), '[0 0; 1 2; 2 2; 3 2; 4 0]');
    assert.equal(
      await textOf([...words, '-f', 'numpy']),
      'np.array([[0.0, 0.0], [1.0, 2.0], [2.0, 2.0], [3.0, 2.0], [4.0, 0.0]])',
    );
  });

  it('gives the weights of rational pieces, and a Python file its import', async () => {
    const words = ['bezier-curve', '--points', '0,0 2,4', '--weights', '1 5', '--data', 'segments'];
    assert.equal(await textOf([...words, '-f', 'matlab']), 'points = {[0 0; 2 4]};\nweights = [1 5];');
    assert.equal(
      await textOf([...words, '-o', 'a.py']),
      'import numpy as np\n\npoints = np.array([[[0.0, 0.0], [2.0, 4.0]]])\nweights = np.array([[1.0, 5.0]])',
    );
    assert.equal(await textOf(words), '[[[0,0],[2,4]]]');
    assert.match(
      await textOf(['bezier-curve', '--data', 'nodes', '-o', 'a.py']),
      /^import numpy as np\n\nnodes = np/,
    );
  });

  it('draws at a given size', async () => {
    assert.match(await textOf(['bezier-curve', '--width', '320']), /width="320" height="182.5"/);
    assert.match(
      await textOf(['bezier-curve', '--width', '2in', '--height', '100']),
      /width="192" height="100"/,
    );
    assert.match(await textOf(['bezier-curve', '--width', '265pt', '-f', 'tikz']), /rectangle \(500,/);
  });

  it('prints every kind of data', async () => {
    const data = (kind) => textOf(['bezier-curve', '--points', '0,0 2,4', '--t', '0.25', '--data', kind]);
    assert.equal(await data('points'), '[[0,0],[2,4]]');
    assert.equal(await data('construction'), '[[[0,0],[2,4]],[[0.5,1]]]');
    assert.equal(await data('segments'), '[[[0,0],[2,4]]]');
    assert.equal(await data('coefficients'), '[[[2,4],[0,0]]]');
    assert.equal(await data('basis'), '[0.75,0.25]');
  });

  const mistakes = [
    ['', /Name a figure/],
    ['bezier-curv', /Did you mean "bezier-curve"/],
    ['curve-table', /add --data/],
    ['bezier-curve --ouput a.svg', /Did you mean "--output"/],
    ['bezier-curve --depth 2', /"--depth" is unknown/],
    ['bezier-curve --data-nodes 1', /"--data-nodes" is unknown/],
    ['bezier-curve --width wide', /: width: "wide"/],
    ['bezier-curve -t 0.5', /two dashes/],
    ['bezier-curve --t', /--t needs a value/],
    ['bezier-curve --points 0,0 1,1', /Put quotes/],
    ['bezier-curve --points 0,0 --points-file a', /not both/],
    ['bezier-curve --points-file missing.csv', /Cannot read "missing.csv"/],
    ['bezier-curve -o a.png', /Cannot write a .png file/],
    ['bezier-curve -o a.json', /add --data/],
    ['bezier-curve --data nodes -o a.svg', /draws a picture/],
    ['bezier-surface --data segments', /surface/],
  ];
  for (const [line, message] of mistakes) {
    it(`explains "${line}"`, () => assert.rejects(textOf(line.split(' ').filter(Boolean)), message));
  }
});

describe('the command as a process', () => {
  inNewFolders();

  it('prints what it is asked for', () => assert.equal(output(['bezier-curve']), renderSVG('bezier-curve')));

  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const files = {
    'UTF-8 with a mark and empty rows': '\ufeffx,y\r\n0,0\r\n1.5,-4\r\n3,0\r\n,\r\n',
    'UTF-16 with tabs': utf16('x\ty\r\n0\t0\r\n1.5\t-4\r\n3\t0\r\n'),
    'big-endian UTF-16': utf16('0,0\n1.5,-4\n3,0').swap16(),
    'a degree and points between wide gaps': utf16('2\r\n0 0    1.5 -4    3 0\r\n'),
    'a header in a comment': '# w y x\r1 0 0\r2 -4 3/2\r1 0 3\r\x1a',
    'Windows-1252 with decimal commas': Buffer.from('Größe;x;y\r\nä;0;0\r\nö;1,5;-4\r\nü;3;0\r\n', 'latin1'),
  };
  for (const [name, input] of Object.entries(files)) {
    it(`reads ${name} from a file and from standard input`, async () => {
      fs.writeFileSync(inFolder('points.csv'), input);
      const words = ['bezier-curve', '--data', 'points', '--points-file'];
      assert.equal(await textOf([...words, inFolder('points.csv')]), '[[0,0],[1.5,-4],[3,0]]');
      const { status, stdout, stderr } = run([...words, '-'], { input });
      assert.deepEqual([status, stdout], [0, '[[0,0],[1.5,-4],[3,0]]\n']);
      assert.match(
        stderr,
        /comment|1252/.test(name) ? /^warning: points: "(w|Größe)" in it is not used/ : /^$/,
      );
    });
  }

  it('takes the format from the ending of the output file', () => {
    assert.equal(output(['bezier-curve', '-o', 'a.tex']), '');
    assert.equal(fs.readFileSync(inFolder('a.tex'), 'utf8'), `${renderTikZ('bezier-curve')}\n`);
    output(['bezier-curve', '--points', CUBIC, '--data', 'points', '--output', 'a.csv']);
    assert.equal(fs.readFileSync(inFolder('a.csv'), 'utf8'), 'x,y\n0,0\n1,4\n2,5\n3,0\n');
    assert.deepEqual(fs.readdirSync(folder).sort(), ['a.csv', 'a.tex']);
  });

  it("gives the element's message for bad input, and leaves the output as it was", () => {
    fs.writeFileSync(inFolder('old.svg'), 'old');
    for (const file of ['old.svg', 'new.svg']) {
      const message = refusal(['bezier-curve', '--points', '0,0 1,oops', '--output', file]);
      assert.match(message, /^points: .*oops/);
      assert.throws(() => renderSVG('bezier-curve', { points: '0,0 1,oops' }), { message });
    }
    assert.deepEqual(fs.readdirSync(folder), ['old.svg']);
    assert.equal(fs.readFileSync(inFolder('old.svg'), 'utf8'), 'old');
  });

  it('says that its input is empty or its folder missing, and writes nothing', () => {
    assert.match(
      refusal(['bezier-curve', '--points-file', '-', '-o', 'a.svg']),
      /standard input holds no points/,
    );
    assert.match(refusal(['bezier-curve', '-o', 'missing/a.svg']), /Cannot write "missing\/a.svg"/);
    assert.deepEqual(fs.readdirSync(folder), []);
  });

  it('refuses a workbook and an overlong file by name, and prints no control characters', () => {
    const read = (input) => refusal(['bezier-curve', '--points-file', '-'], { input });
    assert.match(read('PK\x03\x04\x14\0\x06\0'), /Save the points as CSV/);
    assert.match(read('0,0\n'.repeat(300_000)), /1 MB/);
    assert.doesNotMatch(read('x,y\r\n0,0\r\n1,\r\n'), /\p{Cc}/u);
  });

  it('fails when standard output is full', { skip: !fs.existsSync('/dev/full') }, () => {
    const full = fs.openSync('/dev/full', 'w');
    const { status, stderr } = run(['bezier-curve'], { stdio: ['pipe', full, 'pipe'] });
    fs.closeSync(full);
    assert.equal(status, 1);
    assert.match(stderr, /^Cannot write standard output/);
  });

  it('ends quietly when its reader stops early', async () => {
    const child = spawn(process.execPath, [MAIN, 'bezier-surface', '--resolution', '64']);
    child.stdout.once('data', () => child.stdout.destroy());
    assert.deepEqual(await once(child, 'close'), [0, null]);
  });
});

describe('--stage', () => {
  inNewFolders();
  const PAGE = `<curve-stage for="f" t="0.25">First</curve-stage>
    <bezier-curve id="f" points="${CUBIC}" view="0 0 5 5" show="point"><curve-stage points="0,0 4,4" class="fragment">Second</curve-stage></bezier-curve>`;
  const alone = (attributes) =>
    renderSVG('bezier-curve', { points: CUBIC, view: '0 0 5 5', show: 'point', ...attributes });
  const EXPECTED = [alone({}), alone({ t: 0.25 }), alone({ t: 0.25, points: '0,0 4,4' })];

  it('draws one, of children and passages in the order of the page', () => {
    for (const stage of [0, 2])
      assert.equal(output(['--html', '-', '--stage', `${stage}`], { input: PAGE }), EXPECTED[stage]);
  });

  it('writes a numbered file for each, or one picture with overlays', () => {
    output(['--html', '-', '--stage', 'all', '-o', 'my.steps.svg'], { input: PAGE });
    assert.deepEqual(fs.readdirSync(folder), ['my.steps-0.svg', 'my.steps-1.svg', 'my.steps-2.svg']);
    assert.deepEqual(
      fs.readdirSync(folder).map((name) => fs.readFileSync(inFolder(name), 'utf8').trimEnd()),
      EXPECTED,
    );
    const tikz = output(['--html', '-', '--stage', 'all', '-f', 'tikz'], { input: PAGE });
    assert.deepEqual(tikz.match(/begin\{tikzpicture|only<\d/g), [
      'begin{tikzpicture',
      'only<1',
      'only<2',
      'only<3',
    ]);
  });

  it('says what would work', () => {
    assert.match(
      refusal(['--html', '-', '--stage', '3'], { input: PAGE }),
      /"3" does not work. Use 0 to 2, or all/,
    );
    assert.match(refusal(['--html', '-', '--stage', 'all'], { input: PAGE }), /add --output/);
    assert.match(
      refusal(['--html', '-'], { input: PAGE.replace('class=', 'hied=') }),
      /^curve-stage 2: hied: .*"hide"/,
    );
  });
});
