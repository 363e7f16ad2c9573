// Figures outside any page, by the name of their tag.
import { attributeName, propertyName } from './attributes/attribute.js';
import type { Attributes, Values } from './attributes/attribute.js';
import { choose } from './attributes/problem.js';
import type { Problem } from './attributes/problem.js';
import { CHILD_ITEMS } from './children/items.js';
import { FIGURE_KINDS } from './figures/kinds.js';
import { MAX_CHILDREN } from './limits.js';
import { NEEDS_OVERLAY, NOT_CHILDREN } from './messages/tools.js';
import { Figure, isFigure } from './model/figure.js';
import type { Item } from './model/item.js';
import type { FigureKind } from './model/kind.js';
import { problemsOf } from './model/problems.js';
import { stageValuesOf } from './model/stages/attributes.js';
import { identify, setChildren } from './model/store/children.js';
import { write } from './model/store/write.js';
import { aboutChild, isStage, subtreeOf } from './model/tree.js';
import { warningsOf } from './model/warnings.js';
import { InputError } from './notation/input-error.js';
import { CHILD_TAGS, FIGURE_TAGS } from './tags.js';
import * as errors from './messages/errors.js';
import './features/headless.js';

/** Attributes that any HTML element may carry. They mean nothing to a figure, and are no mistake. */
const GLOBAL_ATTRIBUTE =
  /^(id|class|style|title|lang|dir|slot|hidden|disabled|form|width|height|(data|aria)-.*)$/;

export function kindOf(tag: string): FigureKind {
  const tags = FIGURE_KINDS.map((kind) => kind.tag);
  return FIGURE_KINDS[tags.indexOf(choose('tag', tag, tags))];
}

/** A child of a figure, as its markup would give it. */
export interface ChildMarkup {
  tag: string;
  attributes?: Record<string, unknown>;
  /** Those of an overlay. */
  children?: readonly ChildMarkup[];
}

/** The attributes of a figure, a mark or a formula. */
export const declaredOf = (tag: string): Attributes => newItem(tag).own.attributes;

const newItem = (tag: string): Item =>
  tag in CHILD_ITEMS ? new CHILD_ITEMS[tag]() : new Figure(kindOf(tag));

function valuesOf(declared: Attributes, attributes: Record<string, unknown>): Values {
  const names = Object.keys(declared).map(attributeName);
  const values = Object.entries(attributes)
    .map(([name, value]) => [attributeName(name), value] as const)
    .filter(([name]) => !GLOBAL_ATTRIBUTE.test(name))
    .map(([name, value]) => [propertyName(choose('attribute', name, names)), value]);
  return Object.fromEntries(values);
}

/** Without checking that its settings work, which those of a child can only do in its plot. */
export function assemble({ tag, attributes = {}, children = [] }: ChildMarkup, depth = 0): Item {
  const figure = depth ? newItem(tag) : new Figure(kindOf(tag));
  write(
    figure,
    'author',
    isStage(figure) ? stageValuesOf(attributes) : valuesOf(figure.own.attributes, attributes),
  );
  const { id, hidden } = attributes;
  identify(figure, String(id ?? ''), hidden !== undefined && hidden !== null && hidden !== false);
  if (!isFigure(figure)) return figure;
  if (depth && !figure.settings.overlay) throw new InputError(errors.aboutAttribute(tag, NEEDS_OVERLAY));
  if (!Array.isArray(children) || !children.every((child) => typeof child?.tag === 'string')) {
    throw new InputError(NOT_CHILDREN);
  }
  if (children.length > MAX_CHILDREN || depth > MAX_CHILDREN) {
    throw new InputError(errors.aboutAttribute(tag, errors.tooManyChildren));
  }
  const made = children.map((child: ChildMarkup) => {
    const childTag = choose('tag', String(child.tag), [...CHILD_TAGS, ...FIGURE_TAGS]);
    return assemble({ ...child, tag: childTag, attributes: child.attributes ?? {} }, depth + 1);
  });
  setChildren(figure, made);
  return figure;
}

/** A message quotes the input, whose carriage returns and escapes a terminal would act on. */
export const forTerminal = (message: string): string => message.replace(/(?!\t)\p{Cc}/gu, ' ');

export const warn = (message: string): void => console.warn(forTerminal(`warning: ${message}`));

/** Those of a figure and of all that is in it. */
export const messagesOf = (figure: Figure, find: (item: Item) => Problem[]): string[] =>
  subtreeOf(figure).flatMap((child) =>
    find(child).map((problem) => (child.parent ? aboutChild(child, problem) : problem.message)),
  );

/** What an element would show as a message is thrown here, and its warnings go to the console. */
export function figureOf(
  tag: string,
  attributes: Record<string, unknown>,
  children: readonly ChildMarkup[] = [],
): Figure {
  const figure = assemble({ tag, attributes, children }) as Figure;
  const messages = messagesOf(figure, problemsOf);
  if (messages.length) throw new InputError(messages.join(' '));
  messagesOf(figure, warningsOf).forEach(warn);
  return figure;
}
