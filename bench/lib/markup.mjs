// The pages that the jobs load.
import { readFileSync } from 'node:fs';
import { COMPANIONS, FIGURES } from '../../test/tags.mjs';

/** Every element once, with text after each. The companions follow the first figure, whose id is `id`. */
export const everyElement = (id, attributes = '') =>
  [
    ...FIGURES.map((tag, i) => `<${tag} ${i ? '' : `id="${id}"`} ${attributes}></${tag}>`),
    ...COMPANIONS.map((tag) => `<${tag} for="${id}"></${tag}>`),
  ]
    .map((element) => `${element}<p>The text goes on.</p>`)
    .join('');

/** A viewport height that holds every element. */
export const TALL = 10_000;

const CUBIC = 'points="0,0 1,4 2,5 3,0"';
const SEVEN_POINTS = 'points="0,0 1,3 3,4 4,1 6,0 7,3 9,2"';

/** Only what the release has too. A companion follows every other figure. */
const SECTIONS = [
  ['bezier-curve', `${CUBIC} t="0.4" show="controls"`, 'curve-equations'],
  ['decasteljau-steps', `${CUBIC} t="0.4"`],
  ['deboor-spline', `${SEVEN_POINTS} t="0.4"`, 'basis-functions'],
  ['bezier-subdivision', CUBIC],
  ['decasteljau-steps', 'points="0,0 1,4 3,5 5,4 6,0" t="0.6"', 'curve-table'],
  ['interpolating-spline', SEVEN_POINTS],
  ['piecewise-bezier', `${SEVEN_POINTS} t="0.3"`, 'curve-hodograph'],
  ['bezier-curve', `${CUBIC} show="grid axes hull"`],
  ['interpolating-spline', `${SEVEN_POINTS} method="catmull-rom"`, 'curve-equations'],
  ['bezier-surface', ''],
];
const PROSE = `<p>${'A curve follows its control polygon, and stays within the hull of its points. '.repeat(4)}</p>`;

/** So many figures and half as many companions, under headings and between paragraphs. */
export const notes = (length) =>
  Array.from({ length }, (_, i) => {
    const [tag, attributes, companion] = SECTIONS[i % SECTIONS.length];
    const follower = companion ? `${PROSE}<${companion} class="ours" for="figure-${i}"></${companion}>` : '';
    return `<h2 id="section-${i}">Section ${i}</h2>${PROSE}<${tag} class="ours" id="figure-${i}" ${attributes}></${tag}>${follower}`;
  }).join('\n');

export const lecture = () => notes(60);

const WAVE = Array.from({ length: 16 }, (_, i) => {
  const [x, y] = [i % 4, i >> 2];
  return [x, y, (2 * Math.sin(1.3 * x) * Math.cos(1.1 * y)).toFixed(3)];
}).join(' ');

export const onePatch = (resolution) =>
  `<bezier-surface points="${WAVE}" resolution="${resolution}"></bezier-surface>`;

/** The gallery's. */
export function teapot() {
  const [, points] = /id="teapot"[^>]*points="(.*?)"/s.exec(readFileSync('demo/index.html', 'utf8'));
  return `<bezier-surface patches="32" points="${points}"></bezier-surface>`;
}
