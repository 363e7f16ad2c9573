// Another kind of figure. What that cannot use stays in the tag as `data-<tag>-<attribute>`, and comes back where it fits.
import { FIGURES, isOfAllFigures, optionOf } from '../catalog.js';
import type { Outcome } from '../editor.js';
import { attributeAtFault, tryOut } from '../elements.js';
import { Markup, writeTag } from '../markup.js';
import type { Changes, Tag } from '../markup.js';
import { labelOf } from '../words.js';
import { keepingAnchors } from './anchors.js';
import { keepingPlaces } from './dimension.js';

const ASIDE = new RegExp(`^data-(${FIGURES.join('|')})-(.+)$`);
/** These give the points, or say how to read them. */
const GIVING_POINTS = ['points', 'points-in', 'path', 'obj', 'faces', 'columns', 'patches', 'degrees'];
/** Every figure has these, and yet not every value suits each. */
const DEPENDING = [
  'sliders',
  'highlight',
  'locked',
  'samples',
  'repeat',
  'pace',
  'offset',
  'confine',
  'drawable',
];

export const isAside = (name: string): boolean => ASIDE.test(name);

const errorOf = (tag: string, attributes: Changes): string | null =>
  tryOut(new Markup(writeTag(tag, attributes)).tags[0]).error;

const pick = (attributes: Changes, isWanted: (name: string) => boolean): Changes =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => isWanted(name)));

const hasPoints = (attributes: Changes): boolean =>
  ['points', 'path', 'obj'].some((name) => name in attributes);

/** The attributes that were put aside for each tag. */
function asideOf({ attributes }: Tag): Map<string, Changes> {
  const aside = new Map<string, Changes>();
  for (const [key, value] of Object.entries(attributes)) {
    const [, tag, name] = ASIDE.exec(key) ?? [];
    if (tag) aside.set(tag, { ...aside.get(tag), [name]: value });
  }
  return aside;
}

/** Leaves out what a message names, until the rest works. Nothing if it is the points that do not. */
function fitting(tag: string, attributes: Changes): Changes | undefined {
  const error = errorOf(tag, attributes);
  if (!error) return attributes;
  const names = Object.keys(attributes).filter((name) => !GIVING_POINTS.includes(name));
  const culprit = names.find((name) => name === attributeAtFault(error)) ?? names.at(-1);
  return culprit
    ? fitting(
        tag,
        pick(attributes, (name) => name !== culprit),
      )
    : undefined;
}

export function retag(before: Markup, tag: Tag, kind: string): Outcome {
  const isKept = (name: string) =>
    GIVING_POINTS.includes(name) ||
    DEPENDING.includes(name) ||
    (!!optionOf(tag.name, name) && !isOfAllFigures(name));
  const present = pick(tag.attributes, isKept);
  const aside = asideOf(tag).set(tag.name, { ...asideOf(tag).get(tag.name), ...present });
  const usable = (attributes: Changes = {}) => pick(attributes, (name) => !!optionOf(kind, name));
  const givingPoints = (attributes?: Changes) =>
    pick(usable(attributes), (name) => GIVING_POINTS.includes(name));

  // A path or a mesh gives its points to a figure that has no such attribute. An overlay without any has its parent's.
  const hasImplied = !present.points && (present.path ?? present.obj) && !tag.parent;
  const current = hasImplied ? { points: tryOut(tag).points.join(' ') } : givingPoints(present);
  const ownBefore = givingPoints(aside.get(kind));
  const isUnreadable =
    present.points &&
    attributeAtFault(errorOf(FIGURES[1], { points: present.points })) === 'points' &&
    tryOut(tag).error;
  const others = Object.assign(
    {},
    ...[...aside.values()].map(usable),
    usable(aside.get(kind)),
    usable(pick(present, (name) => name === 'weights')),
  );
  const sources = [
    ...[ownBefore, { ...ownBefore, ...current }, current, ...[...aside.values()].map(givingPoints)].filter(
      hasPoints,
    ),
    {},
  ];
  const chosen = isUnreadable
    ? current
    : sources
        .map((points) =>
          fitting(kind, { ...points, ...pick(others, (name) => !GIVING_POINTS.includes(name)) }),
        )
        .find(Boolean)!;

  const changes: Changes = Object.fromEntries(Object.keys(present).map((name) => [name, undefined]));
  for (const [owner, attributes] of aside)
    for (const [name, value] of Object.entries(attributes))
      changes[`data-${owner}-${name}`] = chosen[name] === value ? undefined : value;
  const renamed = before.rename(tag, kind).set(tag, { ...changes, ...chosen });
  const markup = keepingPlaces(tag, keepingAnchors(before, renamed));
  const unfit = Object.keys({ ...usable(present), ...usable(aside.get(kind)) }).filter(
    (name) => !(name in chosen),
  );
  const text = `This does not fit such a figure, and is kept aside: ${unfit.map((name) => labelOf(name).toLowerCase()).join(', ')}.`;
  return { markup, notice: unfit.length ? { text } : undefined };
}
