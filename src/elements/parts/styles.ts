import { css, unsafeCSS } from 'lit';
import { FONT, PALETTE } from '../../scene/scene.js';

const inks = Object.entries({ ...PALETTE, point: 'currentColor', polygon: 'currentColor' }).map(
  ([ink, color]) => {
    const property = ink.startsWith('color') ? `color-${ink.slice(-1)}` : `${ink}-color`;
    return `.${ink}{--ink:var(--bezier-${property},${color})}`;
  },
);

/** The frame, caption, message and controls that every element has. */
export const baseStyles = css`
  :host {
    display: block;
    width: min(100%, 640px);
    min-width: 0;
    box-sizing: border-box;
    writing-mode: horizontal-tb;
    break-inside: avoid;
    --serif: var(--bezier-label-font, ${unsafeCSS(FONT)});
    --line: color-mix(in srgb, currentColor 22%, transparent);
  }
  :host([hidden]) {
    display: none;
  }
  ${unsafeCSS(inks.join(''))}
  .text {
    --ink: currentColor;
  }
  figure {
    display: flex;
    flex-direction: column;
    height: 100%;
    margin: 0;
  }
  /* Gives a natural width, that can still shrink, in a table cell or wherever else the content decides. */
  figure::after {
    content: '';
    display: grid;
    grid-template-columns: minmax(120px, 640px);
  }
  ::slotted(*) {
    display: block;
    margin: 0.5em 0 0;
    font-size: 0.9em;
    text-align: center;
  }
  .row,
  .note,
  [part='error'] {
    contain: inline-size;
    margin: 6px 0 0;
    font: 14px/1.4 system-ui, sans-serif;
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
    gap: 6px;
  }
  .row {
    flex-wrap: wrap;
  }
  button,
  summary {
    display: grid;
    place-items: center;
    box-sizing: border-box;
    min-width: 32px;
    min-height: 32px;
    padding: 0 8px;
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
    width: 14px;
    height: 14px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  i {
    font: italic 17px var(--serif);
  }
  :focus-visible {
    outline: 2px solid var(--bezier-curve-color, #2b7de1);
    outline-offset: 1px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media (forced-colors: active) {
    * {
      --ink: CanvasText !important;
    }
    .curve,
    .color2,
    .color4 {
      --ink: LinkText !important;
    }
  }
  @media print {
    .row,
    .grip,
    .hint {
      display: none !important;
    }
  }
`;

export const plotStyles = css`
  .stage {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    contain: layout paint;
    direction: ltr;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  /* The natural height. It depends on the width alone, so nothing moves when the drawing arrives or changes. */
  .stage::before {
    content: '';
    display: block;
    padding-top: var(--height, max(57%, 240px));
  }
  [part='plot'],
  .surface {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    contain: strict;
    outline-offset: -2px;
  }
  [part='plot'] {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    pointer-events: none;
    font: italic 17px var(--serif);
    letter-spacing: normal;
    text-transform: none;
  }
  .spatial {
    cursor: move;
    touch-action: pan-y pinch-zoom;
  }
  .drawable {
    cursor: crosshair;
    border-radius: 6px;
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .lines,
  .beziers,
  .areas {
    stroke: var(--ink);
  }
  .dots,
  .areas {
    fill: var(--ink);
  }
  .main {
    stroke-width: var(--bezier-curve-width, 3px);
  }
  .tinted {
    fill: color-mix(in srgb, var(--ink), white var(--tint));
  }
  text {
    /* Part of the page's own text colour lifts the contrast from that of a line to that of text. */
    fill: color-mix(in srgb, var(--ink) 75%, currentColor);
    text-anchor: end;
  }
  tspan,
  .plain {
    font-size: 12px;
    font-style: normal;
    text-anchor: start;
  }
  .plain {
    text-anchor: middle;
  }
  .grip {
    position: absolute;
    top: 0;
    left: 0;
    width: var(--size, 26px);
    height: var(--size, 26px);
    margin: calc(var(--size, 26px) / -2);
    box-sizing: border-box;
    border: calc(var(--size, 26px) / 2 - var(--halo, 11px)) solid transparent;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 12%, transparent) padding-box;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
  }
  .many .grip,
  .sweep,
  .mark {
    background: none;
  }
  .grip:not(.mark):hover,
  .picked {
    background: color-mix(in srgb, currentColor 25%, transparent) padding-box;
  }
  .picked {
    outline: 2px dashed;
  }
  .mark {
    pointer-events: none;
  }
  .hint {
    position: absolute;
    inset: 2px 8px auto;
    text-align: center;
    pointer-events: none;
  }
  @media (any-pointer: coarse) {
    .grip {
      --size: 44px;
    }
  }
  @media (forced-colors: active) {
    .grip {
      forced-color-adjust: none;
      color: CanvasText;
      outline-color: Highlight;
    }
  }
`;

export const controlStyles = css`
  .slider {
    flex: 1 1 130px;
    min-width: 0;
  }
  input {
    flex: 1;
    width: 40px;
    min-height: 24px;
    margin: 0 2px;
    accent-color: var(--ink);
  }
  .row {
    position: relative;
  }
  summary {
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  details {
    margin-inline-start: auto;
  }
  .menu {
    position: absolute;
    z-index: 1;
    bottom: 38px;
    inset-inline: auto 0;
    display: grid;
    grid-auto-flow: column;
    grid-template-rows: repeat(4, auto);
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: Canvas;
    color: CanvasText;
  }
  .menu button {
    border: 0;
    justify-items: start;
  }
`;
