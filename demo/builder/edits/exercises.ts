// A new exercise, with its figure in a state in which it can be solved, and is not solved yet.
import type { Layer } from 'bezier-elements';
import { EXERCISE, isOfAllFigures, optionOf } from '../catalog.js';
import type { Outcome } from '../editor.js';
import { tryOut } from '../elements.js';
import { writeTag } from '../markup.js';
import type { Changes, Markup, Tag } from '../markup.js';
import { setLayer, withId } from './attributes.js';
import { retag } from './retag.js';
import { addCompanion, goToStage } from './structure.js';

/** What the author chooses among, and the question that the reader then gets. */
export const ASKS: Record<string, [choice: string, question: string]> = {
  point: ['Work out the point', 'Where is the point for this parameter?'],
  basis: [
    'Work out each point’s share',
    'What share has each control point in the point for this parameter?',
  ],
  construction: ['Carry out the construction', 'Carry out the construction, level by level.'],
  segments: ['Find the Bézier points', 'What are the Bézier points of each piece?'],
  coefficients: ['Find the polynomial', 'What are the coefficients of the polynomial?'],
  nodes: ['Find the nodes', 'What are the nodes?'],
  value: ['Work out a value of your own', 'Work out this value.'],
  match: ['Drag the curve onto another', 'Drag the points until the curve lies on the dashed one.'],
  'match-points': ['Find another curve’s points', 'Drag the points to where those of the dashed curve are.'],
  G1: ['Take out a corner (G¹)', 'Drag the points until the curve has no corner.'],
  C1: ['Make a joint C¹', 'Drag the points until the joint is C¹.'],
  C2: ['Make a joint C²', 'Drag the points until the joint is C².'],
};

/** The layers that would give each answer away. */
const TELLING: Partial<Record<string, Layer[]>> = {
  point: ['point', 'construction', 'controls'],
  basis: ['controls'],
  construction: ['construction', 'point', 'controls'],
  segments: ['bezier-points', 'bezier-labels'],
  nodes: ['nodes'],
};
/** Whole numbers can make it C². */
const CORNER = '0,0 1,2 3,3 4,2 5,4 8,4 8,0';
const FREE: Changes = { readonly: undefined, locked: undefined, disabled: undefined, confine: undefined };

function forNumbers(before: Markup, figure: Tag, ask: string): Markup {
  const needsSamples = ask === 'nodes' && !tryOut(figure).nodes.length;
  const markup = before.set(figure, {
    readonly: '',
    autoplay: undefined,
    ...(needsSamples && { samples: '5' }),
  });
  const shown = setLayer(markup, figure, 'coordinates', true);
  return (TELLING[ask] ?? []).reduce((edited, layer) => setLayer(edited, figure, layer, false), shown);
}

/** The figure as it is becomes the target, and the reader starts with its inner points moved by whole steps of any grid. */
function forMatching(before: Markup, figure: Tag): [Markup, target: string] {
  const { points, snap } = tryOut(figure);
  const size = Math.max(
    ...[0, 1].map(
      (k) => Math.max(...points.map((point) => point[k])) - Math.min(...points.map((point) => point[k])),
    ),
  );
  const step = snap ?? 10 ** Math.floor(Math.log10(size / 4 || 1));
  const shift = step * Math.max(Math.round(size / 4 / step), 1);
  const isMoved = (i: number) => i > 0 && (i < points.length - 1 || points.length === 2);
  const start = points.map((point, i) =>
    isMoved(i) ? point.with(1, +(point[1] + (i % 2 ? -shift : shift)).toPrecision(12)) : point,
  );
  const shape = Object.entries(figure.attributes).filter(
    ([name]) => optionOf(figure.name, name) && !isOfAllFigures(name),
  );
  const target = {
    overlay: '',
    points: points.join(' '),
    ...Object.fromEntries(shape),
    readonly: '',
    hide: 'polygon points labels',
    dashed: '',
    color: 'gray',
  };
  const markup = before
    .set(figure, { ...FREE, points: start.join(' ') })
    .append(figure, writeTag(figure.name, target));
  return withId(markup, markup.tags[figure.index].children.at(-1)!);
}

function forJoints(before: Markup, figure: Tag): Markup {
  const pieces =
    figure.name === 'piecewise-bezier' ? before : retag(before, figure, 'piecewise-bezier').markup;
  const free = pieces.set(figure, { ...FREE, continuity: undefined });
  const { joints } = tryOut(free.tags[figure.index]) as unknown as { joints: string[] };
  const own = ['path', 'degree', 'degrees', 'closed', 'point-labels'];
  const fresh = { ...Object.fromEntries(own.map((name) => [name, undefined])), points: CORNER, snap: '1' };
  const hasCorner = free.tags[figure.index].attributes.points && joints.includes('C0');
  return setLayer(
    setLayer(hasCorner ? free : free.set(figure, fresh), figure, 'grid', true),
    figure,
    'joints',
    false,
  );
}

/** @param existing An exercise that is to ask this from now on. */
export function setExercise(before: Markup, given: Tag, ask: string, existing?: Tag): Outcome {
  const start = goToStage(before, given, 0);
  const figure = start.tags[given.index];
  const hasTarget = existing?.attributes.target && ask.startsWith('match');
  let [markup, target]: [Markup, string?] = [start, hasTarget ? existing.attributes.target : undefined];
  if (/^[GC]\d$/.test(ask)) markup = forJoints(start, figure);
  else if (!ask.startsWith('match')) markup = forNumbers(start, figure, ask);
  else if (!hasTarget) [markup, target] = forMatching(start, figure);
  const attributes = {
    ask,
    target,
    of: ask === 'value' ? (existing?.attributes.of ?? 'derivative(t)') : undefined,
  };
  const isReplaced =
    markup.tags[figure.index].attributes.points === CORNER && figure.attributes.points !== CORNER;
  const hasOthers = start.tags.some((tag) => tag.name === EXERCISE && tag.index !== existing?.index);
  const sentences = [
    isReplaced
      ? 'Your curve had no corner, so one with a corner has taken its place. Undo brings yours back.'
      : 'The figure is set up for this exercise.',
    hasOthers
      ? 'Check that the other exercise still fits it.'
      : '“Try it” lets you solve it and keeps nothing.',
  ];
  const notice = { text: sentences.join(' ') };
  const question = ASKS[ask]?.[1] ?? '';
  if (!existing) return { ...addCompanion(markup, figure, EXERCISE, attributes, question), notice };
  const tag =
    markup.tags[
      existing.index + (existing.index > given.index ? markup.tags.length - before.tags.length : 0)
    ];
  const isUsualQuestion = Object.values(ASKS).some(([, usual]) =>
    before.sourceOf(existing.source).includes(`>${usual}<`),
  );
  const asked = markup.set(tag, attributes);
  return {
    markup: isUsualQuestion ? asked.setWords(tag, question) : asked,
    selection: { tag: tag.index },
    notice,
  };
}
