// The row of buttons and sliders under a figure.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Enlargement } from '../../dom/host/enlargement.js';
import { pressUndoKey } from '../../dom/input/keys.js';
import type { Playback } from '../../dom/input/playback.js';
import { button, ICONS, travelButton } from '../../dom/templates/buttons.js';
import { setStyle } from '../../dom/templates/set-style.js';
import { stepper } from '../../dom/templates/stepper.js';
import type { Message, Phrase } from '../../messages/message.js';
import { canRefine, refineEdit } from '../../model/edits.js';
import { moveT } from '../../model/store/write.js';
import type { Editor } from '../../plot/editor.js';
import { scaleOfParameter } from '../../plot/parameter-handle.js';
import { asShown } from '../../plot/parameter-values.js';
import type { LevelAnimation } from './level-animation.js';
import type { Menu } from './menu.js';
import { askedSliders, parameterSlider, variableSliders } from './sliders.js';
import type { SliderContext } from './sliders.js';
import { parametersInRow, stepperInRow } from './uses.js';

export interface Controls extends SliderContext {
  editor: Editor;
  playback: Playback;
  levelAnimation: LevelAnimation;
  enlargement: Enlargement;
  menu: Menu;
  /** How much the type is enlarged. A native slider does not grow with it. */
  scale: number;
  /** Shows the reader why something was refused. */
  tell(notice: Phrase): void;
  /** The menu's ways to take the figure elsewhere. */
  exports(): [name: Message, action: () => unknown][];
}

function pauseAsShown({ item }: Editor, playback: Playback): void {
  const [name] = item.parameters;
  playback.pause();
  moveT(item, 'viewer', asShown(item.parameter(name), scaleOfParameter(item, name)));
}

/** A disabled figure that plays by itself can still be stopped. */
const playButton = ({ editor, playback, translator }: Controls): TemplateResult =>
  playback.paused
    ? button(translator.say('play'), editor.enabled && (() => playback.play()), ICONS.play)
    : button(translator.say('pause'), () => pauseAsShown(editor, playback), ICONS.pause);

function stepButtons({ editor, levelAnimation, translator }: Controls): unknown {
  const steps = stepperInRow(editor.item);
  if (!steps) return nothing;
  const go = (to: number) => {
    editor.adjust(steps.changeTo(to));
    if (steps.animated && to > steps.value) levelAnimation.start();
    else levelAnimation.finish();
  };
  return stepper(translator, steps, editor.enabled ? go : undefined);
}

function refineButton({ editor, translator }: Controls): unknown {
  const { item } = editor;
  const { refinement } = item.kind;
  if (!refinement || !editor.editable || item.shape.type === 'incomplete') return nothing;
  const refine = () => {
    const edit = refineEdit(item, item.t);
    if (edit) editor.edit(edit);
  };
  return button(translator.translate(refinement.name), canRefine(item, item.t) && refine);
}

function moreButtons({ editor, exports, translator, enlargement, menu }: Controls): unknown {
  return menu.render(translator.say('menu'), () => [
    ...exports().map(([name, action]) => button(translator.translate(name), action)),
    travelButton(editor, 'undo', translator),
    travelButton(editor, 'redo', translator),
    button(translator.say('reset'), editor.enabled && (() => editor.revert())),
    button(translator.say('enlarge'), !enlargement.active && (() => enlargement.enter())),
  ]);
}

/** The way back for a reader who has no Escape key. */
function shrinkButton({ enlargement, translator }: Controls): unknown {
  return enlargement.active
    ? button(translator.say('shrink'), () => enlargement.leave(), ICONS.shrink)
    : nothing;
}

/** One row for a whole plot. Without the layer `controls`, it holds only the sliders that are asked for, if any. */
export function renderControls(controls: Controls): unknown {
  const { editor, tell } = controls;
  const editors = editor.inPlot.filter(({ item }) => item === editor.item || !item.hidden);
  const withControls = editors.filter(({ item }) => item.layers.has('controls'));
  const isFull = withControls.length > 0 && !editor.item.settings.hide.includes('controls');
  const parameters = isFull ? parametersInRow(editor.item) : [];
  const shown = new Set<string>(parameters);
  const asked = [
    ...editors.flatMap((one) => askedSliders(controls, one, shown, tell)),
    ...variableSliders(controls, editor),
  ];
  if (!isFull && !asked.length) return nothing;
  const steppers = withControls.map((one) => stepButtons({ ...controls, editor: one }));
  const tail = () =>
    html`<div class="group tail">${steppers} ${refineButton(controls)} ${moreButtons(controls)} ${shrinkButton(controls)}</div>`;
  return html`<div part="controls" class="row" ${setStyle({ '--scale': String(controls.scale) })}
    @keydown=${(event: KeyboardEvent) => pressUndoKey(editor, event)}>
    ${parameters.length ? playButton(controls) : nothing} ${parameters.map((name) => parameterSlider(controls, editor, name))}
    ${asked} ${isFull ? tail() : nothing}
  </div>`;
}
