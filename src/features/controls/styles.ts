import { css } from 'lit';

export const controlStyles = css`
  .slider {
    flex: 1 1 calc(170em / 14);
    position: relative;
    min-width: 0;
    height: calc(24em / 14);
  }
  /* Out of the flow and contained, so that a slider which moves lays out nothing around it. */
  .slider > .group {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    contain: size layout;
    white-space: nowrap;
  }
  .slider + .slider {
    margin-inline-start: 10px;
  }
  .slider sub {
    line-height: 0;
  }
  input {
    flex: 1;
    width: 40px;
    min-height: 24px;
    margin: 0 2px;
    zoom: var(--scale);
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
  .tail {
    flex-wrap: wrap;
    margin-inline-start: auto;
  }
  .menu {
    position: absolute;
    z-index: 1;
    bottom: calc(38em / 14);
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
