// The settings of a stage.
import { attribute, attributeName } from '../../attributes/attribute.js';
import type { Reader, SettingsOf, Values } from '../../attributes/attribute.js';
import { elementAttributes } from '../../attributes/element-attributes.js';
import * as read from '../../attributes/readers.js';
import type { Item } from '../item.js';

/** In seconds. */
export const USUAL_GLIDE = 0.6;
const LONGEST_GLIDE = 600;

const names: Reader<string[]> = {
  read: (value) => String(value).match(/[^\s,;]+/g) ?? [],
  fallback: [],
  syntax: 'text',
};

export const ownStageAttributes = {
  show: attribute(names, 'behaviour'),
  hide: attribute(names, 'behaviour'),
  set: attribute(read.text(''), 'behaviour'),
  glide: attribute(read.between(USUAL_GLIDE, 0, LONGEST_GLIDE), 'behaviour'),
  for: elementAttributes(undefined).for,
};

/** Only its figure can tell what they mean. */
const unread: Reader<Values> = { read: (value) => value as Values, fallback: {}, syntax: 'text' };

/** `others` holds all the attributes that are not its own, by their names in HTML. */
export const stageAttributes = { ...ownStageAttributes, others: attribute(unread, 'behaviour') };

export type Stage = Item<SettingsOf<typeof stageAttributes>>;

/** Those that any element may have. */
const OF_HTML = new Set(
  `accesskey autocapitalize autofocus class contenteditable dir disabled draggable exportparts hidden htmlfor id inert
  is itemid itemprop itemref itemscope itemtype lang markdown nonce part popover role slot spellcheck style tabindex
  title translate xmlns`.split(/\s+/),
);
/** Listeners, data, and the directives of frameworks. */
const OF_THE_PAGE = /^(?:on|(?:aria|data|hx|ng|v|x)-(?!title$))|[^a-z-]/;

/** Whether an attribute of a stage is meant for its figure. */
export const isForFigure = (name: string): boolean =>
  !Object.hasOwn(ownStageAttributes, name) && !OF_HTML.has(name) && !OF_THE_PAGE.test(name);

/** The settings of a stage with these attributes, which may be in camelCase. */
export function stageValuesOf(attributes: Values): Values {
  const given = Object.entries(attributes).map(([name, value]) => [attributeName(name), value] as const);
  return {
    ...Object.fromEntries(given.filter(([name]) => Object.hasOwn(ownStageAttributes, name))),
    others: Object.fromEntries(given.filter(([name]) => isForFigure(name))),
  };
}
