import type { CSSResult, CSSResultOrNative, LitElement } from 'lit';
import { memoize } from '../../memoize.js';
import { perWindow } from './window.js';

/** A style sheet serves only the document of the window that made it, so each window gets its own. */
const sheetMakerOf = perWindow((view) => {
  return memoize((style: CSSResultOrNative) => {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(
      'cssText' in style ? style.cssText : [...style.cssRules].map((rule) => rule.cssText).join(''),
    );
    return sheet;
  });
});

/** Gives an element the styles of its class and `more`, in the document that it is in now. Moving to another takes them away. */
export function adoptStyles(element: LitElement, more: CSSResult[]): void {
  if (!element.shadowRoot || !element.ownerDocument.defaultView) return;
  const { elementStyles } = element.constructor as typeof LitElement;
  element.shadowRoot.adoptedStyleSheets = [...elementStyles, ...more].map(sheetMakerOf(element));
}
