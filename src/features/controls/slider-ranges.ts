// The sliders that an author asks for: which numbers of an item the reader may change, and how far.
import { attributeName, namesWhere, propertyName } from '../../attributes/attribute.js';
import type { SliderRange, Values } from '../../attributes/attribute.js';
import { problemWith, toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { MAX_SLIDERS } from '../../limits.js';
import { noSuchWeight } from '../../messages/anchor-errors.js';
import type { Figure, Parameter } from '../../model/figure.js';
import { attempt, InputError } from '../../notation/input-error.js';
import { readKeyword } from '../../notation/keywords.js';
import { splitOutsideBrackets } from '../../notation/brackets.js';
import { readNumber } from '../../notation/read.js';
import { badRange, DEGREE_WITH_KNOTS, rangeOutsideDomain, tooManySliders } from './errors.js';

export interface Slider extends SliderRange {
  /** The property that it sets. */
  name: string;
  /** Which of the weights. */
  index?: number;
  value: number;
  /** Whether the author has given its range. */
  hasOwnRange?: boolean;
  changeTo(value: number): Values;
}

const WEIGHTS = { min: 0.05, max: 5 };

/** A range also holds the author's own value, which is the one before any of the reader's changes. */
const holding = (range: SliderRange, value = range.min): SliderRange => ({
  ...range,
  min: Math.min(range.min, value),
  max: Math.max(range.max, value),
});

function weightSliders(
  { settings, shape: { points }, onBoard }: Figure,
  word: string,
  authored: Values,
): Slider[] {
  const [, which] = word.split(':');
  const isThere = /^\d+$/.test(which) && Number(which) < points.length;
  if (which !== undefined && !isThere && !onBoard) throw new InputError(noSuchWeight(word, points.length));
  const weights = points.map((_, i) => (settings.weights as number[] | undefined)?.[i] ?? 1);
  return (which === undefined ? [...points.keys()] : isThere ? [Number(which)] : []).map((index) => ({
    ...holding(WEIGHTS, (authored.weights as number[] | undefined)?.[index]),
    name: 'weights',
    index,
    value: weights[index],
    changeTo: (value) => ({ weights: weights.with(index, value) }),
  }));
}

/** `degree(1,5)` is `degree` with a range of the author's. */
function slidersInRange(item: Figure, word: string, authored: Values): Slider[] {
  const [, name, list] = /^([^(]+)\((.*)\)$/.exec(word) ?? [];
  if (!name) return slidersFor(item, word, authored);
  const [min, max, ...more] =
    attempt(() => splitOutsideBrackets(list, /,| /y).map((text) => readNumber(text))) ?? [];
  if (!(min < max) || more.length) throw new InputError(badRange(word, name));
  return slidersFor(item, name, authored).map((slider) => {
    const { attributes } = item.own;
    if (item.parameters.includes(slider.name as Parameter)) {
      const [start, end] = item.domainOf(slider.name as Parameter);
      if (min < start || max > end) throw new InputError(rangeOutsideDomain(word, start, end));
    } else if (slider.index === undefined) for (const end of [min, max]) attributes[slider.name].read(end);
    return { ...slider, min, max, hasOwnRange: true };
  });
}

function slidersFor(item: Figure, word: string, authored: Values): Slider[] {
  const { settings, shape, own, parameters } = item;
  const options = [
    ...parameters,
    ...namesWhere(own.attributes, ({ slider }) => slider).map(attributeName),
    ...('weights' in own.attributes ? ['weights'] : []),
  ];
  const isWeight = /^weights:/i.test(word) && options.includes('weights');
  const name = isWeight ? 'weights' : propertyName(readKeyword(word, options));
  if (name === 'weights') return weightSliders(item, word, authored);
  if (name === 'degree' && settings.knots) throw new InputError(DEGREE_WITH_KNOTS);
  const changeTo = (value: number) => ({ [name]: value });
  const { slider } = own.attributes[name];
  if (!slider) {
    const [min, max] = item.domainOf(name as Parameter);
    return [{ name, min, max, value: item.parameter(name as Parameter), changeTo }];
  }
  const range = slider(shape, settings);
  const value = (settings[name] as number | undefined) ?? range.usual ?? range.min;
  return [{ ...holding(range, authored[name] as number | undefined), name, value, changeTo }];
}

/**
 * The sliders that can be made, and what is wrong with the first of any others.
 * @param earlier The settings that the reader has changed, as they were before.
 */
export function slidersOf(item: Figure, earlier: Values = {}): { sliders: Slider[]; problem?: Problem } {
  if (!item.settings.sliders.length) return { sliders: [] };
  const byName = new Map<string, Slider>();
  const authored = { ...item.values, ...earlier };
  let problem: Problem | undefined;
  for (const word of new Set(item.settings.sliders)) {
    try {
      for (const slider of slidersInRange(item, word, authored))
        byName.set(`${slider.name}${slider.index}`, slider);
    } catch (error) {
      problem ??= toProblem(error, 'sliders');
    }
  }
  if (byName.size > MAX_SLIDERS) problem = problemWith('sliders', tooManySliders(byName.size));
  return { sliders: [...byName.values()].slice(0, MAX_SLIDERS), problem };
}
