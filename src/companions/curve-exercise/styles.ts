import { css } from 'lit';

export const exerciseStyles = css`
  figure {
    --right-ink: var(--bezier-color-2, #12966f);
    --wrong-ink: #e5484d;
    overflow-y: visible;
  }
  :host {
    margin-block: 0.5em;
  }
  .question {
    contain: inline-size;
  }
  .tables {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.5em;
    contain: inline-size;
  }
  .tables > * {
    flex: 1 1 17em;
    min-width: 0;
  }
  table {
    min-width: 0;
  }
  caption {
    white-space: nowrap;
  }
  tbody td {
    min-width: 5.8em;
    padding-inline-end: 0;
  }
  thead th:not(:first-child) {
    padding-inline-end: 1.7em;
  }
  input {
    width: clamp(4.5em, 24cqw, 6em);
  }
  /* The marks have to stay in sight. Two lines of a row's name are as high as its cells. */
  @container (max-width: 30em) {
    tbody th:first-child {
      width: auto;
      padding-inline-start: 0;
      line-height: 1;
      white-space: normal;
    }
    tbody td {
      min-width: 0;
    }
    input {
      width: 5.2em;
    }
    td:nth-child(4) input,
    td:has(~ :nth-child(4)) input {
      width: 3.9em;
    }
  }
  .mark {
    display: inline-block;
    width: 1.3em;
    font-weight: bold;
    text-align: center;
  }
  .right .mark,
  .right > .sign {
    color: color-mix(in srgb, var(--right-ink) 75%, currentColor);
  }
  .wrong .mark,
  .wrong > .sign {
    color: color-mix(in srgb, var(--wrong-ink) 75%, currentColor);
  }
  td.wrong {
    background: color-mix(in srgb, var(--wrong-ink) 10%, transparent);
  }
  label {
    display: block;
  }
  textarea {
    display: block;
    box-sizing: border-box;
    width: 100%;
    margin-top: 2px;
    padding: 4px 6px;
    border: 1px solid color-mix(in srgb, currentColor 50%, transparent);
    border-radius: 4px;
    background: none;
    color: inherit;
    font: 1em/1.3 ui-monospace, monospace;
    white-space: pre;
    resize: vertical;
  }
  :disabled {
    opacity: 0.6;
  }
  .verdict {
    padding: 4px 10px;
    border-inline-start: 3px solid var(--line);
    overflow-wrap: anywhere;
  }
  .verdict.right {
    border-color: var(--right-ink);
  }
  .verdict.wrong {
    border-color: var(--wrong-ink);
  }
  .sign {
    margin-inline-end: 0.4em;
    font-weight: bold;
  }
`;
