import { css } from 'lit';

/** The viewport, the drawing on it, and the handles over it. */
export const viewportStyles = css`
  /* Out of the flow and contained, so that a change in the drawing lays out nothing around it. */
  .viewport {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    contain: strict;
    direction: ltr;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .surface {
    position: absolute;
    inset: 0;
    outline-offset: -2px;
  }
  [part='plot'] {
    display: block;
    width: 100%;
    height: 100%;
    stroke-linecap: round;
    stroke-linejoin: round;
    pointer-events: none;
    font: italic 17px var(--serif);
    letter-spacing: normal;
    text-transform: none;
  }
  /* What the reader points at takes the place of the author's highlight. */
  g:not(:empty) + g > [part='highlight'] {
    display: none;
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
  .beziers {
    fill: none;
  }
  /* A page's fill for these parts is meant for its dots. */
  .lines:is([part='nodes'], [part='construction'], [part='bezier-points']) {
    fill: none !important;
  }
  .dots {
    stroke: none;
  }
  .main {
    stroke-width: var(--bezier-curve-width, 3px);
  }
  .main.thin {
    stroke-width: var(--bezier-curve-width, 1.25px);
  }
  text {
    text-anchor: end;
  }
  .script,
  .plain {
    font-size: 12px;
    font-style: normal;
    text-anchor: start;
  }
  .words {
    font-size: 15px;
    font-style: normal;
  }
  .plain,
  .words {
    text-anchor: middle;
  }
  .start {
    text-anchor: start;
  }
  .end {
    text-anchor: end;
  }
  .grip {
    --size: max(26px, 1.625em);
    position: absolute;
    top: 0;
    left: 0;
    width: var(--size);
    height: var(--size);
    margin: calc(var(--size) / -2);
    box-sizing: border-box;
    border: calc(var(--size) / 2 - 0.6875em) solid transparent;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 12%, transparent) padding-box;
    outline-offset: -2px;
    z-index: 1;
    cursor: grab;
    touch-action: none;
  }
  .many .grip,
  .behind,
  .parameter,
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
  /* A handle out of view comes to the edge while it has the focus, and points to where it is. */
  .outside:focus {
    translate: var(--edge) !important;
    outline: 2px dashed;
  }
  .outside:focus::after {
    content: '';
    position: absolute;
    inset: 22%;
    background: currentColor;
    clip-path: polygon(0 0, 100% 50%, 0 100%, 25% 50%);
    rotate: var(--bearing);
  }
  .turners {
    position: absolute;
    right: 2px;
    bottom: 2px;
  }
  .viewport:not(:focus-within) .turners {
    display: none;
  }
  .corner {
    position: absolute;
    top: 2px;
    right: 2px;
    font: 0.75em system-ui, sans-serif;
  }
  .corner:has(button) ~ .hint {
    top: 1.75em;
  }
  .hint {
    position: absolute;
    inset: 0 8px auto;
    text-align: right;
    pointer-events: none;
  }
  @media (any-pointer: coarse) {
    .grip {
      --size: max(44px, 1.625em);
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
