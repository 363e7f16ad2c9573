// Path data as it is copied from an SVG file or a style sheet.

import * as errors from '../../messages/input-errors.js';
import { InputError } from '../input-error.js';
import { blank, excerpt, normalize, only, refuse } from '../source.js';
import type { Source } from '../source.js';

export const STARTS_WITH_MOVE = /^\s*m\s*[-+.\d]/i;

/** What may stand before the data where that is in no element: `d="`, or CSS's `path("`. */
const BEFORE_DATA = /^\s*(?:d *= *|(?:[\w-]+: *)?path\( *)["']/;
const AFTER_DATA = /^["'](?:[^<>]*>| *\);?)?\s*$/;

/** A comment, or a tag with its attributes. */
const TAG = /<!--[^]*?(?:-->|$)|<(?<closes>\/?)(?:\w+:)?(?<name>[\w-]+)(?<attributes>(?:[\s/][^<>]*)?)>/g;
const DATA = /(?<before>\sd *= *(?<quote>["']))(?<data>[^]*?)\k<quote>/;
/** As an attribute or in a style, but not `text-transform`. */
const TRANSFORM = /(?<=[\s"';])transform *[=:] *["']?(?!none|["' ])[^"';]*/;
const SHAPES = ['path', 'line', 'polyline', 'polygon', 'rect', 'circle', 'ellipse', 'use'];
/** What is in these is not drawn where it stands. */
const UNDRAWN = ['defs', 'clipPath', 'mask', 'marker', 'pattern', 'symbol', 'metadata'];

const MOST_NESTING = 100;
const LINE_END_ENTITY = /&#(?:10|13|9|x[AD9]);/gi;

function checkNotMoved(attributes: string[]): void {
  const transform = attributes.map((text) => TRANSFORM.exec(text)?.[0]).find(Boolean);
  if (transform) throw new InputError(errors.pathHasTransform(transform.replace(/["']/, '')));
}

/** The data of the one path in an element or a whole file. */
function inElements(source: Source): Source | undefined {
  const open: { name: string; attributes: string }[] = [];
  const shapes: { end: number; attributes: string }[] = [];
  for (const { 0: tag, index, groups } of source.text.matchAll(TAG)) {
    const { closes, name, attributes } = groups!;
    if (closes) open.pop();
    if (closes || !name) continue;
    if (open.push({ name, attributes }) > MOST_NESTING)
      refuse(source, excerpt(source.text, 0), errors.notJustPath);
    if (SHAPES.includes(name) && !open.some((element) => UNDRAWN.includes(element.name))) {
      if (!shapes.length) checkNotMoved(open.map((element) => element.attributes));
      shapes.push({ end: index + tag.length - 1, attributes });
    }
    if (attributes.endsWith('/')) open.pop();
  }
  if (shapes.length > 1) throw new InputError(errors.severalShapes(shapes.length));
  const found = shapes[0] && DATA.exec(shapes[0].attributes);
  if (!found) return undefined;
  const at = shapes[0].end - shapes[0].attributes.length + found.index + found.groups!.before.length;
  const data = only(source, at, at + found.groups!.data.length);
  return { ...data, text: data.text.replace(LINE_END_ENTITY, blank) };
}

/** The source without what stands around its path data, if anything does. */
export function unwrapped(source: Source): Source | undefined {
  if (/^\s*<[?!a-z]/.test(source.original))
    return inElements({ ...source, text: normalize(source.original) });
  const { text } = source;
  const before = BEFORE_DATA.exec(text)?.[0];
  if (!before || !STARTS_WITH_MOVE.test(text.slice(before.length))) return undefined;
  const end = text.indexOf(before.at(-1)!, before.length);
  if (end < 0 || !AFTER_DATA.test(text.slice(end))) refuse(source, excerpt(text, 0), errors.notJustPath);
  checkNotMoved([text.slice(end)]);
  return only(source, before.length, end);
}
