// The companions that draw.
import { basisAlone, basisAttributes } from '../../companions/basis-functions/alone.js';
import { BasisPlot, firstPlotted } from '../../companions/basis-functions/plot.js';
import type { BasisLook } from '../../companions/basis-functions/plot.js';
import { sumOf } from '../../companions/basis-functions/sum.js';
import { whyNoBasis } from '../../companions/common/sheets.js';
import {
  hodographAttributes,
  hodographOf,
  titleOfHodograph,
} from '../../companions/curve-hodograph/content.js';
import { SeriesPlot, seriesValue } from '../../companions/curve-plot/plot.js';
import {
  missingSeries,
  nameOfSeries,
  plotAttributes,
  plottedOf,
  readingOf,
} from '../../companions/curve-plot/series.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { Figure } from '../../model/figure.js';
import { spokenName } from '../../notation/label.js';
import { inLanguage } from '../../scene/numerals.js';
import { inkInTurn } from '../../scene/scene.js';
import type { Scene, Size } from '../../scene/scene.js';
import { hasBasis } from '../../shapes/shape.js';
import { note } from '../blocks.js';
import type { Block, Picture } from '../blocks.js';
import { whyNoCurve } from './companion.js';
import type { Companion, Subject } from './companion.js';

const NOTHING = (size: Size): Scene => ({ ...size, paths: [], labels: [] });

const picture = (
  { label, translator }: Subject,
  title: Message,
  sceneAt = NOTHING,
  isLow = true,
): Picture => ({
  type: 'picture',
  title: label || translator.translate(title),
  isLow,
  sceneAt: (size) => inLanguage(sceneAt(size), translator),
});

/** A drawing board that has too few points keeps the room for its plot. */
const withoutCurve = (subject: Subject, what: Message, look: 'sum' | 'values'): Block[] =>
  subject.figure.shape.type === 'surface'
    ? whyNoCurve(subject, what)
    : [picture(subject, what), note(subject.translator.say('noCurveYet'), look)];

export const basisFunctions: Companion = {
  attributes: basisAttributes,
  alone: () => new Figure(basisAlone),
  blocksOf(subject) {
    const { figure, settings, precision, translator } = subject;
    const { shape, t } = figure;
    if (shape.type !== 'curve') return withoutCurve(subject, message('basisFunctions'), 'sum');
    if (!hasBasis(shape)) return [note(translator.translate(whyNoBasis(shape)))];
    const values = shape.basisAt(t);
    const { show, hide, yTitle, only, highlight } = settings as BasisLook & {
      highlight?: number;
      only?: number[];
    };
    const look = { show, hide, yTitle, only, forward: highlight ?? figure.settings.highlight };
    const plot = picture(subject, message('basisTitle', values.length), (size) =>
      new BasisPlot(shape, firstPlotted(shape, t), size, figure.settings, look).at(t, values),
    );
    if (hide?.includes('point')) return [plot];
    return [plot, { type: 'note', look: 'sum', words: sumOf(figure, values, only, precision, translator) }];
  },
};

export const curveHodograph: Companion = {
  attributes: hodographAttributes,
  blocksOf(subject) {
    const { figure, precision } = subject;
    const order = subject.settings.order as number;
    if (figure.shape.type === 'surface') return whyNoCurve(subject, message('hodograph'));
    if (figure.shape.type !== 'curve') return [picture(subject, message('hodograph'), NOTHING, false)];
    const sceneAt = (size: Size) => hodographOf(figure, order, size).at(figure.t);
    return [picture(subject, titleOfHodograph(figure, order, precision), sceneAt, false)];
  },
};

export const curvePlot: Companion = {
  attributes: plotAttributes,
  problemsOf: ({ figure, settings: { of } }) =>
    missingSeries(of as string[], plottedOf(of as string[], figure.shape)),
  blocksOf(subject) {
    const { figure, precision, translator } = subject;
    const { shape, t } = figure;
    if (shape.type !== 'curve') return withoutCurve(subject, message('curvePlot'), 'values');
    const series = subject.settings.of as string[];
    const names = series.map((name) => nameOfSeries(name, translator));
    const values = series.map((name) => seriesValue(shape.curve, name, t));
    const words = values.map((value, i) => ({
      content: readingOf(names[i], value, precision, translator),
      ink: inkInTurn(i),
    }));
    return [
      picture(subject, message('plotTitle', names.map(spokenName).join(', ')), (size) =>
        new SeriesPlot(shape.curve, series, names, size).at(t, values),
      ),
      { type: 'note', look: 'values', words },
    ];
  },
};
