// What the elements that stand in a line of text have in common.
import { css, html, nothing } from 'lit';

export const inlineStyles = css`
  :host([hidden]) {
    display: none;
  }
  [part='error'] {
    margin-inline: 0.3em;
    padding-inline: 0.4em;
    border-inline-start: 3px solid #e5484d;
    font: 0.875em system-ui, sans-serif;
    overflow-wrap: anywhere;
  }
`;

export const inlineError = (text: string): unknown =>
  text ? html`<span part="error" role="status" .textContent=${text}></span>` : nothing;

/** For a line of text, which a whole message would flood. */
export const errorSign = (text: string): unknown =>
  text ? html`<span part="error" role="img" lang="en" aria-label=${text} title=${text}>?</span>` : nothing;
