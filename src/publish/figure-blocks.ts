// What a figure shows: its picture, and what stands under it. `features/controls/row.ts` has the same row, alive.
import { slidersOf } from '../features/controls/slider-ranges.js';
import { parametersInRow, stepperInRow } from '../features/controls/uses.js';
import type { Translator } from '../messages/message.js';
import { describe, readoutOf } from '../model/description.js';
import { isVariable } from '../model/expressions/names.js';
import type { Figure, Parameter } from '../model/figure.js';
import { figuresIn, shownIn, stageOf, stagesOf } from '../model/tree.js';
import { editorOf } from '../plot/editor.js';
import { Plot } from '../plot/plot.js';
import { inLanguage } from '../scene/numerals.js';
import { isInSpace } from '../shapes/points.js';
import { ICON, note, stepperWith } from './blocks.js';
import type { Block, Control, Picture } from './blocks.js';

export const pictureOf = (figure: Figure, translator: Translator): Picture => ({
  type: 'picture',
  title: translator.translate(describe(figure)),
  sceneAt: (size) => inLanguage(new Plot(figure, { value: size }).stillScene(), translator),
});

function tailOf(figure: Figure, withControls: Figure[], translator: Translator): Control {
  const steppers = withControls.flatMap((one) => stepperInRow(one) ?? []);
  const { refinement } = figure.kind;
  const isRefinable = refinement && editorOf(figure).editable && figure.shape.type !== 'incomplete';
  const group = [
    ...steppers.map(({ text }) => stepperWith(translator.translate(text))),
    ...(isRefinable ? [{ button: translator.translate(refinement.name) }] : []),
    ICON,
  ];
  return { group, isTail: true };
}

function controlsOf(figure: Figure, translator: Translator): Control[] {
  const figures = figuresIn(figure).filter((one) => one === figure || !one.hidden);
  const withControls = figures.filter(({ layers }) => layers.has('controls'));
  const isFull = withControls.length > 0 && !figure.settings.hide.includes('controls');
  const parameters = isFull ? parametersInRow(figure) : [];
  // A plot has one slider for each parameter, whoever asks for it.
  const asked = figures.flatMap((one) =>
    slidersOf(one).sliders.map((slider) =>
      one.parameters.includes(slider.name as Parameter) ? slider.name : slider,
    ),
  );
  const sliders = [...new Set([...parameters, ...asked]), ...shownIn(figure).filter(isVariable)];
  return [
    ...(parameters.length ? [ICON] : []),
    ...sliders.map((): Control => 'slider'),
    ...(isFull ? [tailOf(figure, withControls, translator)] : []),
  ];
}

function hasBoard(figure: Figure): boolean {
  const isBoard = (one: Figure) => editorOf(one).editable && one.isDrawable && !one.usesParentPoints;
  return (
    figuresIn(figure).some(isBoard) && !isInSpace(figure.shape) && !figure.settings.hide.includes('controls')
  );
}

export function blocksUnder(figure: Figure, translator: Translator): Block[] {
  const [readout, controls] = [readoutOf(figure), controlsOf(figure, translator)];
  const board = (['addPoint', 'removePoint', 'undo'] as const).map((key) => ({
    button: translator.say(key),
  }));
  return [
    ...(readout ? [note(translator.translate(readout))] : []),
    ...(controls.length ? [{ type: 'row' as const, controls }] : []),
    ...(hasBoard(figure) ? [{ type: 'row' as const, controls: board }] : []),
  ];
}

/** The layer `stages`. */
export const navigationOf = (figure: Figure, translator: Translator): Block => ({
  type: 'row',
  look: 'stages',
  controls: [
    { button: translator.say('previousStage') },
    { text: translator.say('stageOf', stageOf(figure), stagesOf(figure).length) },
    { button: translator.say('nextStage') },
  ],
});
