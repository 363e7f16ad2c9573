/** The element in whose shadow root it is. */
export function hostOf(element: Element): Element | undefined {
  const root = element.getRootNode();
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
}

/** The nearest `lang`, also outside the shadow roots that the element is in. */
export function langOf(element: Element): string {
  const nearest = element.closest('[lang]');
  if (nearest) return nearest.getAttribute('lang')!;
  const host = hostOf(element);
  return host ? langOf(host) : '';
}
