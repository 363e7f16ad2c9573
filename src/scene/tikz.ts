import { elevate, split } from '../geometry/bezier.js';
import { clamp, pairwise } from '../geometry/vector.js';
import type { Point, Polygon } from '../geometry/vector.js';
import { continues, dashesOf, pixel } from './path.js';
import { printColorOf } from './scene.js';
import type { Ink, Label, Path, Scene } from './scene.js';
import { escapeMath, escapeText, lettersOf } from './tex.js';

/** Points to a pixel: a figure of natural size is then as wide as an article's text, with labels in its type size. */
export const POINTS_PER_PIXEL = 0.53;
/** In pixels. TeX stops at lengths over 16,383 pt, also in the steps of a calculation. */
const FAR = 7000;

const coordinate = (point: Point): string => `(${point.map((x) => pixel(clamp(x, -FAR, FAR))).join()})`;
const length = (pixels: number): string => `${pixel(pixels * POINTS_PER_PIXEL)}pt`;

/** A line or curve in pieces, each either within TeX's reach or so far out of sight that clamping it does not show. */
function withinReach(run: Polygon): Polygon[] {
  const far = run.flat().some((x) => Math.abs(x) > FAR);
  const unseen = [0, 1].some((k) => [1, -1].some((side) => run.every((point) => side * point[k] > FAR / 2)));
  return far && !unseen
    ? split(
        run.map((point) => point.map(pixel)),
        0.5,
      ).flatMap(withinReach)
    : [run];
}

function bezierTo(run: Polygon): string {
  const [start, a, b, end] = (run.length === 3 ? elevate(run) : run).map(coordinate);
  return b ? `.. controls ${a} and ${b} .. ${end}` : `-- ${a ?? start}`;
}

const colorName = (ink: Ink): string => `bezier${ink.replace('#', 'x')}`;

function writePath(path: Path): string {
  const { form, runs, ink, width, opacity, dashed, fill, tint } = path;
  const [dash, gap] = dashesOf(path);
  const stroked = form !== 'dots' && width > 0;
  const mixed = colorName(ink) + (tint ? `!${100 - Math.abs(tint)}${tint < 0 ? '!black' : ''}` : '');
  const options = [
    stroked && `draw=${form === 'areas' ? colorName(ink) : mixed}, line width=${length(width)}`,
    opacity && `draw opacity=${opacity}`,
    dashed && `dash pattern=on ${length(dash)} off ${length(gap)}`,
    (form === 'dots' || fill) && `fill=${mixed}`,
    fill && `fill opacity=${fill}`,
  ];
  // One step to a line, because TeX's line buffer is short.
  const steps = runs.flatMap((run, i) => {
    if (form === 'dots')
      return run.map((point) => `${coordinate(point)} circle[radius=${length(width / 2)}]`);
    const curved = form === 'beziers';
    const pieces = curved ? [run] : pairwise(fill ? [...run, run[0]] : run, (a, b) => [a, b]);
    const [first = '', ...rest] = pieces.flatMap(withinReach).map(bezierTo);
    const start = curved && continues(runs, i) ? '' : `${coordinate(run[0])} `;
    return [start + first, ...rest, ...(fill ? ['-- cycle'] : [])];
  });
  return `\\path[${options.filter(Boolean).join(', ')}] ${steps.join('\n  ')};`;
}

function writeLabel({ at, text, sub, sup, plain, upright, align, ink, opacity, line }: Label): string {
  const scripts = (sub ? `_{${escapeMath(sub)}}` : '') + (sup ? `^{${escapeMath(sup)}}` : '');
  const side = { start: ' west', end: ' east', middle: '' }[align ?? 'middle'];
  // TeX's small type is wider than the Times for which the room was made.
  const narrower = upright ? ', scale=0.88' : align ? ', scale=0.8' : '';
  const content = line ? line.tex : upright ? escapeText(text) : `$${escapeMath(text)}${scripts}$`;
  const place =
    plain || upright
      ? `base${side}, font=${upright ? '\\footnotesize' : '\\scriptsize'}${narrower}`
      : `base west, xshift=-${pixel(lettersOf(text).length * 0.55)}em`;
  return `\\node[text=${colorName(ink)}!75!black${opacity ? `, opacity=${pixel(opacity)}` : ''}, anchor=${place}] at ${coordinate(at)} {${content}};`;
}

const drawingOf = ({ paths, labels }: Scene): string[] => [
  ...paths.map(writePath),
  ...labels.map(writeLabel),
];

/** The scenes have one size. */
function writePicture(scenes: Scene[], title: string, drawing: string[]): string {
  const [{ width, height }] = scenes;
  const inks = new Set(scenes.flatMap(({ paths, labels }) => [...paths, ...labels].map(({ ink }) => ink)));
  return [
    `% ${title.replace(/[\s\p{C}]+/gu, ' ')}`,
    `\\begin{tikzpicture}[x=${POINTS_PER_PIXEL}pt, y=-${POINTS_PER_PIXEL}pt, line cap=round, line join=round, inner sep=0pt, font=\\small,`,
    // It shrinks, labels and all, where the line is narrower: on a slide or in a column.
    `  scale={min(1, \\linewidth / ${length(width + 0.5)})}, transform shape]`,
    ...[...inks].map(
      (ink) => `\\definecolor{${colorName(ink)}}{HTML}{${printColorOf(ink).slice(1).toUpperCase()}}`,
    ),
    `\\clip (0,0) rectangle ${coordinate([width, height])};`,
    ...drawing,
    '\\end{tikzpicture}',
  ].join('\n');
}

/** A `tikzpicture` that needs no library beyond TikZ itself. */
export const writeTikZ = (scene: Scene, title: string): string =>
  writePicture([scene], title, drawingOf(scene));

/** One `tikzpicture` for Beamer, with an overlay for each scene. A handout has the last. */
export function writeOverlays(scenes: Scene[], title: string): string {
  const overlays = scenes.flatMap((scene, i) => [
    `\\only<${i + 1}${i < scenes.length - 1 ? '|handout:0' : ''}>{%`,
    ...drawingOf(scene),
    '}%',
  ]);
  return writePicture(scenes, title, overlays);
}
