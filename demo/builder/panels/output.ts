// The finished figure, to copy or save. Nothing that is broken leaves.
import { html, nothing, render } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../editor.js';
import { stagesSoFar } from '../edits/attributes.js';
import { goToStage } from '../edits/structure.js';
import { attributeAtFault, tryOut } from '../elements.js';
import { FORMATS, languagesIn } from '../formats.js';
import type { Fault, Preview } from '../preview.js';
import { nameOfKeyword, titleOf } from '../words.js';
import { choiceField, textField } from './fields.js';

const ON_THIS_COMPUTER = /^(file:|https?:\/\/(localhost|127\.0\.0\.1)[:/])/;
/** A browser would take it for a folder beside the page. */
const BARE_HOST = /^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(:\d+)?(\/|$)/i;
const ON_A_DISK = /^[a-z]:[\\/]|\\/i;
/** Letters that pdfLaTeX does not set. The picture's own comment may hold any. */
const NOT_FOR_PDFLATEX = /^[^%\n]*?([^\0-\u017f\u2013\u2014\u2018-\u201d\u2026\n])/mu;

/** The folder of the script, the embed page and the languages on this site. */
const OUR_FOLDER = new URL('.', document.querySelector<HTMLLinkElement>('link[rel=embed]')!.href).href;

const whatIsWrongWith = (folder: string): string | undefined =>
  BARE_HOST.test(folder)
    ? `The address of your folder needs its start: write https://${folder}`
    : ON_A_DISK.test(folder)
      ? 'The folder is to be a web address, or a path from your page such as figures/.'
      : undefined;

