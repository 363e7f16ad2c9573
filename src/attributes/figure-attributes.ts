// The attributes that several tags have.
import { diagonalOf } from '../geometry/box.js';
import { MAX_NODES } from '../limits.js';
import * as errors from '../messages/errors.js';
import { InputError } from '../notation/input-error.js';
import { DOT_STYLES } from '../scene/scene.js';
import { niceStep } from '../scene/view.js';
import { UNLABELLED } from '../shapes/names.js';
import { attribute } from './attribute.js';
import type { Resize, SettingsOf } from './attribute.js';
import { elementAttributes } from './element-attributes.js';
import { LAYER_NAMES } from './layer-names.js';
import { spliced } from './lists.js';
import * as read from './readers.js';

function checkRegion(view: number[]): void {
  if (view.length !== 4 || view[0] >= view[2] || view[1] >= view[3])
    throw new InputError(errors.badView(view.join(' ')));
}

/** On a drawing board, an author's list may be waiting for such a point. */
const isAppended = ({ index, added, count }: Resize): boolean => added && index === count - 1;

/** Indices that stay with their points. */
export const shiftIndices = (indices: number[], { index, added }: Omit<Resize, 'count'>): number[] =>
  indices.filter((i) => added || i !== index).map((i) => (i < index ? i : i + (added ? 1 : -1)));

export const parameter = attribute(read.number(undefined), 'parameter', { shared: true });

export const symbol = (letter: string) => attribute(read.symbol(letter), 'drawing');

export const highlight = attribute(read.whole(undefined, 0), 'drawing', {
  slider: ({ points }) => ({ min: 0, max: points.length - 1, whole: true, usual: 0 }),
  perPoint: (index, resize) => (isAppended(resize) ? index : shiftIndices([index], resize).at(0)),
});

/** The layers that show the curve at one `t`. */
const REPEATABLE = ['point', 'tangent', 'normal', 'osculating', 'construction'] as const;

export const samples = (usual: number | undefined) =>
  attribute(read.whole(usual, 2, MAX_NODES), 'shape', { slider: () => ({ min: 2, max: 50, whole: true }) });

export const remember = attribute(read.flag, 'behaviour', { needs: 'remember' });

export const closed = attribute(read.flag, 'shape', { saved: true });

export const weights = attribute(read.numbers(), 'shape', {
  saved: true,
  perPoint: (list, resize) =>
    isAppended(resize) && list.length >= resize.count
      ? list
      : spliced(list, resize.index, resize.added ? 1 : undefined),
});

/** On a usual size. */
const factor = read.between(1, 0.1, 10);

/** How points are drawn. */
export const dotAttributes = {
  dot: attribute(read.keyword('filled', DOT_STYLES), 'drawing'),
  dotSize: attribute(factor, 'drawing'),
};

/** The text of places or of a form, from which an overlay's points are computed. */
const derivation = attribute(read.expression, 'shape', { impliesPoints: true, needs: 'constructions' });

/** How a curve is drawn and listed. */
export const lookAttributes = {
  color: attribute(read.color, 'drawing'),
  dashed: attribute(read.flag, 'drawing'),
  thickness: attribute(factor, 'drawing'),
  legend: attribute(read.label, 'drawing', { needs: 'legend' }),
};

/** A new point among the labelled ones has no label. Past them, it is named as the others there are. */
function resizeLabels(labels: string[], resize: Resize): string[] | undefined {
  const { index, added } = resize;
  if (index >= labels.length || isAppended(resize)) return labels;
  const resized = spliced(labels, index, added ? UNLABELLED : undefined);
  return resized.length ? resized : undefined;
}

/** The slider of one weight stays with its point. */
function resizeSliders(words: string[], resize: Resize): string[] {
  return words.flatMap((word) => {
    const [, index, range = ''] = /^weights:(\d+)(\(.*)?$/i.exec(word) ?? [];
    return index && !isAppended(resize)
      ? shiftIndices([Number(index)], resize).map((i) => `weights:${i}${range}`)
      : word;
  });
}

export const figureAttributes = {
  pointsIn: attribute(read.keyword(undefined, ['rows', 'columns']), 'shape'),
  points: attribute(read.points, 'shape', { shared: true, saved: true }),
  at: derivation,
  derive: derivation,
  t: parameter,
  show: attribute(read.keywords([], LAYER_NAMES), 'drawing'),
  hide: attribute(read.keywords([], LAYER_NAMES), 'drawing'),
  autoplay: attribute(read.flag, 'drawing'),
  duration: attribute(read.positive(4), 'behaviour', { slider: () => ({ min: 0.5, max: 20 }) }),
  readonly: attribute(read.flag, 'behaviour'),
  locked: attribute(read.indices, 'behaviour', { saved: true, perPoint: shiftIndices }),
  drawable: attribute(read.flag, 'shape'),
  snap: attribute(read.positive(undefined), 'drawing'),
  confine: attribute(read.numbers(checkRegion), 'behaviour'),
  zoomable: attribute(read.flag, 'behaviour', { needs: 'zoom' }),
  view: attribute(read.numbers(checkRegion), 'drawing'),
  aspect: attribute(read.keyword('equal', ['equal', 'fill']), 'drawing'),
  yAxis: attribute(read.keyword('up', ['up', 'down']), 'drawing'),
  azimuth: attribute(read.number(30), 'camera', { slider: () => ({ min: -180, max: 180, whole: true }) }),
  elevation: attribute(read.number(25), 'camera', { slider: () => ({ min: -90, max: 90, whole: true }) }),
  symbol: symbol('P'),
  pointLabels: attribute(read.labels, 'drawing', { saved: true, perPoint: resizeLabels }),
  firstIndex: attribute(read.whole(0, 0, 1), 'drawing'),
  levelSymbols: attribute(read.labels, 'drawing'),
  xTitle: attribute(read.label, 'drawing'),
  yTitle: attribute(read.label, 'drawing'),
  ...lookAttributes,
  ...dotAttributes,
  highlight,
  samples: samples(undefined),
  repeat: attribute(read.keywords([], REPEATABLE), 'drawing'),
  pace: attribute(read.keyword('parameter', ['parameter', 'length']), 'shape', { needs: 'measures' }),
  offset: attribute(read.positive(undefined), 'drawing', {
    slider({ points }) {
      const most = niceStep(points.length ? diagonalOf(points) / 5 || 1 : 1);
      return { min: most / 100, max: most };
    },
  }),
  sliders: attribute(read.words, 'behaviour', { perPoint: resizeSliders, needs: 'controls' }),
  stage: attribute(read.whole(0, 0), 'behaviour', { needs: 'stages' }),
  overlay: attribute(read.flag, 'behaviour'),
  name: attribute(read.text(''), 'behaviour'),
  required: attribute(read.flag, 'behaviour'),
  remember,
  ...elementAttributes(3),
};

export type FigureAttributes = typeof figureAttributes;
export type FigureSettings = SettingsOf<FigureAttributes>;
export type LookSettings = SettingsOf<typeof lookAttributes>;
