// Our files in the programs that authors open them with. Only CI runs this, and installs them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { SIGNS } from '../dist/esm/features/math/signs.js';
import { renderSVG, renderTikZ } from '../dist/esm/static.js';
import { AWKWARD, LAYERS } from './figures.mjs';
import { FIGURES } from './tags.mjs';

const ZOOMED = { points: '0,0 1,400 2,-500 3,0', view: '0 -1 3 1' };
const GREEK = ['ΑΒΓΔΕΖΗΘΙΚΛΜ', 'ΝΞΟΠΡΣΤΥΦΧΨΩ'].flatMap((half) => [half, half.toLowerCase()]);

const STRUCTURES = String.raw`$\frac{a+b}{\sqrt[3]{x_i^2}}$ $f''_1(t)^2$ $\bar{x}'\hat{A}\vec{v}^2\ddot{q}\,\overline{AB}$ $\text{50\% é}\mathbf{b}_0\left(%#&é\right)$`;
/** Every command that stands for a sign, some to a label. */
const COMMANDS = [...SIGNS.keys()]
  .join(' ')
  .match(/(?:\S+ ?){1,12}/g)
  .map((some) => `$x${some.trim()} x$`);

const CASES = [
  ...FIGURES.map((tag) => [tag, { show: LAYERS }]),
  ['decasteljau-steps', { points: '0,0,0 1,4,1 2,5,3 3,0,2', show: LAYERS }],
  ['bezier-curve', { ...ZOOMED, show: LAYERS }],
  ['bezier-curve', { symbol: `${AWKWARD}\né`, label: `${AWKWARD}\n\\end{document}` }],
  ...[STRUCTURES, ...COMMANDS].map((pointLabels) => ['bezier-curve', { pointLabels }]),
  ...[...GREEK, "b'", 'b′', 'µϕ𝐛ℬ', 'P\u0302v\u20d7çx²'].map((symbol) => ['decasteljau-steps', { symbol }]),
];

describe('SVG', () => {
  it('is read by rsvg-convert', () => {
    for (const [tag, attributes] of CASES) {
      const { status, stderr } = spawnSync('rsvg-convert', { input: renderSVG(tag, attributes) });
      assert.deepEqual([status, String(stderr)], [0, ''], tag);
    }
  });
});

describe('TikZ', () => {
  const pictures = CASES.map(([tag, attributes]) => renderTikZ(tag, attributes));
  const documents = {
    article: pictures.map((picture) => `\\noindent\n${picture}`),
    beamer: pictures.slice(0, 2).map((picture) => `\\begin{frame}\n${picture}\n\\end{frame}`),
  };
  it("compiles in the manual's document", (t) => {
    const cwd = mkdtempSync(join(tmpdir(), 'bezier-tikz-'));
    t.after(() => rmSync(cwd, { recursive: true }));
    const [, source] = readFileSync(new URL('../docs/export.md', import.meta.url), 'utf8').match(
      /```latex\n(.*?)```/s,
    );
    writeFileSync(join(cwd, 'notes.tex'), source);
    writeFileSync(join(cwd, 'steps.tex'), renderTikZ('decasteljau-steps', {}));
    assert.equal(spawnSync('pdflatex', ['-halt-on-error', 'notes.tex'], { cwd }).status, 0);
  });

  for (const [documentClass, body] of Object.entries(documents)) {
    it(`compiles with pdflatex, and fits the line of the ${documentClass} class`, (t) => {
      const cwd = mkdtempSync(join(tmpdir(), 'bezier-tikz-'));
      t.after(() => rmSync(cwd, { recursive: true }));
      const head = `\\documentclass{${documentClass}}\\usepackage{tikz}\\begin{document}`;
      writeFileSync(join(cwd, 'all.tex'), [head, ...body, '\\end{document}'].join('\n\n'));
      const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', 'all.tex'], {
        cwd,
        encoding: 'utf8',
      });
      assert.equal(status, 0, stdout.slice(-800));
      assert.doesNotMatch(stdout, /Overfull/);
    });
  }
});

describe('the stages of a figure', () => {
  it("compile to one of Beamer's slides each, and to one page of a handout", (t) => {
    const cwd = mkdtempSync(join(tmpdir(), 'bezier-stages-'));
    t.after(() => rmSync(cwd, { recursive: true }));
    const stages = ['X', 'Y & 5%'].map((text) => ({
      tag: 'curve-stage',
      attributes: { set: `note.text = ${text}` },
    }));
    const note = { tag: 'curve-mark', attributes: { id: 'note', at: 't', text: 'W' } };
    const picture = renderTikZ('bezier-curve', { stage: 'all', hide: 'labels' }, [note, ...stages]);
    const pagesWith = (options) => {
      const head = `\\documentclass[${options}]{beamer}\\usepackage{tikz}\\begin{document}\\begin{frame}`;
      writeFileSync(join(cwd, 'all.tex'), `${head}\n${picture}\n\\end{frame}\\end{document}`);
      const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', 'all.tex'], {
        cwd,
        encoding: 'utf8',
      });
      assert.equal(status, 0, stdout.slice(-800));
      const text = spawnSync('pdftotext', ['all.pdf', '-'], { cwd, encoding: 'utf8' }).stdout;
      return text
        .split('\f')
        .slice(0, -1)
        .map((page) => page.match(/[WXY]/g).join(''));
    };
    assert.deepEqual([pagesWith(''), pagesWith('handout')], [['W', 'X', 'Y'], ['Y']]);
  });
});
