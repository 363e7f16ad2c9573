import { hasLightText, toRGBA } from './colors.js';
import { windowOf } from './window.js';

const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;

/** The colour behind an element, if that suits its text. Behind a slide or a picture it may not, and one is chosen. */
export function backgroundOf(element: Element): string {
  const light = hasLightText(element);
  for (let outer: Element | undefined = element; outer; outer = parentOf(outer)) {
    const color = windowOf(element).getComputedStyle(outer).backgroundColor;
    const [red, green, blue, alpha] = toRGBA(color);
    if (alpha === 1 && red + green + blue < 384 === light) return color;
  }
  return light ? '#17181c' : '#fff';
}
