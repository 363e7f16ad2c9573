import { css, html } from 'lit';
import type { TemplateResult } from 'lit';

export const scrollerStyles = css`
  .scrolling {
    position: relative;
    flex: none;
    direction: ltr;
    --left: black;
    --right: black;
  }
  .scroller {
    overflow: auto hidden;
    container-type: inline-size;
    outline-offset: -2px;
  }
  /* Layers of their own, whose paint is kept while something beside them changes. */
  figure,
  .scrolling,
  .scroller > * {
    isolation: isolate;
  }
  /* A side that has more to show fades out, under an arrow. */
  [data-more-left] {
    --left: transparent;
  }
  [data-more-right] {
    --right: transparent;
  }
  :is([data-more-left], [data-more-right]) > .scroller {
    --fade: linear-gradient(to right, var(--left) 0.7em, black 2.5em calc(100% - 2.5em), var(--right) calc(100% - 0.7em));
    -webkit-mask-image: var(--fade);
    mask-image: var(--fade);
  }
  [data-more-left]::before,
  [data-more-right]::after {
    content: '';
    position: absolute;
    top: calc(50% - 0.25em);
    width: 0.5em;
    height: 0.5em;
    border: solid;
    border-width: 2px 2px 0 0;
    pointer-events: none;
  }
  [data-more-left]::before {
    left: 0.2em;
    rotate: -135deg;
  }
  [data-more-right]::after {
    right: 0.2em;
    rotate: 45deg;
  }
  figure {
    overflow-y: auto;
    position: relative;
  }
  [data-more-below] {
    --fade: linear-gradient(black calc(100% - 2.5em), transparent);
    -webkit-mask-image: var(--fade);
    mask-image: var(--fade);
  }
  figcaption ::slotted(*) {
    text-align: start;
  }
  .title {
    font-weight: 600;
  }
  .measured {
    width: min-content !important;
  }
  /* Paper does not scroll. */
  @media print {
    :host {
      height: auto !important;
      max-height: none !important;
      break-inside: auto;
    }
    figure,
    .scroller {
      display: block;
      overflow: visible;
      -webkit-mask-image: none !important;
      mask-image: none !important;
    }
    .scrolling::before,
    .scrolling::after {
      display: none;
    }
    .title {
      break-after: avoid;
    }
    .fitted:not(.measured) {
      font-size: min(1em, 97cqw / var(--least-width, 1));
    }
  }
`;

/** Left and right scroll a box that has more to show; a slide deck must not get them too. */
function keepScrollKeys(event: KeyboardEvent): void {
  const { scrollWidth, clientWidth } = event.currentTarget as Element;
  if (scrollWidth > clientWidth && /^Arrow(Left|Right)/.test(event.key)) event.stopPropagation();
}

/** A box in which wide content scrolls by itself, by keyboard too. On paper, what has the class `fitted` shrinks to fit. */
export const scroller = (name: string, content: unknown): TemplateResult =>
  html`<div class="scrolling">
    <div class="scroller" role="group" tabindex="0" aria-label=${name} @keydown=${keepScrollKeys}>${content}</div>
  </div>`;
