// A figure's points: one by one, or all from pasted data.
import type { FigureElement } from 'bezier-elements';
import { attributesIn, namesOf } from 'bezier-elements/editing.js';
import { optionOf } from '../catalog.js';
import type { Editor, Outcome } from '../editor.js';
import { attributeAtFault, tryOut } from '../elements.js';
import { Markup, writeTag } from '../markup.js';
import type { Changes, Tag } from '../markup.js';
import { setAttributes, valueOf } from './attributes.js';
import { retag } from './retag.js';
import { remove } from './structure.js';

/** These have an entry for each point, or for some. New points do without them. */
const PER_POINT = [
  'weights',
  'knots',
  'knots-u',
  'knots-v',
  'point-labels',
  'parameters',
  'tangents',
  'locked',
  'highlight',
  'degrees',
];
/** These say how the present points are read, or stand in for them. */
const OF_THE_POINTS = ['points-in', 'path', 'obj', 'faces', 'columns', 'patches', 'patch'];
/** Data whose sides differ by more is a thin line at one scale. */
const MOST_RATIO = 8;

export const writeLabels = (labels: string[]): string =>
  labels.join(labels.some((label) => /\s/.test(label)) ? '; ' : ' ');

/** The others keep the names that they show. */
export function renamePoint(
  markup: Markup,
  tag: Tag,
  live: FigureElement,
  index: number,
  name: string,
): Markup {
  const labels = namesOf(live)
    .filter(({ level }) => !level)
    .map(
      ({ names }, i) =>
        live.pointLabels[i] ??
        names[0].replace(/(?<=\D)\d+/, (digits) => (digits.length > 1 ? `_{${digits}}` : `_${digits}`)),
    );
  return setAttributes(markup, tag, {
    'point-labels': writeLabels(labels.with(index, name.replaceAll(';', ',').trim() || '-')),
  });
}

export function removePoint(before: Markup, tag: Tag, live: FigureElement, index: number): Outcome {
  const { names } = namesOf(live)[index];
  const isOnIt = ({ attributes: { at = '' } }: Tag) =>
    at.split(/[^\p{L}\d^_.]+/u).some((word) => names.includes(word.replaceAll('_', '')));
  let markup = before;
  for (let child; (child = markup.tags[tag.index].children.find(isOnIt));)
    ({ markup } = remove(markup, child));
  const { weights } = live as FigureElement & { weights?: number[] | null };
  const without = <T>(list: T[]) => list.toSpliced(index, 1);
  const changes: Changes = {
    points: without(live.points).join(' '),
    ...(weights && { weights: without(weights).join(' ') }),
    ...(live.pointLabels.length && { 'point-labels': writeLabels(without(live.pointLabels)) || undefined }),
    ...(live.locked.length && {
      locked: live.locked.flatMap((i) => (i === index ? [] : i > index ? i - 1 : i)).join(' ') || undefined,
    }),
  };
  return { markup: dropUnfit(setAttributes(markup, tag, changes), tag), selection: { tag: tag.index } };
}

/** Takes away what no longer fits the points. */
function dropUnfit(markup: Markup, tag: Tag): Markup {
  const name = attributeAtFault(tryOut(markup.tags[tag.index]).error) ?? '';
  const isUnfit =
    [...PER_POINT, 'degree', 'count'].includes(name) && valueOf(markup, markup.tags[tag.index], name);
  return isUnfit ? dropUnfit(setAttributes(markup, tag, { [name]: undefined }), tag) : markup;
}

export function useSample(markup: Markup, tag: Tag): Markup {
  const given = ['points', ...OF_THE_POINTS, ...PER_POINT, 'degree', 'view'].filter(
    (name) => valueOf(markup, tag, name) !== undefined,
  );
  return dropUnfit(
    setAttributes(markup, tag, Object.fromEntries(given.map((name) => [name, undefined]))),
    tag,
  );
}

