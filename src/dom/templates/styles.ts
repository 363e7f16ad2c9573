import { css, unsafeCSS } from 'lit';
import { FONT, PALETTE } from '../../scene/scene.js';

const COLORS = Object.entries({
  ...PALETTE,
  point: 'currentColor',
  polygon: 'currentColor',
  text: 'currentColor',
}).map(([ink, fallback]) => [
  ink,
  ink.startsWith('color') ? `--bezier-color-${ink.slice(-1)}` : `--bezier-${ink}-color`,
  fallback,
]);

/**
 * Each ink is a class. Shapes and labels take the colour directly, which is faster to restyle than through `--ink`.
 * In a label, part of the page's own text colour lifts the contrast from that of a line to that of text.
 */
const inks = COLORS.map(([ink, property, fallback]) => {
  const color = ink === 'text' ? fallback : `var(${property},${fallback})`;
  return `.${ink}:not(path,text){--ink:${color}}
    :where(path.${ink}){stroke:${color};fill:${color}}
    text.${ink}{fill:color-mix(in srgb,${color} 75%,currentColor)}`;
});

const forcedInks = COLORS.map(
  ([, property], i) => `${property}:${i % 2 || i > 5 ? 'CanvasText' : 'LinkText'}`,
);

/** A dark page's own colours would be too pale for paper. */
const defaultInks = COLORS.map(([, property]) => `${property}:initial`);

export const inkStyles = unsafeCSS(inks.join(''));

/** The frame, caption, message and controls that every element has. Lengths in controls are given for 14 px type. */
export const baseStyles = css`
  :host {
    display: block;
    width: min(100%, 640px);
    min-width: 0;
    box-sizing: border-box;
    writing-mode: horizontal-tb;
    break-inside: avoid;
  }
  :host([hidden]) {
    display: none;
  }
  ${inkStyles}
  figure {
    display: flex;
    flex-direction: column;
    height: 100%;
    margin: 0;
    white-space: normal;
    --serif: var(--bezier-label-font, ${unsafeCSS(FONT)});
    --line: color-mix(in srgb, currentColor 22%, transparent);
  }
  /* The browser's size of type; but not the root's alone, which themes set to suit their own arithmetic. */
  figure {
    --type: var(--bezier-font-size, max(16px, min(1rem, 1em)));
  }
  .content {
    display: contents;
    font-size: var(--type);
    /* Our languages read from left to right, also in a page that does not. */
    direction: ltr;
  }
  .room {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    overflow: hidden;
  }
  /* The natural height. It depends on the width alone, so nothing moves when the drawing arrives or changes. */
  .room::before {
    content: '';
    display: block;
    padding-top: max(57%, min(77%, 18.125em));
  }
  /* Gives a natural width, that can still shrink, in a table cell or wherever else the content decides. */
  figure::after {
    content: '';
    display: grid;
    grid-template-columns: minmax(120px, 640px);
  }
  figcaption ::slotted(*) {
    display: block;
    margin: 0.5em 0 0;
    font-size: 0.9em;
    text-align: center;
  }
  .row,
  .note,
  [part='error'] {
    contain: inline-size;
    margin: calc(6em / 14) 0 0;
    font: 0.875em/1.4 system-ui, sans-serif;
    font-variant-numeric: tabular-nums;
    letter-spacing: normal;
    text-transform: none;
    text-align: start;
  }
  [part='error'] {
    padding: 4px 10px;
    border-inline-start: 3px solid #e5484d;
    overflow-wrap: anywhere;
  }
  .row,
  .group {
    display: flex;
    align-items: center;
    gap: calc(6em / 14);
  }
  .row {
    flex-wrap: wrap;
  }
  button,
  summary {
    display: grid;
    place-items: center;
    box-sizing: border-box;
    min-width: calc(32em / 14);
    min-height: calc(32em / 14);
    padding: 0 calc(8em / 14);
    border: 1px solid var(--line);
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover,
  summary:hover {
    background: color-mix(in srgb, currentColor 8%, transparent);
  }
  [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  .icon {
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  i {
    font: italic calc(17em / 14) var(--serif);
  }
  .scripts {
    display: inline-flex;
    flex-direction: column-reverse;
    font-size: 0.85em;
    line-height: 0.9;
    vertical-align: middle;
  }
  :focus-visible {
    outline: 2px solid var(--bezier-curve-color, #2b7de1);
    outline-offset: 1px;
  }
  .unseen {
    position: absolute;
    top: 0;
    width: 1em;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media (forced-colors: active) {
    figure {
      ${unsafeCSS(forcedInks.join(';'))};
    }
  }
  @media print {
    /* The white is printed only if the page's dark background is. */
    .ink {
      ${unsafeCSS(defaultInks.join(';'))};
      color: black;
      background: white;
    }
    .row,
    .grip,
    .hint,
    .corner,
    .turners {
      display: none !important;
    }
  }
`;
