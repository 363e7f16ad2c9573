// When a point or a child gets another name, all that refers to it follows.
import { namesOf } from 'bezier-elements/editing.js';
import type { NamedPlace } from 'bezier-elements/editing.js';
import { STAGE } from '../catalog.js';
import { tryOut } from '../elements.js';
import { isFigure, topOf } from '../markup.js';
import type { Changes, Markup, Tag } from '../markup.js';

/** The attributes that decide what something is called. */
export const NAMING = ['point-labels', 'symbol', 'first-index', 'level-symbols', 'name', 'id'];
/** Those that may refer to a place or to a number by its name; and those that refer to a child by its id. */
const REFERRING = ['at', 'of', 'to', 'derive', 'x', 'y', 'z', 'movable', 'set'];
const BY_ID = ['for', 'target', 'show', 'hide'];

type Renames = Map<string, string>;

const keyOf = (name: string): string => name.replace(/[_{}]/g, '').replaceAll("'", '′');

/** Where points have come or gone, one is known by where it is. */
function successorOf(
  { level, index, point }: NamedPlace,
  places: NamedPlace[],
  isSameCount: boolean,
): NamedPlace | undefined {
  const same = places.filter((place) => place.level === level);
  const byIndex = same.find((place) => place.index === index);
  return isSameCount || level
    ? byIndex
    : (same.find((place) => String(place.point) === String(point)) ?? byIndex);
}

function renamesOfFigure(before: Tag, after: Tag): Renames {
  const [earlier, later] = [before, after].map((tag) => namesOf(tryOut(tag)));
  const isSameCount =
    earlier.filter(({ level }) => !level).length === later.filter(({ level }) => !level).length;
  return new Map(
    earlier.flatMap((place) => {
      const { names = [] } = successorOf(place, later, isSameCount) ?? {};
      return place.names.map((name, i) => [
        keyOf(name),
        i && names.includes(name) ? name : (names[0] ?? name),
      ]);
    }),
  );
}

/** A name may be written with `_` and braces, and may follow a number or `t` as a factor. */
function renamed(text: string, renames: Renames): string {
  const present = [...renames.keys()]
    .filter((key) => key && keyOf(text).includes(key))
    .sort((a, b) => b.length - a.length);
  const signOf = (sign: string) =>
    sign === '′'
      ? "['′]"
      : /[\p{L}\p{N}\p{M}]/u.test(sign)
        ? sign
        : `\\u{${sign.codePointAt(0)!.toString(16)}}`;
  const names = present.map((key) => `${[...key].map(signOf).join('[_{}]*')}\\}?`).join('|');
  const pattern = new RegExp(
    `(?:(?<![\\p{L}\\\\._])|(?<=(?<!\\p{L})t)(?=\\p{Lu}))(?:${names})(?![\\p{L}\\d^_(′'])`,
    'gu',
  );
  return names
    ? text.replace(pattern, (name) =>
        keyOf(renames.get(keyOf(name))!) === keyOf(name) ? name : renames.get(keyOf(name))!,
      )
    : text;
}

/** @param after It has the same tags, in the same order. */
export function keepingAnchors(before: Markup, after: Markup): Markup {
  const users = after.tags.filter(({ attributes }) =>
    [...REFERRING, ...BY_ID].some((name) => name in attributes),
  );
  const hasUsers = users.some(({ attributes }) => REFERRING.some((name) => name in attributes));
  const pairs = before.tags.map((tag) => [tag, after.tags[tag.index]]);
  const ofFigures = new Map(
    pairs.filter(([tag]) => hasUsers && isFigure(tag)).map(([a, b]) => [a.index, renamesOfFigure(a, b)]),
  );
  const changed = (name: string, isMeant: (tag: Tag) => boolean): [string, string][] =>
    pairs
      .filter(([a, b]) => isMeant(a) && a.attributes[name] && b.attributes[name])
      .map(([a, b]) => [a.attributes[name]!, b.attributes[name]!]);

  return users.reduce((markup, user) => {
    const earlier = before.tags[user.index];
    const figure = earlier.parent ?? before.figureOf(earlier);
    const isInPlot = (tag: Tag) => !!figure && topOf(tag) === topOf(figure);
    const ids = changed('id', () => true);
    const ofOverlays = pairs
      .filter(([tag]) => isInPlot(tag) && isFigure(tag) && tag.attributes.id)
      .flatMap(([a, b]) =>
        [...(ofFigures.get(a.index) ?? [])].map(([from, to]): [string, string] => [
          keyOf(`${a.attributes.id}.${from}`),
          `${b.attributes.id}.${to}`,
        ]),
      );
    const ofChildren = changed('name', (tag) => !!tag.parent && isInPlot(tag));
    const renames: Renames = new Map([
      ...(ofFigures.get(figure?.index ?? -1) ?? []),
      ...ofOverlays,
      ...[...ids, ...ofChildren].map(([from, to]): [string, string] => [keyOf(from), to]),
    ]);
    const changes: Changes = {};
    for (const [name, text = ''] of Object.entries(user.attributes)) {
      const namesChildren = user.name === STAGE || (name !== 'show' && name !== 'hide');
      if (REFERRING.includes(name)) changes[name] = renamed(text, renames);
      if (BY_ID.includes(name) && namesChildren)
        changes[name] = text.replace(/[^\s,#]+/g, (word) => new Map(ids).get(word) ?? word);
    }
    return markup.set(user, changes);
  }, after);
}
