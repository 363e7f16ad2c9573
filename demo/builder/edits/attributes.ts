// Reading and changing a tag's attributes. At a stage after the first, a change is that stage's.
import type { FigureElement, Layer } from 'bezier-elements';
import { layersOf } from 'bezier-elements/editing.js';
import { optionOf, STAGE } from '../catalog.js';
import { tryOut } from '../elements.js';
import { isFigure, topOf } from '../markup.js';
import type { Changes, Markup, Tag } from '../markup.js';
import { keepingAnchors, NAMING } from './anchors.js';

/** These hold for all stages at once. */
const OF_THE_WHOLE = [
  ...NAMING,
  ...'stage overlay form remember lang for hidden disabled required label autoplay zoomable'.split(' '),
];

export const wordsIn = (text = ''): string[] => text.match(/[^\s,;]+/g) ?? [];

/** The stages of a tag's plot, up to the present one. */
export function stagesSoFar(markup: Markup, tag: Tag): Tag[] {
  const top = topOf(markup.tags[tag.index]);
  return isFigure(top) && tag.name !== STAGE
    ? markup.stagesOf(top).slice(0, Number(top.attributes.stage) || 0)
    : [];
}

/** The first of `stem`, `stem2` and so on that the text does not have. */
function freeId({ tags }: Markup, stem: string): string {
  const taken = tags.flatMap(({ attributes: { id, name } }) => [id, name]);
  for (let n = 1; ; n++) if (!taken.includes(stem + n)) return stem + n;
}

/** Gives a tag an id if it has none. That of a figure is to differ from those of other snippets on the author's page. */
export function withId(markup: Markup, tag: Tag): [Markup, string] {
  const { attributes, parent, name } = markup.tags[tag.index];
  const stem = isFigure(tag) ? 'curve' : name.replace('curve-', '');
  const id =
    attributes.id || (parent ? freeId(markup, stem) : `figure-${Math.random().toString(36).slice(2, 6)}`);
  return [markup.set(tag, { id }), id];
}

/** Those of a stage's `set`, by what they assign to. */
export function assignmentsIn(text = ''): Changes {
  const found = text.matchAll(/([^\s=;]+)\s*=\s*(?:'([^']*)'|(.*?))\s*(?:;\s*(?=[^\s=;]+\s*=)|;?\s*$)/gs);
  return Object.fromEntries([...found].map(([, target, quoted, plain]) => [target, quoted ?? plain]));
}

export function writeAssignments(assignments: Changes): string | undefined {
  const given = Object.entries(assignments).filter(([, value]) => value !== undefined);
  return (
    given.map(([target, value]) => `${target} = ${value!.includes(';') ? `'${value}'` : value}`).join('; ') ||
    undefined
  );
}

function targetOf({ name: tag, attributes }: Tag, name: string): string {
  if (tag === 'curve-variable' && name === 'value') return attributes.name ?? '';
  return `${attributes.id ?? attributes.name}.${name}`;
}

/** As it is written for the present stage. */
export function valueOf(markup: Markup, tag: Tag, name: string): string | undefined {
  const inStage = ({ attributes }: Tag) =>
    tag.parent ? assignmentsIn(attributes.set)[targetOf(tag, name)] : attributes[name];
  const stages = OF_THE_WHOLE.includes(name) ? [] : stagesSoFar(markup, tag);
  return stages.map(inStage).findLast((value) => value !== undefined) ?? tag.attributes[name];
}

function setInStage(markup: Markup, tag: Tag, name: string, given: string | undefined): Markup {
  const isFlag = optionOf(tag.name, name)?.kind === 'flag';
  const value = isFlag ? String(given !== undefined) : (given ?? '');
  const stage = stagesSoFar(markup, tag).at(-1)!;
  if (!tag.parent) return markup.set(stage, { [name]: value });
  const named = tag.attributes.name ? markup : withId(markup, tag)[0];
  const target = targetOf(named.tags[tag.index], name);
  return named.set(stage, {
    set: writeAssignments({ ...assignmentsIn(stage.attributes.set), [target]: value }),
  });
}

/** What is drawn on a point stays tied to it, whatever that is then called. */
export function setAttributes(before: Markup, tag: Tag, changes: Changes): Markup {
  const isStaged = stagesSoFar(before, tag).length > 0;
  let markup = before;
  for (const [name, value] of Object.entries(changes)) {
    const isOfStage = isStaged && !OF_THE_WHOLE.includes(name) && !name.startsWith('data-');
    markup = isOfStage ? setInStage(markup, tag, name, value) : markup.set(tag, { [name]: value });
  }
  if (changes.remember !== undefined) [markup] = withId(markup, tag);
  return Object.keys(changes).some((name) => NAMING.includes(name) || name === 'points')
    ? keepingAnchors(before, markup)
    : markup;
}

/** Puts a word into `show` or `hide`, and takes it out of the other. */
function withWord(markup: Markup, tag: Tag, word: string, list?: 'show' | 'hide'): Markup {
  const edited = (name: string) => {
    const others = wordsIn(markup.tags[tag.index].attributes[name]).filter((other) => other !== word);
    return [...others, ...(name === list ? [word] : [])].join(' ') || undefined;
  };
  return markup.set(tag, { show: edited('show'), hide: edited('hide') });
}

/** It is named only if it would not be so anyway. */
export function setLayer(before: Markup, tag: Tag, layer: Layer, isOn: boolean): Markup {
  const holder = tag.parent ? tag : (stagesSoFar(before, tag).at(-1) ?? tag);
  const markup = withWord(before, holder, layer);
  const figure: FigureElement = tryOut(markup.tags[tag.index]);
  return layersOf(figure).on.includes(layer) === isOn
    ? markup
    : withWord(markup, holder, layer, isOn ? 'show' : 'hide');
}

export function isShown(markup: Markup, child: Tag): boolean {
  const { id = '', hidden } = child.attributes;
  const names = (list?: string) => wordsIn(list).some((word) => word.replace('#', '') === id);
  const last = stagesSoFar(markup, child).findLast(
    ({ attributes }) => names(attributes.show) || names(attributes.hide),
  );
  return last ? names(last.attributes.show) : hidden === undefined;
}

export function setShown(before: Markup, child: Tag, isOn: boolean): Markup {
  const stage = stagesSoFar(before, child).at(-1);
  if (!stage) return before.set(child, { hidden: isOn ? undefined : '' });
  const [named, id] = withId(before, child);
  const markup = withWord(named, stage, id);
  return isShown(markup, markup.tags[child.index]) === isOn
    ? markup
    : withWord(markup, stage, id, isOn ? 'show' : 'hide');
}
