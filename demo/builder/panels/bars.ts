// The bars around the figure: the file's buttons, the tools, the stages, and the list of things.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Drawing } from '../canvas/drawing.js';
import { COMPANIONS, EXERCISE, FIGURES, STAGE } from '../catalog.js';
import type { Editor, Outcome } from '../editor.js';
import { stagesSoFar } from '../edits/attributes.js';
import { ASKS, setExercise } from '../edits/exercises.js';
import { addCompanion, addStage, goToStage, remove } from '../edits/structure.js';
import { Markup, writeTag } from '../markup.js';
import { openFile } from '../opening.js';
import type { Preview } from '../preview.js';
import { TOOLS } from '../tools.js';
import { nameOfTag, titleOf } from '../words.js';
import { textField } from './fields.js';
import { renderWords } from './inspector.js';

/** In seconds: how long each stage is shown when they are played, after its change. */
const PAUSE = 1.2;

/** A button that unfolds others, and folds again once one is chosen. */
function menu(
  id: string,
  name: string,
  choices: [value: string, text: string][],
  choose: (value: string) => void,
): unknown {
  const close = ({ currentTarget }: Event) => ((currentTarget as HTMLDetailsElement).open = false);
  const onClick = (event: Event, value: string) => {
    const details = (event.target as Element).closest('details')!;
    details.open = false;
    details.querySelector('summary')!.focus();
    choose(value);
  };
  const onLeave = (event: FocusEvent) =>
    event.relatedTarget &&
    !(event.currentTarget as Element).contains(event.relatedTarget as Node) &&
    close(event);
  return html`<details class="menu" id=${id} @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && close(event)} @focusout=${onLeave}>
    <summary>${name}</summary>
    <div>${choices.map(([value, text]) => html`<button type="button" value=${value} @click=${(event: Event) => onClick(event, value)}>${text}</button>`)}</div>
  </details>`;
}

const named = (tags: string[]): [string, string][] => tags.map((tag) => [tag, nameOfTag(tag)]);

export function renderFileBar(editor: Editor): unknown {
  const onFile = async ({ target }: Event) => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) await openFile(editor, input.files[0]);
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = '';
  };
  const start = (tag: string) =>
    editor.edit({
      markup: new Markup(writeTag(tag, {})),
      selection: { tag: 0 },
      notice: { text: 'Undo brings back what was here.' },
    });
  const travel = (id: string, text: string, step: number) =>
    html`<button type="button" id=${id} aria-disabled=${!editor.canTravel(step)} @click=${() => editor.travel(step)}>${text}</button>`;
  return html`${menu('new', 'New', named(FIGURES), start)}
    <button type="button" @click=${() => document.getElementById('file')!.click()}>Open…</button>
    <input type="file" id="file" hidden @change=${onFile} />
    ${travel('undo', 'Undo', -1)} ${travel('redo', 'Redo', 1)}
    <span class="hint">Or paste anywhere: markup, an iframe, a table, an SVG.</span>`;
}

export function renderTools(editor: Editor, drawing: Drawing): unknown {
  const { tool, notice, isTrying } = editor;
  const choose = (key: string, { detail }: MouseEvent) => {
    drawing.choose(key);
    const isKey = detail === 0;
    if (!TOOLS[key].clicks && TOOLS[key].make)
      document.querySelector<HTMLInputElement>('#inspector .field input')?.select();
    else if (isKey) requestAnimationFrame(() => document.getElementById('sheet')?.focus());
  };
  const buttons = Object.entries(TOOLS).map(
    ([key, { name, icon }]) =>
      html`<button type="button" id="tool-${key}" aria-pressed=${key === tool && !isTrying} @click=${(event: MouseEvent) => choose(key, event)}><svg viewBox="0 0 20 20" aria-hidden="true"><path d=${icon}></path></svg>${name}</button>`,
  );
  const hint = isTrying ? 'This is how a reader has it. Nothing that you do here is kept.' : TOOLS[tool].hint;
  return html`<div class="tools" role="group" aria-label="Tools">${buttons}</div>
    <div class="status">
      <span id="notice" role="status" class=${notice ? 'notice' : 'hint'}>${notice?.text ?? hint}</span>
      ${notice?.offer ? html`<button type="button" id="offer" @click=${notice.offer.take}>${notice.offer.text}</button>` : nothing}
      ${drawing.renderChoices()}
    </div>`;
}

