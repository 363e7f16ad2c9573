// What is drawn at plain coordinates goes along when its figure moves between the plane and space.
import { tryOut } from '../elements.js';
import { isFigure } from '../markup.js';
import type { Markup, Tag } from '../markup.js';

const REVOLVED = 'revolved-surface';
const COORDINATES = /(?<=^|[\s;])-?[\d.]+(?:,-?[\d.]+){1,2}(?=$|[\s;])/g;

const dimensionOf = (figure: Tag): number =>
  figure.name === REVOLVED ? 3 : (tryOut(figure).points[0]?.length ?? 2);

/** @param earlier The figure as it was. It has the same place among the tags of `markup`. */
export function keepingPlaces(earlier: Tag, markup: Markup): Markup {
  const figure = markup.tags[earlier.index];
  const [from, to] = [earlier, figure].map(dimensionOf);
  if (from === to) return markup;
  // A profile stands upright, and any other plane figure lies flat.
  const third = [earlier.name, figure.name].includes(REVOLVED) ? 1 : 2;
  function moved(place: string): string {
    const numbers = place.split(',');
    if (numbers.length !== from) return place;
    return (to === 3 ? numbers.toSpliced(third, 0, '0') : numbers.toSpliced(third, 1)).join();
  }
  return figure.children
    .filter((child) => !isFigure(child) && child.attributes.at)
    .reduce(
      (edited, child) => edited.set(child, { at: child.attributes.at!.replace(COORDINATES, moved) }),
      markup,
    );
}
