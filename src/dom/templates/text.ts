// Text that changes is bound as a whole. A page translator swaps text nodes for its own, and Lit would go on writing
// to the one that is gone.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';

export const span = (text: string, className?: string): TemplateResult =>
  html`<span class=${className ?? nothing} .textContent=${text}></span>`;

export const note = (text: string, className = ''): TemplateResult =>
  html`<p class="note ${className}" .textContent=${text}></p>`;
