// A name of the author's or of a point, as HTML.
import { html, nothing, svg } from 'lit';
import type { TemplateResult } from 'lit';
import { spokenName } from '../../notation/label.js';
import type { Name } from '../../notation/label.js';
import { attributesOfRun } from '../../notation/math-text.js';
import type { MathLine, Run } from '../../notation/math-text.js';
import { FONT } from '../../scene/scene.js';
import { setStyle } from './set-style.js';
import { span } from './text.js';

/** The pixels of a line of mathematics that make one em of the text around it. */
const EM = 15;

function renderRun(run: Run): TemplateResult {
  const { x, y, 'font-size': size, 'font-style': style, 'font-weight': weight } = attributesOfRun(run);
  return svg`<tspan x=${x} y=${y} font-size=${size} font-style=${style} font-weight=${weight ?? nothing} .textContent=${run.text}></tspan>`;
}

function renderMath({ runs, width, ascent, descent }: MathLine, spoken: string): TemplateResult {
  const style = {
    width: `${width / EM}em`,
    height: `${(ascent + descent) / EM}em`,
    'vertical-align': `${-descent / EM}em`,
    display: 'inline',
    position: 'static',
    overflow: 'visible',
  };
  return html`<svg role="img" aria-label=${spoken} viewBox="0 ${-ascent} ${width} ${ascent + descent}" fill="currentColor" stroke="none" font-family=${FONT} ${setStyle(style)}><text ${setStyle({ 'text-anchor': 'start', fill: 'currentColor' })}>${runs.map(renderRun)}</text></svg>`;
}

/** A name as HTML: a symbol in italics with its scripts, upright words, or mathematics. */
export const renderName = (name: Name): unknown =>
  name.math ? renderMath(name.math.linesWithin(Infinity)[0], spokenName(name)) : renderPlain(name);

const renderPlain = ({ text, sub, sup, upright }: Name): unknown => [
  upright ? span(text) : html`<i .textContent=${text}></i>`,
  html`<span class=${sub && sup ? 'scripts' : nothing}>${[
    sub ? html`<sub .textContent=${sub}></sub>` : nothing,
    sup ? html`<sup .textContent=${sup}></sup>` : nothing,
  ]}</span>`,
];