function save(text: string, name: string): void {
  // A file on disk has no server to name its encoding.
  const start = name.endsWith('.html') ? '<!doctype html>\n<meta charset="utf-8">\n' : '';
  const href = URL.createObjectURL(new Blob([start, text, '\n']));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export class Output {
  #text = '';
  #said = '';
  /** Counts the texts that were begun, of which only the last is shown. */
  #round = 0;

  constructor(
    readonly bar: HTMLElement,
    readonly panel: HTMLElement,
    readonly editor: Editor,
    readonly preview: Preview,
  ) {
    editor.listeners.push(() => void this.#write());
  }

  get #format() {
    return FORMATS[this.editor.state.format] ?? FORMATS.html;
  }

  get #folder(): string {
    return (this.editor.state.folder.trim() || OUR_FOLDER).replace(/\/?$/, '/');
  }

  get #fault(): Fault | undefined {
    const { editor, preview } = this;
    // The preview is content with too few points while they are being clicked. The finished figure is not.
    const unfinished = editor.tool === 'control-point' && editor.figure && tryOut(editor.figure).error;
    const ofFolder = this.#format.isLive && whatIsWrongWith(editor.state.folder.trim());
    if (preview.faults.length || unfinished)
      return preview.faults[0] ?? { tag: editor.figure, message: unfinished };
    if (editor.isTrying)
      return { message: 'You are trying the figure. Press “Try it” again to go back to it.' };
    if (!this.#format.isLive && !preview.figure) return { message: 'A picture needs a figure.' };
    return ofFolder ? { message: ofFolder } : undefined;
  }

  async #write(): Promise<string> {
    const [{ markup, state }, round] = [this.editor, ++this.#round];
    const writing = this.#fault
      ? ''
      : this.#format.write({ ...state, folder: this.#folder, markup, figure: this.preview.figure });
    [this.#text, this.#said] = [typeof writing === 'string' ? writing : '', ''];
    this.#show();
    const text = await writing;
    if (round === this.#round) this.#text = text;
    this.#show();
    return text;
  }

  /** A figure that plays has moved on since its text was written. */
  async #present(): Promise<string> {
    return this.preview.figure?.paused === false || !this.#text ? this.#write() : this.#text;
  }

  readonly #copy = async () => {
    const text = await this.#present();
    try {
      await navigator.clipboard.writeText(text);
      this.#said = 'Copied.';
    } catch {
      this.panel.querySelector('textarea')!.select();
      this.#said = document.execCommand('copy') ? 'Copied.' : 'Press Ctrl+C or ⌘C to copy.';
    }
    this.#show();
  };

  /** Selects the thing at fault, and goes to its field. */
  #lead({ tag, message }: Fault): void {
    if (tag) this.editor.select({ tag: tag.index });
    const selector = tag ? `#inspector [name="${attributeAtFault(message)}"]` : '[name=folder][aria-invalid]';
    const field =
      document.querySelector<HTMLElement>(selector) ??
      document.querySelector<HTMLElement>('#source [contenteditable]');
    field?.closest('details')?.setAttribute('open', '');
    field?.focus();
  }

  #renderBar(): unknown {
    const [{ editor }, fault] = [this, this.#fault];
    const radios = Object.entries(FORMATS).map(
      ([format, choice]) =>
        html`<label class="tick"><input type="radio" name="format" autocomplete="off" id="format-${format}" .checked=${live(choice === this.#format)} @change=${() => editor.change({ format })} />${choice.name}</label>`,
    );
    const onSave = async () =>
      save(await this.#present(), `${editor.figure?.name ?? 'figure'}.${this.#format.ending}`);
    return html`<div class="buttons" role="radiogroup" aria-label="Format">${radios}</div>
      <div class="buttons">
        <button type="button" id="copy" ?disabled=${!!fault} @click=${this.#copy}>Copy</button>
        <button type="button" id="save" ?disabled=${!!fault} @click=${onSave}>Save</button>
        <span id="copied" role="status">${this.#said}</span>
      </div>
      ${fault ? html`<button type="button" id="fault" @click=${() => this.#lead(fault)}>${fault.tag ? `${titleOf(fault.tag)}: ` : ''}${fault.message}</button>` : nothing}`;
  }

  #renderNotes(): unknown {
    const { editor, preview } = this;
    const { figure, markup, state } = editor;
    const stage = figure ? stagesSoFar(markup, figure).length : 0;
    const [, letter] = (state.format === 'tikz' && NOT_FOR_PDFLATEX.exec(this.#text)) || [];
    const warnings = new Set(
      markup.tags.flatMap((tag) => (tag.parent ? [] : preview.elements[tag.index].warnings)),
    );
    return html`<ul id="warnings">
      ${[...warnings].map((warning) => html`<li>${warning}</li>`)}
      ${letter ? html`<li>pdfLaTeX stops at “${letter}”. Compile with XeLaTeX or LuaLaTeX, and a font that has it.</li>` : nothing}
      ${stage && this.#format.isLive ? html`<li>It opens at stage ${stage}, as here. <button type="button" @click=${() => editor.edit(goToStage(markup, figure!, 0), 'stage')}>Open at the start</button></li>` : nothing}
      ${this.#format.isLive && ON_THIS_COMPUTER.test(this.#folder) ? html`<li>So far it works only on this computer. Say below where your copy of the script is.</li>` : nothing}
    </ul>`;
  }

  #renderFolder(): unknown {
    const { editor } = this;
    const { folder, format, theme } = editor.state;
    const link = (file: string) => html`<a href=${OUR_FOLDER + file} download>${file}</a>`;
    const languages = languagesIn(editor.markup).map(
      (code) => html` For ${nameOfKeyword(code)}, add ${link(`lang/${code}.js`)}, in a folder “lang” there.`,
    );
    const themes: [string, string][] = [['light', 'Light'], ['dark', 'Dark']]; // prettier-ignore
    return html`${format === 'iframe' ? choiceField({ name: 'theme', label: 'Your page is', value: theme, set: (to) => editor.change({ theme: to }) }, themes) : nothing}
      ${textField({ name: 'folder', label: 'Folder of your own copy of the script', value: folder, placeholder: OUR_FOLDER, problem: whatIsWrongWith(folder.trim()), set: (to = '') => editor.change({ folder: to }, 'folder') })}
      <p class="hint">Put ${link('bezier-elements.min.js')} there${format === 'iframe' ? html`, with ${link('embed.html')} and ${link('embed.js')}` : nothing}.${languages}</p>`;
  }

  #show(): void {
    render(this.#renderBar(), this.bar);
    render(
      html`<h2>Take it with you</h2>
        <p class="hint">${this.#format.hint}</p>
        ${this.#renderNotes()}
        <textarea id="output" rows="3" readonly autocomplete="off" spellcheck="false" aria-label="The text to copy" .value=${live(this.#text)}></textarea>
        ${this.#format.isLive ? this.#renderFolder() : nothing}`,
      this.panel,
    );
  }
}
