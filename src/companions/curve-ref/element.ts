import { css, html, nothing } from 'lit';
import type { Attributes, Values } from '../../attributes/attribute.js';
import { problemWith, toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { textOf } from '../../dom/base-element.js';
import { windowOf } from '../../dom/host/window.js';
import { consume } from '../../dom/input/keys.js';
import { elementOf } from '../../dom/items.js';
import type { Given } from '../../dom/properties.js';
import { errorSign, inlineStyles } from '../../dom/templates/inline.js';
import { setStyle } from '../../dom/templates/set-style.js';
import { inkStyles } from '../../dom/templates/styles.js';
import type { Figure } from '../../model/figure.js';
import { editorOf } from '../../plot/editor.js';
import type { Emphasis } from '../../plot/editor.js';
import { pickOut } from '../../plot/targets.js';
import { isThemed } from '../../scene/scene.js';
import type { Ink } from '../../scene/scene.js';
import { computed } from '../../signals.js';
import { ProseElement } from '../prose-element.js';
import { NEEDS_TARGET } from './errors.js';
import { withGlow } from './glow.js';
import { inkOfTarget, readTarget, refAttributes } from './targets.js';

pickOut.fill(withGlow);

/** As in a label, part of the text's own colour lifts the contrast from that of a line to that of text. */
const styles = css`
  [part='words'] {
    color: color-mix(in srgb, var(--ink, currentColor) 70%, currentColor);
    text-decoration: underline dotted;
    text-underline-offset: 0.2em;
    border-radius: 3px;
    cursor: pointer;
  }
  [part='words']:is(:hover, :focus) {
    background: color-mix(in srgb, var(--ink, currentColor) 10%, transparent);
    text-decoration-style: solid;
  }
  @media print {
    [part='words'] {
      text-decoration: none;
    }
  }
`;

/**
 * Words that point into the figure that `for` names. They take the colour of what they name; hover, focus or a tap picks that out.
 *
 * @tag curve-ref
 * @example
 * <bezier-curve id="bend" points="0,0 1,4 2,5 3,0"></bezier-curve>
 * <p>The curve stays in its <curve-ref for="bend" to="hull">convex hull</curve-ref>.</p>
 * @slot - The words.
 * @csspart words - What holds them.
 */
export class CurveRef extends ProseElement {
  /** @internal */
  static override styles = [inlineStyles, inkStyles, styles];
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** @internal */
  static override get declared(): Attributes {
    return refAttributes;
  }

  /** The ways in which the reader is pointing at it. */
  readonly #pointing = new Set<'hover' | 'focus'>();
  readonly #emphasis: Emphasis = { targets: () => this.#named.value.targets };

  readonly #named = computed(() => {
    const figure = this.link.target;
    let problem: Problem | undefined;
    const targets = this.to.flatMap((word) => {
      try {
        return figure ? readTarget(figure, word) : [];
      } catch (error) {
        problem ??= toProblem(error, 'to');
        return [];
      }
    });
    return { targets, problem };
  });

  /** That of its first target. A layer has to be painted to tell its colour, which is not done again in a drag. */
  readonly #ink = computed<Ink | undefined>((earlier) => {
    const [target] = this.#named.value.targets;
    return target && 'layer' in target && earlier && target.item.shared.busy
      ? earlier
      : target && inkOfTarget(target);
  });

  /** @internal */
  constructor() {
    super();
    this.addEventListener('pointerenter', () => this.#point('hover', true));
    this.addEventListener('pointerleave', () => this.#point('hover', false));
    this.addEventListener('focusin', () => this.#point('focus', true));
    this.addEventListener('focusout', () => this.#point('focus', false));
  }

  /** What it points at: anchors, layers, or the ids of the figure's children. What is hidden is shown for the while. */
  get to(): string[] {
    return this.read('to');
  }
  set to(value: Given<readonly string[]>) {
    this.write('to', value);
  }

  /** @internal */
  protected get conflict(): Problem | undefined {
    return this.to.length ? this.#named.value.problem : problemWith('to', NEEDS_TARGET);
  }

  /** @internal */
  protected override get ownWarnings(): Problem[] {
    const doubts = this.#named.value.targets.flatMap(
      (target) => ('anchor' in target && target.anchor.doubt) || [],
    );
    return [...super.ownWarnings, ...doubts.map((doubt) => problemWith('to', doubt))];
  }

  /** @internal */
  protected override assign(origin: 'author' | 'script', change: Values): void {
    super.assign(origin, change);
    if (this.#pointing.size) this.#emphasize();
  }

  /** @internal */
  override linked(_target?: Figure, previous?: Figure): void {
    if (!this.isConnected) this.#pointing.clear();
    if (previous) editorOf(previous).emphasize(this.#emphasis, false);
    this.#emphasize();
  }

  /** @internal */
  protected override render(): unknown {
    const ink = this.#ink.value;
    // It is one line, since any white space here would stand in the text.
    return html`<span part="words" role="button" tabindex="0" class=${ink && isThemed(ink) ? ink : nothing} ${setStyle({ '--ink': ink && !isThemed(ink) ? ink : '' })} @click=${this.#onPress} @keydown=${this.#onKey}><slot></slot></span>${errorSign(textOf(this.certainProblems))}`;
  }

  #point(way: 'hover' | 'focus', isOn: boolean): void {
    if (isOn) this.#pointing.add(way);
    else this.#pointing.delete(way);
    this.#emphasize();
  }

  #emphasize(): void {
    const { target } = this.link;
    if (target) editorOf(target).emphasize(this.#emphasis, this.#pointing.size > 0);
  }

  /** A tap gives no focus in every browser. A figure that is out of sight is brought into view. */
  readonly #onPress = () => {
    this.focus({ preventScroll: true });
    this.#point('focus', true);
    const figure = this.link.target && elementOf(this.link.target.top);
    const { top = 0, bottom = 0 } = figure?.getBoundingClientRect() ?? {};
    if (bottom < 0 || top > windowOf(this).innerHeight) figure?.scrollIntoView({ block: 'nearest' });
  };

  readonly #onKey = (event: KeyboardEvent) => {
    if (event.key === 'Escape' && this.#pointing.size) {
      for (const way of this.#pointing) this.#point(way, false);
    } else if (event.key === 'Enter' || event.key === ' ') this.#onPress();
    else return;
    consume(event);
  };
}
