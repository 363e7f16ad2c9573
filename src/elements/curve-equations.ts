import { css, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { FORMS, PieceEquations } from '../companions/equations.js';
import type { Formula } from '../companions/formula.js';
import { companionAttributes } from '../figures/attributes.js';
import * as read from '../figures/readers.js';
import { locate } from '../geometry/curve.js';
import * as say from '../strings.js';
import type { Given } from './base-element.js';
import { Companion, READING_PACE } from './companion.js';
import { renderFormula } from './parts/mathml.js';
import { scroller, scrollerStyles } from './parts/scroller.js';
import { baseStyles } from './parts/styles.js';

const styles = css`
  .line {
    display: flex;
    align-items: center;
    min-height: 32px;
    padding: 2px 4px;
  }
  math {
    flex: none;
    font: 18px var(--serif);
    math-style: normal;
  }
  mi {
    font-style: italic;
    padding-inline: 0.04em;
  }
  mrow[class] {
    color: color-mix(in srgb, var(--ink) 75%, currentColor);
  }
  mfrac {
    padding: 2px;
    math-style: compact;
  }
  /* Borders make the brackets, which would otherwise stretch only where a mathematical font is installed. */
  mtable {
    margin-inline: 3px;
    padding-inline: 2px;
    border-inline: 1.5px solid;
    border-radius: 7px / 14px;
  }
  mtd {
    padding: 4px 6px;
  }
`;

const renderLine = (line: Formula) =>
  guard([line], () => html`<div class="line"><math>${renderFormula(line)}</math></div>`);

/**
 * The figure that `for` names, in MathML with live numbers, for the piece that holds `t`.
 *
 * @tag curve-equations
 */
export class CurveEquations extends Companion {
  /** @internal */
  static override declared = { forms: read.keywords([...FORMS], FORMS), ...companionAttributes };
  /** @internal */
  static override styles = [baseStyles, scrollerStyles, styles];

  /** @internal */
  protected override pace = READING_PACE;

  /** The forms to show, in this order. By default, all. */
  get forms(): ('lerp' | 'bernstein' | 'polynomial' | 'matrix' | 'derivative')[] {
    return this.read('forms');
  }
  set forms(value: Given<readonly ('lerp' | 'bernstein' | 'polynomial' | 'matrix' | 'derivative')[]>) {
    this.write('forms', value);
  }

  /** @internal */
  protected renderContent(): unknown {
    const { editor, precision, forms, steady } = this;
    const curve = editor?.state.model.curve;
    if (!curve) return this.explain(say.EQUATIONS);
    const [piece] = locate(curve.breaks, editor.state.t);
    const equations = this.keep(
      [curve, piece, precision, steady],
      () => new PieceEquations(editor.state, curve, piece, precision, steady),
    );
    const { substitution } = equations;
    const section = (title: string, lines: Formula[] | string) =>
      html`<p class="note title">${title}</p>
        ${typeof lines === 'string' ? html`<p class="note">${lines}</p>` : scroller(title, lines.map(renderLine))}`;
    return html`<div role="group" aria-label=${this.label || say.EQUATIONS}>
      ${substitution ? section(say.pieceOf(piece + 1, curve.pieces.length), [substitution]) : nothing}
      ${forms.map((form) => section(say.FORM_TITLES[form], equations.lines(form)))}
    </div>`;
  }
}
