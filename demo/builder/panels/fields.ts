// One control for each kind of attribute.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Option } from '../catalog.js';
import { wordsIn } from '../edits/attributes.js';
import { hintOf, labelOf, nameOfKeyword } from '../words.js';

export interface Field {
  name: string;
  value: string | undefined;
  label?: string;
  hint?: string;
  placeholder?: string;
  problem?: string;
  /** Whether half a value would do harm, as half a name does to what refers to it. */
  waitsForEnd?: boolean;
  set(value: string | undefined, isPasted?: boolean): void;
}

/** The library's names, and how each looks. */
const COLORS = { blue: '#2b7de1', orange: '#d9730d', green: '#12966f', pink: '#c2559c', purple: '#8c6ff0', gold: '#a38600', red: '#e5484d', gray: '#888888', text: 'currentColor' }; // prettier-ignore
/** These may hold a table, whose line breaks count. */
const OF_SEVERAL_LINES = ['points', 'tangents', 'path', 'obj', 'faces'];

const inputOf = (event: Event) => event.target as HTMLInputElement;

const framed = ({ name, hint, problem }: Field, control: TemplateResult): TemplateResult =>
  html`<div class="field">${control}<p id="about-${name}" class=${problem ? 'problem' : 'hint'}>${problem ?? hint}</p></div>`;

export const tick = (text: string, isOn: boolean, set: (isOn: boolean) => void, name = ''): TemplateResult =>
  html`<label class="tick"><input type="checkbox" autocomplete="off" name=${name} .checked=${live(isOn)} @change=${(event: Event) => set(inputOf(event).checked)} />${text}</label>`;

export function textField(field: Field): TemplateResult {
  const { name, value = '', label = labelOf(name), placeholder = '', problem, waitsForEnd, set } = field;
  const onInput = (event: InputEvent) =>
    waitsForEnd || set(inputOf(event).value || undefined, /^insertFrom(Paste|Drop)$/.test(event.inputType));
  const onChange = (event: Event) => waitsForEnd && set(inputOf(event).value || undefined);
  const [shown, invalid] = [waitsForEnd ? value : live(value), problem ? 'true' : nothing];
  const control = OF_SEVERAL_LINES.includes(name)
    ? html`<textarea name=${name} rows="2" autocomplete="off" spellcheck="false" autocapitalize="off" placeholder=${placeholder} aria-invalid=${invalid} aria-describedby="about-${name}" .value=${shown} @input=${onInput}></textarea>`
    : html`<input name=${name} autocomplete="off" spellcheck="false" autocapitalize="off" placeholder=${placeholder} aria-invalid=${invalid} aria-describedby="about-${name}" .value=${shown} @input=${onInput} @change=${onChange} />`;
  return framed(field, html`<label>${label}${control}</label>`);
}

/** A value that is none of the choices is offered too, so that it is not lost. */
export function choiceField(field: Field, choices: [value: string, text: string][]): TemplateResult {
  const { name, value = '', label = labelOf(name), problem, set } = field;
  const all = choices.some(([own]) => own === value) ? choices : [...choices, [value, value]];
  const options = all.map(
    ([own, text]) => html`<option value=${own} .selected=${live(own === value)}>${text}</option>`,
  );
  return framed(
    field,
    html`<label>${label}<select name=${name} autocomplete="off" aria-invalid=${problem ? 'true' : nothing} aria-describedby="about-${name}" @change=${(event: Event) => set(inputOf(event).value || undefined)}>${options}</select></label>`,
  );
}

function colorField(field: Field): TemplateResult {
  const { value, set } = field;
  const swatch = (name: string | undefined, color: string) =>
    html`<input type="radio" name="color" autocomplete="off" class="swatch" value=${name ?? ''} style="--color: ${color}" aria-label=${name ?? 'automatic'} title=${name ?? 'automatic'} .checked=${live(name === value)} @change=${() => set(name)} />`;
  const own = value && !(value in COLORS) ? value : undefined;
  return framed(
    field,
    html`<fieldset class="swatches">
      <legend>${labelOf('color')}</legend>
      ${swatch(undefined, 'transparent')} ${Object.entries(COLORS).map(([name, color]) => swatch(name, color))} ${own && CSS.supports('color', own) ? swatch(own, own) : nothing}
      <input type="color" autocomplete="off" aria-label="Another colour" title="Another colour" .value=${/^#\w{6}$/.test(own ?? '') ? own! : '#00a0a0'} @input=${(event: Event) => set(inputOf(event).value)} />
    </fieldset>`,
  );
}

/** @param inEffect What the element has, whether or not it is written. */
export function optionField(
  { name, kind, keywords, fallback, description }: Option,
  given: Field,
  inEffect: unknown,
): TemplateResult {
  const field = { hint: hintOf(name, description), ...given };
  const { value, set } = field;
  const isOn = value !== undefined && value !== 'false';
  if (name === 'color') return colorField(field);
  if (kind === 'flag' || (name === 'movable' && !value))
    return framed(
      field,
      tick(
        name === 'movable' ? 'Readers can drag it' : labelOf(name),
        isOn,
        (on) => set(on ? '' : undefined),
        name,
      ),
    );
  if (kind === 'keyword') {
    const usual = fallback || (value === undefined && typeof inEffect === 'string' ? inEffect : '');
    const choices = keywords
      .filter((word) => word !== fallback || word === value)
      .map((word): [string, string] => [word, nameOfKeyword(word)]);
    return choiceField(field, [
      ['', fallback ? nameOfKeyword(usual) : name === 'lang' ? 'That of the page' : 'Automatic'],
      ...choices,
    ]);
  }
  if (kind === 'keywords') {
    const words = value === undefined && Array.isArray(inEffect) ? (inEffect as string[]) : wordsIn(value);
    const toggle = (word: string, on: boolean) =>
      set([...words.filter((other) => other !== word), ...(on ? [word] : [])].join(' ') || undefined);
    const ticks = [...new Set([...keywords, ...words])].map((word) =>
      tick(nameOfKeyword(word), words.includes(word), (on) => toggle(word, on), `${name}-${word}`),
    );
    return framed(field, html`<fieldset class="ticks"><legend>${labelOf(name)}</legend>${ticks}</fieldset>`);
  }
  const isPlain = typeof inEffect === 'number' || (Array.isArray(inEffect) && inEffect.length <= 40);
  const placeholder = isPlain
    ? [inEffect]
        .flat()
        .map((part) => (typeof part === 'number' ? +part.toPrecision(4) : part))
        .join(' ')
    : fallback;
  return textField({ ...field, placeholder });
}
