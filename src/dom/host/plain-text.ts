/** Not for reading: programs, and the TeX source that KaTeX and MathJax keep beside a formula. */
const UNSEEN = 'script, style, template, annotation, annotation-xml, [hidden]';

/** KaTeX and MathJax set a formula twice: as MathML, and beside it as a picture that screen readers pass over. */
const isSecondCopy = (element: Element): boolean =>
  element.getAttribute('aria-hidden') === 'true' &&
  !!element.parentElement?.querySelector(':scope > :not([aria-hidden=true]) math');

/** What a node says, with each formula once. */
export function plainText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent ?? '';
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as Element;
  // A `curve-value` has its number in its shadow root.
  const value = element.shadowRoot?.querySelector('[part=value]');
  if (value) return value.textContent ?? '';
  return element.matches(UNSEEN) || isSecondCopy(element)
    ? ''
    : [...element.childNodes].map(plainText).join('');
}
