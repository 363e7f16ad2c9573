// Attributes that a tag does not have, and that are meant for us all the same.
import { ofOtherTags, SIZE_BY_CSS } from '../messages/warnings.js';
import { FIGURE_TAGS, TAGS } from '../tags.js';
import { propertyName } from './attribute.js';
import type { Attributes } from './attribute.js';
import { figureAttributes } from './figure-attributes.js';
import { OWNERS } from './owners.js';
import { problemWith } from './problem.js';
import type { Problem } from './problem.js';

/** The tags that have an attribute. */
export function ownersOf(name: string): string[] {
  const listed = Object.hasOwn(OWNERS, name) ? OWNERS[name].map((index) => TAGS[index]) : [];
  const isOfFigures = Object.hasOwn(figureAttributes, propertyName(name));
  return isOfFigures ? [`figures such as ${FIGURE_TAGS[0]}`, ...listed] : listed;
}

/** A warning for each of the names that belongs to other tags alone. Any other name may be the page's own. */
export const strayAttributes = (tag: string, declared: Attributes, names: string[]): Problem[] =>
  names.flatMap((name) => {
    if (Object.hasOwn(declared, propertyName(name))) return [];
    if (name === 'width' || name === 'height') return problemWith(name, SIZE_BY_CSS);
    const owners = ownersOf(name);
    return owners.length ? problemWith(name, ofOtherTags(tag, owners)) : [];
  });
