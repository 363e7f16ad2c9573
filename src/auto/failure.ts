/** Says in an element that its tag could not be fetched. Its caption and its fallback content stay in view. */
export function showFailure(element: Element, message: string): void {
  if (element.shadowRoot) return;
  const paragraph = Object.assign(document.createElement('p'), { lang: 'en', textContent: message });
  paragraph.setAttribute('part', 'error');
  paragraph.setAttribute('role', 'status');
  Object.assign(paragraph.style, { paddingInline: '10px', borderInlineStart: '3px solid #e5484d' });
  const slots = ['', 'caption'].map((name) => Object.assign(document.createElement('slot'), { name }));
  const nodes = [paragraph, ...slots];
  element.attachShadow({ mode: 'open' }).append(...nodes);
  // Another script may define the tag after all.
  void customElements.whenDefined(element.localName).then(() => nodes.forEach((node) => node.remove()));
  const detail = { attribute: element.localName, message };
  element.dispatchEvent(new CustomEvent('figure-error', { detail, bubbles: true, composed: true }));
}