export function renderThings(editor: Editor, preview: Preview): unknown {
  const { markup, figure, selected, isTrying } = editor;
  const faulty = preview.faults.map(({ tag }) => tag);
  const things = markup.tags
    .filter((tag) => tag.name !== STAGE || faulty.includes(tag))
    .map(
      (tag) =>
        html`<button type="button" class=${faulty.includes(tag) ? 'faulty' : ''} aria-pressed=${tag === selected && editor.selection.point === undefined} @click=${() => editor.select({ tag: tag.index })}>${titleOf(tag)}</button>`,
    );
  const add = (outcome: Outcome) => editor.edit(outcome);
  const toggleTrying = () => {
    [editor.isTrying, editor.tool, editor.notice] = [!isTrying, 'select', undefined];
    editor.show();
  };
  const asks = Object.entries(ASKS).map(([ask, [choice]]): [string, string] => [ask, choice]);
  return html`<div class="chips" role="group" aria-label="What there is">${things}</div>
    ${
      figure
        ? html`<div class="buttons">
          ${menu('add-companion', 'Add under it', named(COMPANIONS.filter((tag) => tag !== EXERCISE)), (tag) => add(addCompanion(markup, figure, tag)))}
          ${menu('add-exercise', 'Add an exercise', asks, (ask) => add(setExercise(markup, figure, ask)))}
          <button type="button" id="try" aria-pressed=${isTrying} @click=${toggleTrying}>Try it</button>
        </div>`
        : nothing
    }`;
}

export class Strip {
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly editor: Editor) {}

  render(): unknown {
    const { editor } = this;
    const { markup, figure } = editor;
    if (!figure) return nothing;
    const [stages, passed] = [markup.stagesOf(figure), stagesSoFar(markup, figure)];
    const present = passed.at(-1);
    const chip = (number: number) =>
      html`<input type="radio" name="stage" autocomplete="off" id="stage-${number}" .checked=${live(number === passed.length)} @change=${() => this.#stop(number)} /><label for="stage-${number}">${number || 'Start'}</label>`;
    const setGlide = (glide?: string) => editor.edit(editor.markup.set(present!, { glide }), 'glide');
    return html`<div class="buttons">
        ${stages.length ? html`<div class="stages" role="radiogroup" aria-label="Stage">${[0, ...stages.map((_, i) => i + 1)].map(chip)}</div>` : nothing}
        <button type="button" id="add-stage" @click=${() => editor.edit(addStage(markup, figure))}>Add a stage</button>
        ${stages.length ? html`<button type="button" id="play" @click=${() => (this.#timer ? this.#stop(passed.length) : this.#play(0))}>${this.#timer ? 'Stop' : 'Play'}</button>` : html`<span class="hint">Then change the figure, and it builds up step by step.</span>`}
        ${present ? html`<button type="button" id="delete-stage" @click=${() => editor.edit(remove(markup, present))}>Delete stage ${passed.length}</button>` : nothing}
      </div>
      ${present ? html`<div class="side-by-side">${renderWords(editor, present, 'Caption of this stage')} ${textField({ name: 'stage-glide', label: 'Seconds', value: present.attributes.glide, placeholder: '0.6', set: setGlide })}</div>` : nothing}`;
  }

  #go(number: number): void {
    const { editor } = this;
    if (editor.figure) editor.edit(goToStage(editor.markup, editor.figure, number), 'stage');
  }

  #stop(number: number): void {
    this.#timer = void clearTimeout(this.#timer);
    this.#go(number);
  }

  #play(number: number): void {
    const { markup, figure } = this.editor;
    const stages = figure ? markup.stagesOf(figure) : [];
    const seconds = PAUSE + (Number(stages[number - 1]?.attributes.glide) || 0.6);
    this.#timer =
      number < stages.length ? setTimeout(() => this.#play(number + 1), 1000 * seconds) : undefined;
    this.#go(Math.min(number, stages.length));
  }
}
