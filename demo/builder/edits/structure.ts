// Adding and removing: children, companions and stages.
import { STAGE } from '../catalog.js';
import type { Outcome } from '../editor.js';
import { tryOut } from '../elements.js';
import { topOf, writeTag } from '../markup.js';
import type { Changes, Markup, Tag } from '../markup.js';
import { titleOf } from '../words.js';
import { assignmentsIn, setShown, stagesSoFar, withId, wordsIn, writeAssignments } from './attributes.js';

/** At a stage after the first, it comes with that stage. */
export function addChild(before: Markup, figure: Tag, name: string, attributes: Changes): Outcome {
  const isStaged = stagesSoFar(before, figure).length > 0 && !('hidden' in attributes);
  const added = before.append(figure, writeTag(name, isStaged ? { ...attributes, hidden: '' } : attributes));
  const child = added.tags[figure.index].children.at(-1)!;
  return { markup: isStaged ? setShown(added, child, true) : added, selection: { tag: child.index } };
}

/** It comes after the figure's other companions. */
export function addCompanion(
  before: Markup,
  figure: Tag,
  name: string,
  attributes: Changes = {},
  words = '',
): Outcome {
  const [named, id] = withId(before, figure);
  const siblings = named.tags.filter(
    ({ source }) => source.parentNode === named.tags[figure.index].source.parentNode,
  );
  const last = siblings.findLast((tag) => named.figureOf(tag)?.index === figure.index)!;
  const markup = named.addAfter(
    last,
    writeTag(name, { for: id, ...attributes, lang: figure.attributes.lang }, words),
  );
  const end = last.source.sourceCodeLocation!.endOffset;
  return {
    markup,
    selection: { tag: markup.tags.findIndex(({ source }) => source.sourceCodeLocation!.startOffset >= end) },
  };
}

export const goToStage = (markup: Markup, figure: Tag, stage: number): Markup =>
  markup.set(figure, { stage: stage ? String(stage) : undefined });

/** It comes after the present one, and becomes that. */
export function addStage(before: Markup, figure: Tag): Outcome {
  const [stages, passed] = [before.stagesOf(figure), stagesSoFar(before, figure)];
  const next = stages.at(passed.length);
  const html = writeTag(STAGE, { for: next && !next.parent ? next.attributes.for : undefined });
  const at = next?.source.sourceCodeLocation!.startOffset;
  const isAfterPassage = passed.length > 0 && !passed.at(-1)!.parent;
  const added =
    at !== undefined
      ? before.splice(at, at, `${html}\n${next!.parent ? '  ' : ''}`)
      : isAfterPassage
        ? before.addAfter(passed.at(-1)!, writeTag(STAGE, { for: figure.attributes.id }))
        : before.append(figure, html);
  const moved = added.figures[before.figures.indexOf(before.tags[figure.index])];
  return { markup: goToStage(added, moved, passed.length + 1), selection: { tag: moved.index } };
}

/** No stage goes on naming a child that is gone. */
function withoutMentions(before: Markup, { id, name }: Changes): Markup {
  const isGone = (word: string) => [id, name].includes(word.replace('#', '').split('.')[0]);
  return before.tags
    .filter((tag) => tag.name === STAGE)
    .reduce((markup, stage) => {
      const { show, hide, set } = stage.attributes;
      const rest = (list?: string) =>
        wordsIn(list).some(isGone)
          ? wordsIn(list)
              .filter((word) => !isGone(word))
              .join(' ') || undefined
          : list;
      const assignments = Object.entries(assignmentsIn(set));
      const kept = assignments.filter(([target]) => !isGone(target));
      return markup.set(stage, {
        show: rest(show),
        hide: rest(hide),
        set: kept.length < assignments.length ? writeAssignments(Object.fromEntries(kept)) : set,
      });
    }, before);
}

const isBroken = (child: Tag): boolean => child.name !== STAGE && !!tryOut(child).error;
const within = (tag: Tag): Tag[] => tag.children.flatMap((child) => [child, ...within(child)]);

/** What was built on it goes too. */
export function remove(before: Markup, tag: Tag): Outcome {
  const top = topOf(before.figureOf(tag) ?? tag);
  const wasBroken = within(top)
    .filter(isBroken)
    .map((child) => before.sourceOf(child.source));
  const gone: string[] = [];
  let [markup, next]: [Markup, Tag?] = [before, tag];
  while (next) {
    markup = markup.remove(next.source);
    if (next.parent) markup = withoutMentions(markup, next.attributes);
    const rest: Tag[] = tag.parent ? within(markup.tags[top.index]) : [];
    next = rest.find((child) => isBroken(child) && !wasBroken.includes(markup.sourceOf(child.source)));
    if (next) gone.push(titleOf(next));
  }
  const figure = markup.figures[before.figures.indexOf(top)];
  if (tag.name === STAGE && figure)
    markup = goToStage(
      markup,
      figure,
      Math.min(before.stagesOf(top).indexOf(tag), Number(top.attributes.stage) || 0),
    );
  const text = `What was built on it is gone too: ${gone.join(', ')}. Undo brings all back.`;
  return { markup, selection: { tag: figure?.index ?? 0 }, notice: gone.length ? { text } : undefined };
}
