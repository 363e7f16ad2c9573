import { css, html } from 'lit';
import type { TemplateResult } from 'lit';

export const scrollerStyles = css`
  .scroller {
    overflow: auto hidden;
    contain: inline-size;
    flex: none;
    direction: ltr;
    outline-offset: -2px;
  }
  figure {
    overflow-y: auto;
    position: relative;
  }
  ::slotted(*) {
    text-align: start;
  }
  .title {
    font-weight: 600;
  }
`;

/** Left and right scroll a box that has more to show; a slide deck must not get them too. */
function keepScrollKeys(event: KeyboardEvent): void {
  const { scrollWidth, clientWidth } = event.currentTarget as Element;
  if (scrollWidth > clientWidth && /^Arrow(Left|Right)/.test(event.key)) event.stopPropagation();
}

/** A box in which wide content scrolls by itself, by keyboard too. */
export const scroller = (name: string, content: unknown): TemplateResult =>
  html`<div class="scroller" role="group" tabindex="0" aria-label=${name} @keydown=${keepScrollKeys}>${content}</div>`;
