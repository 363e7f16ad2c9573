import { same } from '../geometry/vector.js';
import type { Patch } from '../figures/settings.js';
import type { FigureState } from '../figures/state.js';

/** The settings that a reader's edits can change. A browser stores them by these names, to restore a page. */
export const RESTORED = [
  'points',
  'weights',
  'knots',
  'degree',
  'closed',
  'tangents',
  'startDerivative',
  'endDerivative',
  'locked',
];

/** Keeps a named figure's form value current. A figure without a name costs nothing here. */
export class FormValue {
  #internals?: ElementInternals;
  #stored?: unknown[];
  readonly #host: HTMLElement;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get internals(): ElementInternals {
    return (this.#internals ??= this.#host.attachInternals());
  }

  update(state: FigureState): void {
    const { settings } = state;
    if (!settings.name) return;
    const current: Patch = { ...settings, points: state.points };
    const values = RESTORED.map((name) => current[name]);
    if (same(values, this.#stored)) return;
    this.#stored = values;
    this.internals.setFormValue(JSON.stringify(current.points), JSON.stringify(current, RESTORED));
  }
}

/** The settings in a stored state, or in a submitted value, which holds the points alone. */
export function readFormState(stored: string): Patch {
  try {
    const saved = JSON.parse(stored) as Patch;
    if (!Array.isArray(saved)) return Object.fromEntries(RESTORED.map((name) => [name, saved[name]]));
  } catch {
    // Text that is no JSON may still be points; if not, the figure says so.
  }
  return { points: stored };
}
