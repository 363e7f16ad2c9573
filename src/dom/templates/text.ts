// Text that changes is bound as a whole. A page translator swaps text nodes for its own, and Lit would go on writing
// to the one that is gone.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Name } from '../../notation/label.js';

export const span = (text: string, className?: string): TemplateResult =>
  html`<span class=${className ?? nothing} .textContent=${text}></span>`;

export const note = (text: string, className = ''): TemplateResult =>
  html`<p class="note ${className}" .textContent=${text}></p>`;

/** A name as HTML: a symbol in italics with its scripts, or upright words. */
export const renderName = ({ text, sub, sup, upright }: Name): unknown => [
  upright ? span(text) : html`<i .textContent=${text}></i>`,
  html`<span class=${sub && sup ? 'scripts' : nothing}>${[
    sub ? html`<sub .textContent=${sub}></sub>` : nothing,
    sup ? html`<sup .textContent=${sup}></sup>` : nothing,
  ]}</span>`,
];
