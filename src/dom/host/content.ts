// What is between the tags of a figure, a mark or a companion is shown only where the script does not run.
import { pageWide } from '../../page-wide.js';

/** For each element that hides its content, what it wants called when another of ours enters or leaves that. */
export const onNested = pageWide(
  'nesting',
  () => new WeakMap<Element, (inner: Element, isIn: boolean) => void>(),
);

export const hidesContent = (element: Element): boolean => onNested.has(element);

/** The ancestors whose content an element is: all up to the nearest that is in a slot, or is the caption of a stage. */
export function enclosing(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let inner = element; !inner.slot && inner.parentElement; inner = inner.parentElement) {
    if (inner.parentElement.localName === 'curve-stage') break;
    ancestors.push(inner.parentElement);
  }
  return ancestors;
}
