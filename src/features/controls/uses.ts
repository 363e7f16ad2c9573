// Of the controls that a figure has by default, those that would change something.
import { constructions } from '../../model/derived.js';
import { stepperOf } from '../../model/edits.js';
import { isFigure } from '../../model/figure.js';
import type { Figure, Parameter } from '../../model/figure.js';
import { figuresIn, shownIn } from '../../model/tree.js';
import { editorOf } from '../../plot/editor.js';
import { loadedLayers } from '../../plot/layers/index.js';

/** An author who asks for the row, or adds a companion, may have a use for it that the plot does not show. */
const isUsedOutside = (figure: Figure): boolean =>
  figuresIn(figure.top).some(
    (one) => one.settings.show.includes('controls') || editorOf(one).companions.size > 0,
  );

const drawsParameter = (figure: Figure): boolean =>
  [...figure.layers].some((layer) => loadedLayers.get(layer)?.moves?.(figure.shape)) ||
  (figure.isDerived && !!constructions.value?.sweepOf(figure.pointsOwner));

/** Linked figures share their parameters, so it is enough that one of them draws something that moves. */
const usesParameters = (figure: Figure): boolean =>
  isUsedOutside(figure) ||
  figure.authoredParameters.t !== undefined ||
  [figure, ...(figure.shared.trees as Figure[])]
    .flatMap(shownIn)
    .some((item) => (isFigure(item) ? drawsParameter(item) : item.moves));

export const parametersInRow = (figure: Figure): Parameter[] =>
  usesParameters(figure) ? figure.parameters : [];

export function stepperInRow(figure: Figure): ReturnType<typeof stepperOf> {
  const stepper = stepperOf(figure);
  const isSeen = stepper?.shownBy?.some((layer) => figure.layers.has(layer)) ?? true;
  return isSeen || isUsedOutside(figure) ? stepper : undefined;
}