/** A table's column of words, apart from its numbers; with or without a row of headings. */
function splitNames(text: string): { text: string; names: string[] } {
  const lines = text
    .trim()
    .split('\n')
    .filter((line) => line.trim());
  const separator = ['\t', ';', ',', /\s+/].find((sign) =>
    lines.every((line) => line.trim().split(sign).length > 2),
  );
  const rows = separator
    ? lines.map((line) =>
        line
          .trim()
          .split(separator)
          .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')),
      )
    : [];
  const isWord = (cell = '') => /\p{L}/u.test(cell) && !/^[-+−]?[\d.,]+e[-+]?\d+$|[()[\]=]/i.test(cell);
  const body = rows[0]?.every(isWord) ? rows.slice(1) : rows;
  const columns = (body[0] ?? []).flatMap((_, k) => (body.every((row) => isWord(row[k])) ? k : []));
  if (body.length < 2 || columns.length !== 1) return { text, names: [] };
  const rest = rows.map((row) =>
    row.toSpliced(columns[0], 1).join(typeof separator === 'string' ? separator : ' '),
  );
  return { text: rest.join('\n'), names: body.map((row) => row[columns[0]].replaceAll(';', ',')) };
}

/** Why a text holds no points; nothing if it does. */
export function whyUnreadable(text: string): string | undefined {
  const { error } = tryOut(
    new Markup(writeTag('deboor-spline', { ...attributesIn(splitNames(text).text), drawable: '' })).tags[0],
  );
  return !text.trim() ? 'It is empty.' : attributeAtFault(error) === 'points' ? error! : undefined;
}

function offerScales(editor: Editor, tag: Tag, points: number[][]): Outcome['notice'] {
  const [width, height] = [0, 1].map(
    (k) => Math.max(...points.map((point) => point[k])) - Math.min(...points.map((point) => point[k])),
  );
  const isThin = width > 0 && height > 0 && Math.max(width / height, height / width) > MOST_RATIO;
  if (!isThin || points[0].length > 2 || tag.parent || tag.attributes.aspect === 'fill') return undefined;
  const take = () =>
    editor.edit(
      setAttributes(editor.markup, tag, { aspect: 'fill', 'x-title': tag.attributes['x-title'] ?? 'x' }),
    );
  return {
    text: 'The two axes of this data differ greatly.',
    offer: { text: 'Give each its own scale', take },
  };
}

/** Points from a paste or a file, with the names, weights, knots and degree that come with them. */
export function takeData(editor: Editor, tag: Tag, data: string): Outcome {
  const { text, names } = splitNames(data);
  const given: Changes = {
    ...attributesIn(text.trim()),
    ...(names.length && { 'point-labels': writeLabels(names) }),
  };
  const suits = Object.keys(given).every((name) => optionOf(tag.name, name));
  const start = suits ? editor.markup : retag(editor.markup, tag, 'deboor-spline').markup;
  const outdated = [...OF_THE_POINTS, 'view'].filter(
    (name) => valueOf(start, start.tags[tag.index], name) !== undefined,
  );
  const changes = { ...Object.fromEntries(outdated.map((name) => [name, undefined])), ...given };
  let markup = dropUnfit(setAttributes(start, start.tags[tag.index], changes), tag);
  // A patch file, or more points than one Bézier curve takes, needs another kind.
  for (const kind of ['bezier-surface', 'interpolating-spline']) {
    const other = markup.rename(tag, kind);
    const isNet = /^\s*\d+\s*\n/.test(text) || kind !== 'bezier-surface';
    if (
      isNet &&
      attributeAtFault(tryOut(markup.tags[tag.index]).error) === 'points' &&
      !tryOut(other.tags[tag.index]).error
    )
      markup = other;
  }
  const result = markup.tags[tag.index];
  return {
    markup,
    selection: { tag: tag.index },
    notice: offerScales(editor, result, tryOut(result).points),
  };
}
