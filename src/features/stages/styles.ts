import { css } from 'lit';

export const stageStyles = css`
  .under {
    display: flow-root;
    flex: none;
    position: relative;
    min-height: var(--tallest);
  }
  .probe {
    display: flow-root;
    position: absolute;
    inset: 0 0 auto;
  }
  [part='stages'] {
    justify-content: center;
    gap: calc(12em / 14);
  }
  [part='stages'] button {
    grid-auto-flow: column;
    gap: 0.3em;
  }
  [part='stages'] > span {
    display: grid;
    text-align: center;
  }
  /* The widest number keeps the buttons from moving. */
  [part='stages'] > span::before {
    content: attr(data-widest);
    height: 0;
    visibility: hidden;
  }
  .off {
    visibility: hidden;
  }
  /* Whatever else falls into the slot is fallback content, and gets a row of no height. */
  .captions {
    display: grid;
    grid-template: auto / minmax(0, 1fr);
    grid-auto-rows: 0;
    position: relative;
    --caption-area: 1 / 1;
  }
  .own {
    grid-area: var(--caption-area);
  }
  .captions ::slotted(curve-stage) {
    margin: 0;
    /* A deck hides a fragment before its step, but it is the figure that says which caption is shown. */
    visibility: inherit !important;
    opacity: 1 !important;
  }
  .stages {
    font-size: 0.9em;
    text-align: center;
    --caption-gap: 0.5em;
  }
  .stages::slotted(*) {
    font-size: inherit;
  }
  .stages::slotted(:not(curve-stage)) {
    display: none !important;
  }
  .loose {
    overflow: clip;
  }
  .loose .stages {
    visibility: hidden;
    --caption-visibility: visible;
  }
  .loose .stages::slotted(:is(p, div, span)) {
    display: contents !important;
  }
  @media (prefers-reduced-motion: no-preference) {
    .captions {
      --caption-transition: opacity 0.25s;
    }
  }
  :host([data-all-stages]) {
    height: auto !important;
    max-height: none !important;
    break-inside: auto;
  }
  figure:has(.printed) {
    display: block;
  }
  figure:has(.printed) :is(.room, .under) {
    display: none;
  }
  .printed {
    grid-template: none / repeat(var(--columns), minmax(0, 1fr));
    grid-auto-rows: auto;
    gap: 0.5em 1em;
    --caption-area: auto;
    --caption-transition: none;
  }
  .printed .own,
  .printed ::slotted(curve-stage) {
    break-inside: avoid;
  }
  @media print {
    .under {
      min-height: 0;
    }
  }
`;
