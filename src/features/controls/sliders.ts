// The sliders under a figure: those of its parameters, and those that the author asks for.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { SliderRange } from '../../attributes/attribute.js';
import { ARROWS, consume } from '../../dom/input/keys.js';
import { renderName } from '../../dom/templates/name.js';
import { setStyle } from '../../dom/templates/set-style.js';
import { clamp } from '../../geometry/vector.js';
import { MAX_PRECISION } from '../../limits.js';
import { message } from '../../messages/message.js';
import type { Key, Phrase, Translator } from '../../messages/message.js';
import { curveNameOf, pointName } from '../../model/description.js';
import { holderOf, isVariable, nameOfChild } from '../../model/expressions/names.js';
import type { Figure, Parameter } from '../../model/figure.js';
import { pictured } from '../../model/stages/pictured.js';
import { valuesBeforeReader } from '../../model/store/resets.js';
import { ownInkOf, shownIn } from '../../model/tree.js';
import { fixed } from '../../notation/format.js';
import { readLabel, spokenName } from '../../notation/label.js';
import type { Name } from '../../notation/label.js';
import type { Editor } from '../../plot/editor.js';
import { scaleOfParameter } from '../../plot/parameter-handle.js';
import { asShown, nudged, underPointer } from '../../plot/parameter-values.js';
import { scaleOfVariable } from '../../plot/variable-values.js';
import { isThemed } from '../../scene/scene.js';
import type { Ink } from '../../scene/scene.js';
import { ownNameOf } from '../../shapes/names.js';
import type { SliderDrags } from './slider-drags.js';
import { slidersOf } from './slider-ranges.js';
import type { Slider } from './slider-ranges.js';

export interface SliderContext {
  translator: Translator;
  sliderDrags: SliderDrags;
}

interface SliderView extends SliderRange {
  editor: Editor;
  /** What stands before it, and what a screen reader calls it. */
  label: unknown;
  name: string;
  value: number;
  decimals: number;
  step?: number;
  /** What is added to the value that is shown. */
  offset?: number;
  ink?: Ink;
  set(value: number): void;
}

/** Of the values that a slider which is not whole gives to a setting. */
const DECIMALS = 2;

function renderSlider({ sliderDrags, translator }: SliderContext, view: SliderView): TemplateResult {
  const { editor, label, name, value, min, max, whole, decimals, offset = 0, ink = 'curve', set } = view;
  const onInput = (event: Event) => {
    const input = event.target as HTMLInputElement;
    event.stopPropagation();
    sliderDrags.continue(input, editor);
    const { valueAsNumber: to, offsetWidth } = input;
    set(!whole && sliderDrags.isHeld ? underPointer(to, view, (max - min) / offsetWidth) : asShown(to, view));
  };
  // Browsers disagree on how far a key moves a slider that has no step.
  const onKey = (event: KeyboardEvent) => {
    const direction = ARROWS[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    consume(event);
    const step = (direction[0] - direction[1]) * (event.shiftKey ? 5 : 1);
    set(whole ? clamp(value + step, min, max) : nudged(value, view, direction, event.shiftKey));
  };
  const text = translator.numerals(fixed(value + offset, decimals));
  const widest = Math.max(...[min, max].map((end) => fixed(end + offset, decimals).length));
  return html`<span class="slider"><span class="group">
    ${label}
    <input type="range" class=${isThemed(ink) ? ink : nothing} ${setStyle({ '--ink': isThemed(ink) ? '' : ink })}
      step=${whole ? 1 : (view.step ?? 'any')} min=${min} max=${max} .value=${live(String(value))}
      aria-label=${name} aria-valuetext=${text} ?disabled=${!editor.enabled} @input=${onInput} @keydown=${onKey}
      @pointerdown=${sliderDrags.hold} />
    <span aria-hidden="true" translate="no" ${setStyle({ 'min-width': `${widest - (decimals ? 0.4 : 0)}ch` })} .textContent=${text}></span>
  </span></span>`;
}

const labelOf = (name: Name): TemplateResult =>
  html`<span aria-hidden="true" translate="no">${renderName(name)}</span>`;

export function parameterSlider(
  context: SliderContext,
  editor: Editor,
  name: Parameter,
  range?: SliderRange,
): TemplateResult {
  const { item } = editor;
  return renderSlider(context, {
    editor,
    label: labelOf({ text: name }),
    name,
    value: pictured(item).parameter(name),
    ...scaleOfParameter(item, name),
    ...(range && { min: range.min, max: range.max }),
    set: (to) =>
      name === item.parameters[0]
        ? editor.moveT(to)
        : editor.adjust({ [name]: clamp(to, ...item.rangeOf(name)) }),
  });
}

function namesOf(
  translator: Translator,
  item: Figure,
  { name, index }: Slider,
): [shown: Name, spoken: Phrase] {
  if (index === undefined) {
    const word = translator.translate({ key: `${name}Slider` as Key, args: [] });
    return [readLabel(word), word === 'α' ? name : word];
  }
  const own = ownNameOf(item.settings, index);
  const sub = own ? spokenName(own) : String(index + item.settings.firstIndex);
  return [{ text: 'w', sub }, message('weightSlider', pointName(item, index))];
}

/** Those that `sliders` asks for, less those of the parameters in `shown`, which the plot has already. */
export function askedSliders(
  context: SliderContext,
  editor: Editor,
  shown: Set<string>,
  onRefusal: (reason: Phrase) => void,
): unknown[] {
  const { item } = editor;
  const { translator } = context;
  return slidersOf(item, valuesBeforeReader(item)).sliders.map((slider) => {
    const { name, whole, changeTo } = slider;
    if (item.parameters.includes(name as Parameter)) {
      return shown.has(name)
        ? nothing
        : shown.add(name) &&
            parameterSlider(context, editor, name as Parameter, slider.hasOwnRange ? slider : undefined);
    }
    const [label, spoken] = namesOf(translator, item, slider);
    // A small figure's offset needs more.
    const decimals = whole
      ? 0
      : clamp(
          Math.ceil(DECIMALS - Math.log10(Math.max(Math.abs(slider.max), slider.max - slider.min))),
          DECIMALS,
          MAX_PRECISION,
        );
    return renderSlider(context, {
      ...slider,
      editor,
      label: labelOf(label),
      name: translator.translate(item.parent ? message('ofCurve', spoken, curveNameOf(item)) : spoken),
      decimals,
      offset: name === 'highlight' || name === 'patch' ? item.settings.firstIndex : 0,
      ink: ownInkOf(item),
      set(value) {
        const refusal = editor.slide(changeTo(value));
        if (refusal) onRefusal(message('refused', refusal));
      },
    });
  });
}

/** Those of a plot's variables that are not hidden. */
export function variableSliders(context: SliderContext, editor: Editor): TemplateResult[] {
  const variables = shownIn(editor.item)
    .filter(isVariable)
    .filter(({ conflict }) => !conflict);
  return variables.map((variable) => {
    const label = readLabel(String(variable.settings.text) || nameOfChild(variable));
    return renderSlider(context, {
      ...scaleOfVariable(variable.range, editor.item.settings.precision),
      editor,
      label: labelOf(label),
      name: spokenName(label),
      value: pictured(variable).value,
      ink: ownInkOf(variable),
      set: (value) => editor.editChild(holderOf(variable), { value }),
    });
  });
}
