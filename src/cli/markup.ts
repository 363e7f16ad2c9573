// The figure in a file of HTML: a snippet, or a whole page.
import { parse } from 'parse5';
import { MAX_PAGE_LENGTH } from '../limits.js';
import * as say from '../messages/tools.js';
import { InputError } from '../notation/input-error.js';
import { attributeOf, langOf } from '../publish/elements.js';
import type { Element } from '../publish/elements.js';
import { attributesOf } from '../publish/markup.js';
import { Outline } from '../publish/outline.js';
import { declaredOf, kindOf, warn } from '../standalone.js';
import type { ChildMarkup } from '../standalone.js';

export interface Chosen extends Required<ChildMarkup> {
  /** The figure at the end of its `for`, if it takes more from that than points. */
  leader?: Required<ChildMarkup>;
}

const idOf = (figure: Element) => attributeOf(figure, 'id');

/** The only figure in the text; or, of several, the one with the `id` or the `tag`. */
export function figureIn(html: string, { id, tag }: { id?: string; tag?: string }): Chosen {
  if (html.length > MAX_PAGE_LENGTH) throw new InputError(say.PAGE_TOO_LONG);
  const outline = new Outline(parse(html));
  const all = outline.figures;
  const figures = all.filter((figure) => (!id || idOf(figure) === id) && (!tag || figure.tagName === tag));
  if (figures.length !== 1)
    throw new InputError(
      say.chooseFigure(
        all.length,
        all.flatMap((figure) => idOf(figure) ?? []),
      ),
    );
  const markup = outline.markupOf(figures[0], warn);
  markup.attributes.lang = langOf(figures[0]);

  // A figure that follows another has that one's points, and its parameters where it gives any.
  const leaders = new Set(figures);
  for (const leader of leaders) {
    const attributes = attributesOf(leader, declaredOf(leader.tagName));
    for (const name of ['t', 'u', 'v'])
      if (name in attributes && name in declaredOf(markup.tag)) markup.attributes[name] = attributes[name];
    if ('points' in attributes)
      Object.assign(markup.attributes, { points: attributes.points, 'points-in': attributes['points-in'] });
    leaders.add(outline.targetOf(leader) ?? leader);
  }
  const leader = [...leaders].find(({ tagName }) => !kindOf(tagName).fromLeader);
  return { ...markup, leader: leader && leader !== figures[0] ? outline.markupOf(leader, warn) : undefined };
}
