import type { ReactiveController, ReactiveElement } from 'lit';
import type { Problem } from '../../attributes/problem.js';
import { isPolygon } from '../../attributes/typed-values.js';
import { hasSameEntries, sum } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Translator } from '../../messages/message.js';
import { savedNames } from '../../model/edits.js';
import type { Figure } from '../../model/figure.js';
import { write } from '../../model/store/write.js';
import { figuresIn } from '../../model/tree.js';
import { editorOf } from '../../plot/editor.js';
import { missingPoints } from '../../shapes/points.js';
import { computed, computedFor } from '../../signals.js';
import { fieldsOf, readFormState, readStoredFields, writeFormState } from './form-state.js';

type Host = ReactiveElement & { translator: Translator };

/** Why the points are not what the figure was meant to have. A wrong `show` is no reason to hold a form up. */
const problemOfShape = (item: Figure): Problem | undefined =>
  savedNames(item)
    .map((name) => item.own.problems.get(name))
    .find((problem) => problem) ?? item.conflict;

/** An overlay has nothing to focus or to point a message at, so its faults are those of the figure that draws it. */
const faultsOf = computedFor((figure: Figure): { problem?: Problem; missing: number } => {
  const checked = figure.parent
    ? []
    : figuresIn(figure).filter(({ own }) => own.values.name || own.values.required);
  return {
    problem: checked.map(problemOfShape).find((problem) => problem),
    missing: sum(checked.map(({ settings, shape }) => (settings.required ? missingPoints(shape) : 0))),
  };
}, hasSameEntries);

/** A submitted value has a point to a row, whatever `points-in` says. Named coordinates keep it so. */
export function rowsOfValue(text: string | null | undefined): unknown {
  try {
    const rows: unknown = JSON.parse(text ?? '');
    return isPolygon(rows) ? rows.map(([x, y, z]) => ({ x, y, z })) : text;
  } catch {
    return text;
  }
}

/** The points, and after them each further field. */
function formValueOf({
  name,
  value,
  fields,
}: {
  name: string;
  value: string | null;
  fields: string[][];
}): FormData | string | null {
  if (value === null || !fields.length) return value;
  const data = new FormData();
  for (const [key, text] of [[name, value], ...fields]) data.append(key, text);
  return data;
}

/** A figure as a form control. One that is neither named nor required costs nothing here, and holds no form up. */
export class FormControl implements ReactiveController {
  #internals?: ElementInternals;
  #customError = '';
  /** What the form was last told. */
  #told?: { submission: unknown; faults: unknown };
  /** A stored state that waits for the figure that `for` names, whose points it may have been edited over. */
  #waiting?: string;
  readonly #host: Host;
  readonly #figure: Figure;

  readonly #value = computed(() =>
    this.#figure.own.problems.has('points') ? '' : JSON.stringify(this.#figure.points),
  );

  readonly #submission = computed(() => {
    // A disabled figure is not submitted, and neither are its overlays.
    const isSubmitted = editorOf(this.#figure).parent?.enabled ?? true;
    const { name } = this.#figure.settings;
    const fields = name ? fieldsOf(this.#figure).map((field) => [`${name}.${field.name}`, field.value]) : [];
    return { name, value: (isSubmitted && this.value) || null, fields, state: writeFormState(this.#figure) };
  }, hasSameEntries);

  constructor(host: Host, figure: Figure) {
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

  /** The points as they are submitted. */
  get value(): string {
    return this.#value.value;
  }

  setCustomValidity(text: string): void {
    this.#customError = text;
    this.#setValidity();
  }

  restore(stored: string): void {
    const figure = this.#figure;
    const values = readFormState(figure, stored);
    this.#waiting = figure.settings.for && !figure.leader && !values ? stored : undefined;
    if (!values) return;
    for (const [item, change] of [[figure, values] as const, ...readStoredFields(figure, stored)])
      write(item, 'form-restore', change);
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
    if (this.#waiting && figure.leader) this.restore(this.#waiting);
    const { name, required } = figure.own.values;
    const isControl = name || required || this.#told;
    if (!isControl && !figure.children.length) return;
    const faults = faultsOf(figure);
    if (!isControl && !faults.problem && !faults.missing) return;
    const submission = this.#submission.value;
    if (submission !== this.#told?.submission)
      this.internals.setFormValue(formValueOf(submission), submission.state);
    if (faults !== this.#told?.faults) this.#setValidity();
    this.#told = { submission, faults };
  }

  #setValidity(): void {
    const { problem, missing } = faultsOf(this.#figure);
    const request = missing ? this.#host.translator.translate(message('addPoints', missing)) : '';
    const flags = { customError: !!this.#customError, badInput: !!problem, valueMissing: missing > 0 };
    this.internals.setValidity(flags, this.#customError || problem?.message || request, this.#firstStop);
  }
}
