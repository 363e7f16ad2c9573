// A tool at work: it collects clicks on the figure, or places that are chosen by keyboard.
import { anchorAt, boxOnScreen, namesOf } from 'bezier-elements/editing.js';
import type { Anchor } from 'bezier-elements/editing.js';
import { html, nothing } from 'lit';
import type { Editor } from '../editor.js';
import { withId } from '../edits/attributes.js';
import type { Ours } from '../elements.js';
import { isFigure } from '../markup.js';
import type { Preview } from '../preview.js';
import { TOOLS } from '../tools.js';

/** In pixels. */
const KEY_STEP = 10;
export const ARROWS: Partial<Record<string, number[]>> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }; // prettier-ignore

export class Drawing {
  picks: Anchor[] = [];
  /** In the window: where the next click would go. */
  cursor?: number[];

  /** @param onMade Gets whether the author is to type the new thing's words. */
  constructor(
    readonly editor: Editor,
    readonly preview: Preview,
    readonly onMade: (asksForWords: boolean) => void,
  ) {}

  get isActive(): boolean {
    return !!TOOLS[this.editor.tool].clicks && !!this.preview.figure;
  }

  choose(tool: string): void {
    const { editor } = this;
    [this.picks, this.cursor, editor.tool, editor.isTrying, editor.notice] = [
      [],
      undefined,
      tool,
      false,
      undefined,
    ];
    if (TOOLS[tool].make && !TOOLS[tool].clicks && editor.figure) this.finish();
    else editor.show();
  }

  anchorAt([x, y]: number[]): Anchor {
    return anchorAt(this.preview.figure!, x, y, TOOLS[this.editor.tool].only);
  }

  /** A click on the first or the last place ends a list of any length. */
  add(pick: Anchor): void {
    const [fewest, most] = TOOLS[this.editor.tool].clicks!;
    const isRepeated = [this.picks[0], this.picks.at(-1)].some((other) => other && this.#isNear(other, pick));
    if (!isRepeated) this.picks.push(pick);
    if (this.picks.length >= (isRepeated ? fewest : most)) this.finish();
    else this.editor.show();
  }

  finish(): void {
    const { editor, preview } = this;
    const tool = TOOLS[editor.tool];
    let { markup } = editor;
    // A place on another curve is written with that curve's id.
    const picks = this.picks.map((pick) => {
      const owner = markup.tags[preview.elements.indexOf(pick.element as Ours)];
      if (!owner?.parent || !isFigure(owner)) return pick;
      let id;
      [markup, id] = withId(markup, owner);
      return { ...pick, anchor: `${id}.${pick.anchor}` };
    });
    const outcome = tool.make!({ markup, figure: editor.figure!, live: preview.figure!, picks });
    [this.picks, this.cursor, editor.tool] = [[], undefined, 'select'];
    editor.edit(outcome);
    this.onMade(!!tool.asksForWords);
  }

  /** The arrows move a cursor, and Enter clicks. */
  readonly onKey = (event: KeyboardEvent): void => {
    const { x, y, width, height } = (event.currentTarget as Element).getBoundingClientRect();
    const [direction, [across, down] = [x + width / 2, y + height / 2]] = [ARROWS[event.key], this.cursor];
    const step = KEY_STEP * (event.shiftKey ? 5 : 1);
    if (direction) this.cursor = [across + step * direction[0], down + step * direction[1]];
    else if (event.key === 'Enter' || event.key === ' ') this.add(this.anchorAt([across, down]));
    else return;
    event.preventDefault();
    this.editor.show();
  };

  /** What stands beside the tool's hint. */
  renderChoices(): unknown {
    const { figure } = this.preview;
    if (!this.isActive || !figure) return nothing;
    const { clicks, only } = TOOLS[this.editor.tool];
    const own = namesOf(figure)
      .filter(({ level }) => !level)
      .map(({ names, point }): Anchor => ({ element: figure, kind: 'point', anchor: names[0], point }));
    const computed = [...figure.querySelectorAll('curve-point')].flatMap((element): Anchor[] =>
      element.value ? [{ element, kind: 'point', anchor: element.name, point: element.value }] : [],
    );
    const points = [...computed, ...own.slice(0, 200)];
    const onChoice = ({ target }: Event) => {
      const list = (target as Element).parentElement!.querySelector('select')!;
      this.add(points[list.selectedIndex]);
    };
    return html`${only || !points.length ? nothing : html`<span class="group"><select aria-label="A point by its name">${points.map(({ anchor }) => html`<option>${anchor}</option>`)}</select><button type="button" id="use-point" @click=${onChoice}>Use it</button></span>`}
      ${this.picks.length >= clicks![0] ? html`<button type="button" id="done" @click=${() => this.finish()}>Done</button>` : nothing}
      <button type="button" @click=${() => this.choose('select')}>Cancel</button>`;
  }

  #isNear(a: Anchor, b: Anchor): boolean {
    const [p, q] = [a, b].map(({ point }) => boxOnScreen(this.preview.figure!, point)!);
    return Math.hypot(p.x - q.x, p.y - q.y) < KEY_STEP - 1;
  }
}
