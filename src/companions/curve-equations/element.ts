import { css, html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Overflow } from '../../dom/host/overflow.js';
import type { Given } from '../../dom/properties.js';
import { scroller, scrollerStyles } from '../../dom/templates/scroller.js';
import { baseStyles } from '../../dom/templates/styles.js';
import { note } from '../../dom/templates/text.js';
import { filled } from '../../dom/viewport/live-node.js';
import { locate } from '../../geometry/curve.js';
import { isMessage, message } from '../../messages/message.js';
import type { Translator } from '../../messages/message.js';
import { hasTruePieces } from '../../shapes/shape.js';
import type { CurveShape } from '../../shapes/shape.js';
import { computed } from '../../signals.js';
import { CompanionElement } from '../companion-element.js';
import { PieceEquations } from './equations.js';
import { stretchesOf } from './formula.js';
import type { Formula } from './formula.js';
import { drawFormulas } from './mathml.js';
import { equationAttributes, sectionsOf } from './sections.js';
import type { Section } from './sections.js';

const styles = css`
  .line {
    display: flex;
    align-items: center;
    min-width: min-content;
    min-height: 2em;
    padding: 0.125em 0.25em;
    break-inside: avoid;
  }
  math {
    font: 1.125em var(--serif);
    math-style: normal;
  }
  /* A browser breaks no formula by itself. As a flex box it breaks between the stretches, each set as mathematics. */
  @supports (display: math) {
    math {
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      row-gap: 0.3em;
      padding-left: 1em;
    }
    math > :first-child {
      margin-left: -1em;
    }
  }
  mi {
    font-style: italic;
    padding-inline: 0.04em;
  }
  mrow[class] {
    color: color-mix(in srgb, var(--ink) 75%, currentColor);
  }
  mfrac {
    padding: 0.11em;
    math-style: compact;
  }
  /* Borders make the brackets, which would otherwise stretch only where a mathematical font is installed. */
  mtable {
    margin-inline: 0.17em;
    padding-inline: 0.11em;
    border-inline: 0.085em solid;
    border-radius: 0.4em / 0.8em;
  }
  mtd {
    /* So that a row with subscripts is level with a row of numbers beside it. */
    height: 1.15em;
    padding: 0.11em 0.33em;
  }
`;

const renderLine = (line: Formula, translator: Translator) =>
  guard(
    [line, translator],
    () =>
      html`<div class="line fitted" translate="no"><math ${filled((math) => drawFormulas(math, stretchesOf(line), translator))}></math></div>`,
  );

function renderSection({ title, lines }: Section, translator: Translator): unknown {
  const name = translator.translate(title);
  if (isMessage(lines)) return [note(name, 'title'), note(translator.translate(lines))];
  return [
    note(name, 'title'),
    scroller(
      name,
      lines.map((line) => renderLine(line, translator)),
    ),
  ];
}

/**
 * The figure that `for` names, in MathML with live numbers, for the piece that holds `t`.
 *
 * @tag curve-equations
 * @example
 * <bezier-curve id="arch" points="0,0 1,4 2,5 3,0" t="0.4"></bezier-curve>
 * <curve-equations for="arch" forms="bernstein matrix"></curve-equations>
 */
export class CurveEquations extends CompanionElement {
  /** @internal */
  static override ownAttributes = equationAttributes;
  /** @internal */
  static override styles = [baseStyles, scrollerStyles, styles];

  readonly #piece = computed(
    () => locate((this.figure!.shape as CurveShape).curve.breaks, this.figure!.t)[0],
  );

  /** Those lines that do not depend on `t` stay the same objects, and are not drawn again. */
  readonly #equations = computed(() => {
    const figure = this.figure!;
    return new PieceEquations(
      figure,
      figure.shape as CurveShape,
      this.#piece.value,
      this.precision,
      this.pace.playing,
    );
  });

  constructor() {
    super();
    this.pace.hasOnlyNumbers = true;
    new Overflow(this);
  }

  /** The forms to show, in this order. By default, all but the two derivations: `conversion` gives the Bézier points in terms of the given ones, and `system` the equations of a `cubic` spline. */
  get forms(): ('lerp' | 'bernstein' | 'polynomial' | 'matrix' | 'derivative' | 'conversion' | 'system')[] {
    return this.read('forms');
  }
  set forms(value: Given<Readonly<CurveEquations['forms']>>) {
    this.write('forms', value);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { forms, translator } = this;
    const shape = this.figure?.shape;
    if (shape?.type !== 'curve') return this.explainNoCurve(message('equations'));
    if (!hasTruePieces(shape)) return note(translator.say('noPieces'));
    const sections = sectionsOf(this.#equations.value, forms, this.#piece.value, shape.curve.pieces.length);
    return html`<div role="group" aria-label=${this.label || translator.say('equations')}>
      ${sections.map((section) => renderSection(section, translator))}
    </div>`;
  }
}
