// The builder's state, and its one history.
import { topOf, Markup } from './markup.js';
import type { Tag } from './markup.js';

export interface Settings {
  format: string;
  /** Where the author keeps the script; empty for this site. */
  folder: string;
  theme: string;
}

export interface State extends Settings {
  html: string;
}

/** A tag, or one of a figure's points. */
export interface Selection {
  tag: number;
  point?: number;
}

export interface Notice {
  text: string;
  offer?: { text: string; take(): void };
}

/** What an edit gives. */
export interface Outcome {
  markup: Markup;
  selection?: Selection;
  notice?: Notice;
}

export interface Past {
  states: State[];
  /** The index of the present one. */
  at: number;
}

const MOST_STEPS = 200;

export class Editor {
  markup: Markup;
  selection: Selection = { tag: 0 };
  notice?: Notice;
  tool = 'select';
  /** While the author tries the figure as a reader would, what they do to it changes no markup. */
  isTrying = false;
  /** Called after every change. */
  readonly listeners: (() => void)[] = [];
  /** Edits in a row with the same one are one step, as are the letters of a word. */
  #run?: string;

  constructor(readonly past: Past) {
    this.markup = new Markup(this.state.html);
  }

  get state(): State {
    return this.past.states[this.past.at];
  }

  get selected(): Tag | undefined {
    return this.markup.tags[this.selection.tag] ?? this.markup.tags[0];
  }

  /** The one that tools, stages and pictures are about. */
  get figure(): Tag | undefined {
    const figure = this.selected && this.markup.figureOf(this.selected);
    return figure ? topOf(figure) : this.markup.figures[0];
  }

  edit(result: Markup | Outcome, run?: string): void {
    const {
      markup,
      selection = this.selection,
      notice,
    } = result instanceof Markup ? ({ markup: result } as Outcome) : result;
    [this.markup, this.selection, this.notice] = [markup, selection, notice];
    this.change({ html: markup.text }, run);
  }

  change(changes: Partial<State>, run?: string): void {
    const [{ past }, state] = [this, { ...this.state, ...changes }];
    if (JSON.stringify(state) !== JSON.stringify(this.state)) {
      const isInRun = run !== undefined && run === this.#run;
      past.states = [...past.states.slice(0, past.at + (isInRun ? 0 : 1)), state].slice(-MOST_STEPS);
      past.at = past.states.length - 1;
      this.#run = run;
    }
    this.show();
  }

  /** The next edit is a step of its own. */
  endRun(): void {
    this.#run = undefined;
  }

  canTravel(step: number): boolean {
    return this.past.at + step in this.past.states;
  }

  /** −1 undoes, and 1 redoes. */
  travel(step: number): void {
    if (!this.canTravel(step)) return;
    this.past.at += step;
    [this.#run, this.notice, this.isTrying] = [undefined, undefined, false];
    this.show();
  }

  select(selection: Selection): void {
    this.selection = selection;
    this.show();
  }

  tell(notice: Notice): void {
    this.notice = notice;
    this.show();
  }

  show(): void {
    if (this.markup.text !== this.state.html) this.markup = new Markup(this.state.html);
    for (const listener of this.listeners) listener();
  }
}
