// Mistakes in a tag that HTML passes over in silence.
import { attributeName } from '../figures/readers.js';
import type { Problem } from '../figures/settings.js';
import { editDistance } from '../notation/keywords.js';
import * as say from '../strings.js';

const problem = (attribute: string, text: string): Problem => ({
  attribute,
  message: say.aboutAttribute(attribute, text),
});

/**
 * Attributes one letter away from a property that has not been given, such as `point`. Any others are left
 * alone, because pages and frameworks add their own.
 */
export function misspellings(element: Element, properties: string[]): Problem[] {
  const declared = properties.map(attributeName);
  return element.getAttributeNames().flatMap((name) => {
    if (!/^[a-z-]{4,}$/.test(name) || name in element || declared.includes(name)) return [];
    const meant = declared.find((other) => !element.hasAttribute(other) && editDistance(name, other) === 1);
    return meant ? [problem(name, say.misspelt(meant))] : [];
  });
}

/** `<tag />` does not close a custom element, so the rest of the page becomes its unseen fallback content. */
export const unclosed = ({ localName }: Element): Problem => problem(localName, say.unclosed(localName));
