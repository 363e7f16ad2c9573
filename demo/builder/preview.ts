// The live figures. What the author does to them goes back into the markup.
import type { FigureElement, Layer } from 'bezier-elements';
import { STAGE } from './catalog.js';
import type { Editor } from './editor.js';
import { assignmentsIn, setAttributes, setLayer, stagesSoFar, wordsIn } from './edits/attributes.js';
import { goToStage } from './edits/structure.js';
import { arrange, oursIn } from './elements.js';
import type { Ours } from './elements.js';
import { Markup } from './markup.js';
import type { Changes, Tag } from './markup.js';

export interface Fault {
  /** Nothing if there is none to blame. */
  tag?: Tag;
  message: string;
}

/** A figure that follows another leaves these to that. */
const SHARED = ['points', 't', 'u', 'v'];
/** In milliseconds. Playback that has rested so long has been paused. */
const REST = 150;

function differences(before: Changes = {}, after: Changes = {}): Changes {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return Object.fromEntries(names.map((name) => [name, after[name]]));
}

const drawnIn = (tag: Tag): Tag[] => [
  tag,
  ...tag.children.filter(({ name }) => name !== STAGE).flatMap(drawnIn),
];

/** What has changed in each tag of a figure, between two results of its `toHTML()`. */
function changesBetween(figure: Tag, earlier: Markup, later: Markup): Map<Tag, Changes> {
  const [tags, before, after] = [figure, earlier.tags[0], later.tags[0]].map(drawnIn);
  const changes = new Map(
    tags.map((tag, i) => [tag, differences(before[i]?.attributes, after[i]?.attributes)]),
  );
  // What a stage has set, `toHTML()` writes into that stage.
  const stagesBefore = earlier.stagesOf(earlier.tags[0]);
  later.stagesOf(later.tags[0]).forEach(({ attributes }, i) => {
    const { set: _, ...own } = differences(stagesBefore[i].attributes, attributes);
    Object.assign(changes.get(figure)!, own);
    const assigned = differences(
      assignmentsIn(stagesBefore[i].attributes.set),
      assignmentsIn(attributes.set),
    );
    for (const [target, value] of Object.entries(assigned)) {
      const [id, name = 'value'] = target.split('.');
      const child = tags.find((tag) => tag.attributes.id === id || tag.attributes.name === id);
      if (child) changes.get(child)![name] = value;
    }
  });
  return changes;
}

export class Preview {
  /** In the order of the markup's tags. */
  elements: Ours[] = [];
  /** What they were made for. */
  #shown?: string;
  /** Each figure's own tag, as the markup left it. */
  #snapshots = new Map<number, string>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly root: HTMLElement,
    readonly editor: Editor,
  ) {
    editor.listeners.push(() => this.#show());
    for (const type of ['change', 'stage-change']) root.addEventListener(type, () => this.takeBack());
    root.addEventListener('t-change', () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => !root.matches(':active') && this.takeBack(), REST);
    });
  }

  /** That of the figure which is worked on. */
  get figure(): FigureElement | undefined {
    return this.editor.figure && this.liveOf(this.editor.figure);
  }

  get faults(): Fault[] {
    const { tags } = this.editor.markup;
    if (!tags.length) return [{ message: 'The markup has no figure. Choose one under “New”.' }];
    const open = tags.filter(({ source }) => !source.sourceCodeLocation!.endTag);
    if (open.length)
      return open.map((tag) => ({ tag, message: `Its end tag is missing. Write </${tag.name}>.` }));
    return tags.flatMap((tag) => {
      const message = this.elements[tag.index].error;
      return message ? { tag, message } : [];
    });
  }

  liveOf(tag: Tag): FigureElement {
    return this.elements[tag.index] as FigureElement;
  }

  /** Where playback happens to be is nobody's choice, until it is paused. */
  takeBack(): void {
    const { editor } = this;
    if (editor.isTrying || !this.#snapshots.size) return;
    let markup = editor.markup;
    let isOnlyStage = true;
    for (const figure of editor.markup.figures) {
      const live = this.liveOf(figure);
      if (live.stage !== stagesSoFar(markup, figure).length) markup = goToStage(markup, figure, live.stage);
      else if (live.toHTML() !== this.#snapshots.get(figure.index)) {
        markup = this.#withChangesOf(figure, markup);
        isOnlyStage = false;
      }
    }
    if (markup !== editor.markup) editor.edit(markup, isOnlyStage ? 'stage' : undefined);
  }

  #withChangesOf(figure: Tag, start: Markup): Markup {
    const live = this.liveOf(figure);
    const [earlier, later] = [this.#snapshots.get(figure.index)!, live.toHTML()].map(
      (html) => new Markup(html),
    );
    const ignored = [...(figure.attributes.for ? SHARED : []), ...(live.paused ? [] : ['t', 'u', 'show'])];
    let markup = start;
    for (const [tag, all] of changesBetween(figure, earlier, later)) {
      const isIgnored = (name: string) => name === 'stage' || (tag === figure && ignored.includes(name));
      const {
        show,
        hide: _,
        ...changes
      } = Object.fromEntries(Object.entries(all).filter(([name]) => !isIgnored(name)));
      if (changes.points && !stagesSoFar(markup, tag).length) {
        // The points are now a plain list, which says nothing of their rows and columns.
        const { columns, patches } = tag === figure ? later.tags[0].attributes : {};
        Object.assign(changes, { 'points-in': undefined }, columns && { columns }, patches && { patches });
      }
      markup = setAttributes(markup, markup.tags[tag.index], changes);
      for (const layer of wordsIn(show))
        markup = setLayer(markup, markup.tags[tag.index], layer as Layer, true);
    }
    return markup;
  }

  #show(): void {
    const { markup, tool, isTrying, figure } = this.editor;
    const isBoard = tool === 'control-point' && !!figure;
    const wanted = JSON.stringify([markup.text, isBoard && figure.index, isTrying]);
    if (wanted === this.#shown) return;
    [this.#shown, this.#snapshots] = [wanted, new Map()];
    const shown = isBoard ? markup.set(figure, { drawable: '', readonly: undefined }) : markup;
    arrange(this.root, shown.nodes);
    this.elements = oursIn(this.root);
    // A drag or playback leaves traces that no attribute holds, such as a view that has stayed where it was.
    for (const tag of markup.figures) this.liveOf(tag).reset();
    this.#snapshots = new Map(markup.figures.map((tag) => [tag.index, this.liveOf(tag).toHTML()]));
  }
}
