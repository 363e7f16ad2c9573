// Finds our tags in a page and in its open shadow roots, now and whenever they come.
import { TAGS } from '../tags.js';

const isOurs = ({ localName }: Element): boolean => TAGS.includes(localName);

/** Calls `onFound` with the elements that come, and with those whose language changes. Returns what has it look at once. */
export function watchPage(onFound: (elements: Element[]) => void): (also?: Element) => void {
  const observer = new MutationObserver((records) => report(changedIn(records)));

  function watch(root: Document | ShadowRoot): Element[] {
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['lang'] });
    return [...root.children].flatMap(oursIn);
  }

  function oursIn(element: Element): Element[] {
    return [element, ...element.querySelectorAll('*')].flatMap((one) => {
      if (isOurs(one)) return one;
      if (one.shadowRoot) return watch(one.shadowRoot);
      // Another library's element gets its shadow root when it is defined.
      if (one.localName.includes('-') && !one.matches(':defined'))
        customElements.whenDefined(one.localName).then(
          () => one.shadowRoot && report([one]),
          () => {},
        );
      return [];
    });
  }

  function report(changed: Element[]): void {
    const found = new Set(changed.flatMap(oursIn));
    if (found.size) onFound([...found]);
  }

  const changedIn = (records: MutationRecord[]): Element[] =>
    records
      .flatMap(({ type, target, addedNodes }) => (type === 'attributes' ? [target] : [...addedNodes]))
      .filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE && node.isConnected);

  const found = watch(document);
  if (found.length) onFound(found);
  return (also) => report([...changedIn(observer.takeRecords()), ...(also ? [also] : [])]);
}
