import { css } from 'lit';

export const tableStyles = css`
  .scroller {
    font: 0.875em/1.4 system-ui, sans-serif;
    font-variant-numeric: tabular-nums;
    letter-spacing: normal;
    text-transform: none;
  }
  table {
    min-width: calc(260em / 14);
    border-collapse: collapse;
    color: inherit;
    font: inherit;
  }
  tr {
    break-inside: avoid;
  }
  caption {
    padding-block: 6px 2px;
    text-align: start;
  }
  th,
  td {
    height: calc(30em / 14);
    padding: 0 calc(6em / 14);
    font-weight: normal;
    text-align: right;
    white-space: nowrap;
  }
  th:first-child {
    width: 1px;
    text-align: left;
  }
  thead th {
    border-bottom: 1px solid var(--line);
  }
  thead th[class] {
    border-bottom: 2px solid var(--ink);
  }
  .level {
    color: color-mix(in srgb, var(--ink) 70%, currentColor);
  }
  .lit {
    background: color-mix(in srgb, var(--ink) 20%, transparent);
  }
  input {
    box-sizing: border-box;
    width: 4.8em;
    height: calc(26em / 14);
    padding: 0 5px;
    border: 1px solid color-mix(in srgb, currentColor 50%, transparent);
    border-radius: 4px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: right;
  }
  [aria-invalid] {
    border: 2px dashed #e5484d;
  }
  @media screen {
    .unprinted {
      display: none;
    }
  }
  @media (forced-colors: active) {
    .lit {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
