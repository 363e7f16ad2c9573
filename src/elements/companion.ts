import { html } from 'lit';
import type { Editor } from '../controllers/editor.js';
import { Settings } from '../figures/settings.js';
import { same } from '../geometry/vector.js';
import type { Patch, Problem } from '../figures/settings.js';
import * as say from '../strings.js';
import { BaseElement } from './base-element.js';
import type { Given } from './base-element.js';

/** Numbers that changed in every frame could not be read, and cost more to lay out than a drawing. */
export const READING_PACE = 125;

/** An element that shows another side of the figure that `for` names. */
export abstract class Companion extends BaseElement {
  readonly #settings = new Settings<Patch>((this.constructor as typeof BaseElement).declared);
  /** @internal The least time between two drawings during playback, in milliseconds. */
  protected pace = 0;
  /** @internal Whether the figure is playing. */
  protected steady = false;
  #drawn = 0;
  /** @internal */
  protected readonly redraw = (passing?: boolean) => {
    const now = performance.now();
    if (passing && now - this.#drawn < this.pace) return;
    this.#drawn = now;
    this.steady = !!passing;
    this.requestUpdate();
  };
  #kept?: { key: unknown[]; value: unknown };

  /** Decimals in displayed numbers. By default, as many as in the figure. */
  get precision(): number {
    return this.read('precision') ?? this.editor?.state.settings.precision ?? 3;
  }
  set precision(value: Given<number>) {
    this.write('precision', value);
  }

  /** Takes every property back to its attribute. The figure has a `reset()` of its own. */
  reset(): void {
    for (const name of Object.keys(this.values)) this.assign(name, this.authored[name]);
  }

  /** @internal The editor of the figure that is shown. */
  protected get editor(): Editor | undefined {
    return this.link.target;
  }

  /** @internal */
  protected get values(): Patch {
    return this.#settings.values;
  }

  /** @internal */
  protected get problems(): Problem[] {
    const { problems } = this.#settings;
    if (this.for || this.editor) return problems;
    return [{ attribute: 'for', message: say.aboutAttribute('for', say.NEEDS_FIGURE) }, ...problems];
  }

  /** @internal */
  protected assign(name: string, value: unknown): void {
    this.#settings.set(name, value);
    this.link.id = this.for;
    this.requestUpdate();
  }

  /** @internal */
  protected linked(target?: Editor, previous?: Editor): void {
    previous?.watchers.delete(this.redraw);
    previous?.highlight(undefined);
    target?.watchers.add(this.redraw);
    this.#kept = undefined;
  }

  /** @internal The last result of `make`, for as long as `key` stays the same. */
  protected keep<T>(key: unknown[], make: () => T): T {
    if (!this.#kept || !same(key, this.#kept.key)) this.#kept = { key, value: make() };
    return this.#kept.value as T;
  }

  /** @internal Says why `what` cannot be shown, if the figure has no curve. */
  protected explain(what: string): unknown {
    const model = this.editor?.state.model;
    return !model || model.curve
      ? undefined
      : html`<p class="note">${model.patch ? say.notForSurface(what) : say.NO_CURVE_YET}</p>`;
  }
}
