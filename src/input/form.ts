import type { ReactiveController, ReactiveElement } from 'lit';
import { same, sum } from '../geometry/vector.js';
import { familyOf } from '../items/children.js';
import { savedNames } from '../items/edits.js';
import { isItem } from '../items/item.js';
import type { Item } from '../items/item.js';
import type { Problem } from '../items/problem.js';
import { message } from '../messages/message.js';
import type { Translator } from '../messages/message.js';
import { missingPoints } from '../shapes/points.js';
import type { Figure } from '../store/figure.js';
import type { Editor } from './editor.js';
import { readFormState, writeFormState } from './form-state.js';

type Host = ReactiveElement & { translator: Translator };

/** Why the points are not what the figure was meant to have. A wrong `show` is no reason to hold a form up. */
const problemOfShape = (item: Item): Problem | undefined =>
  savedNames(item)
    .map((name) => item.own.problems.get(name))
    .find((problem) => problem) ?? item.conflict;

/** A figure as a form control. One that is neither named nor required costs nothing here, and holds no form up. */
export class FormControl implements ReactiveController {
  #internals?: ElementInternals;
  #customError = '';
  /** What the value, the state and the validity were last worked out from. */
  #known?: unknown[];
  /** A stored state that waits for the figure that `for` names, whose points it may have been edited over. */
  #waiting?: string;
  readonly #host: Host;
  readonly #editor: Editor;
  readonly #figure: Figure;

  constructor(host: Host, editor: Editor) {
    const { figure } = (this.#editor = editor);
    (this.#host = host).addController(this);
    this.#figure = figure;
    figure.subscribers.add(() => this.#update());
    // A `<label>` passes its click on to its control, and expects that to take the focus.
    host.addEventListener('click', (event) => event.composedPath()[0] === host && this.#firstStop?.focus());
  }

  get internals(): ElementInternals {
    if (!this.#internals) {
      this.#internals = this.#host.attachInternals();
      // With a role, it takes its name from its `<label>`.
      this.#internals.role = 'group';
    }
    return this.#internals;
  }

  submitted(item: Item): string {
    return item.own.problems.has('points') ? '' : JSON.stringify(item.points);
  }

  setCustomValidity(text: string): void {
    this.#customError = text;
    this.#update();
  }

  restore(stored: string): void {
    const figure = this.#figure;
    const values = readFormState(figure, stored);
    this.#waiting = figure.item.settings.for && !figure.leader && !values ? stored : undefined;
    if (values) figure.write('form-restore', values);
  }

  /** The element that a message about validity points at may only now be there. */
  hostUpdated(): void {
    if (this.#internals?.validity.valid === false) this.#setValidity();
  }

  get #firstStop(): HTMLElement | undefined {
    const find = (selector: string) =>
      this.#host.renderRoot?.querySelector<HTMLElement>(selector) ?? undefined;
    return find('[part=error]') ?? find('.grip[tabindex="0"]') ?? find('.surface, button');
  }

  #update(): void {
    const figure = this.#figure;
    const { item, store } = figure;
    const { name, required } = item.own.values;
    if (this.#waiting && figure.leader) this.restore(this.#waiting);
    const faults = this.#faults;
    if (!name && !required && !this.#customError && !this.#known && !faults.problem && !faults.missing)
      return;
    // A disabled figure is not submitted, and neither are its overlays.
    const isSubmitted = this.#editor.parent?.enabled ?? true;
    const earlier = store.journal.baseline.all.of(item);
    const saved = savedNames(item).map((key) => [item.settings[key], key in earlier, earlier[key]]);
    const known = [
      name,
      required,
      this.#customError,
      item.shape,
      problemOfShape(item),
      faults.problem?.message,
      faults.missing,
      isSubmitted,
      saved,
    ];
    if (same(known, this.#known)) return;
    this.#known = known;
    this.internals.setFormValue((isSubmitted && this.submitted(item)) || null, writeFormState(figure));
    this.#setValidity();
  }

  /** An overlay has nothing to focus or to point a message at, so its faults are those of the figure that draws it. */
  get #faults(): { problem?: Problem; missing: number } {
    const items = this.#figure.parent ? [] : familyOf(this.#figure.item).filter(isItem);
    const checked = items.filter(({ own }) => own.values.name || own.values.required);
    return {
      problem: checked.map(problemOfShape).find((problem) => problem),
      missing: sum(checked.map(({ settings, shape }) => (settings.required ? missingPoints(shape) : 0))),
    };
  }

  #setValidity(): void {
    const { problem, missing } = this.#faults;
    const request = missing ? this.#host.translator.translate(message('addPoints', missing)) : '';
    const flags = { customError: !!this.#customError, badInput: !!problem, valueMissing: missing > 0 };
    this.internals.setValidity(flags, this.#customError || problem?.message || request, this.#firstStop);
  }
}
