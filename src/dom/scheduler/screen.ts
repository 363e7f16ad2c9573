// What the reader can see of a page, or is about to.

/** How far beyond the screen an element counts as near, in screens. */
const MARGIN = 0.25;

/** The browser is about to scroll to where the reader was before, which it knows for the page as it was when all was drawn. */
export function isRevisited(view: Window): boolean {
  if (view.document.readyState === 'complete') return false;
  const [visit] = view.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return ['reload', 'back_forward'].includes(visit?.type);
}

/** The element that the address names. `:target` matches it only once the browser has gone there. */
export const targetIn = ({ document, location }: Window): Element | null =>
  location.hash
    ? (document.getElementById(location.hash.slice(1)) ?? document.querySelector(':target'))
    : null;

/** A test for being on or beside the screen; or, if the address names a place on the page, above a screen below that. */
export function nearScreen(view: Window): (element: Element) => boolean {
  const { innerWidth, innerHeight } = view;
  const target = targetIn(view)?.getBoundingClientRect();
  const lowest = Math.max(target?.top ?? 0, 0) + (1 + MARGIN) * innerHeight;
  const highest = target ? -Infinity : -MARGIN * innerHeight;
  return (element) => {
    const { top, bottom, left, right, width } = element.getBoundingClientRect();
    return width > 0 && top < lowest && bottom > highest && right > 0 && left < innerWidth;
  };
}

/** Keeps what grows above the screen from pushing down what is on it. Most browsers see to that themselves. */
export function withScreenInPlace(view: Window, growing: Element[], grow: () => void): void {
  const bottomOf = (element: Element) => element.getBoundingClientRect().bottom;
  const above = !CSS.supports('overflow-anchor', 'auto') && growing.findLast((one) => bottomOf(one) < 0);
  const before = above ? bottomOf(above) : 0;
  grow();
  if (above) view.scrollBy({ top: bottomOf(above) - before, behavior: 'instant' });
}
