// Which of a tag's attributes are shown, and under which heading.
import type { FigureElement } from 'bezier-elements';
import { isOfAllFigures, optionsOf, STAGE } from '../catalog.js';
import type { Option } from '../catalog.js';
import { isFigure } from '../markup.js';
import type { Tag } from '../markup.js';
import { LANGUAGES } from '../words.js';

const list = (names: string): string[] => names.split(' ');

/** These come first, in this order, without a heading. A figure's own attributes follow them, up to `MOST_USUAL`. */
const USUAL = list('points ask y at shape text data forms order value min max t u v point-labels color');
const USUAL_OF_TAG: Partial<Record<string, string[]>> = {
  'curve-point': list('name at text color'),
  'curve-variable': list('name value min max step'),
  'curve-plot': list('of'),
  'curve-value': list('of precision'),
  'curve-ref': list('to'),
  [STAGE]: list('glide'),
};
const MOST_USUAL = 7;

const GROUPS: Record<string, string[]> = {
  Names: list('symbol first-index level-symbols x-title y-title legend precision row-labels'),
  Look: list('dashed thickness dot dot-size highlight samples repeat pace offset radius locus'),
  View: list('view aspect y-axis azimuth elevation'),
  'What readers can do': list(
    'readonly locked snap confine drawable zoomable sliders autoplay duration remember movable',
  ),
  'On the page': list('lang label id for name required'),
};

/** Other parts of the builder see to these. */
const ELSEWHERE = list('stage overlay form disabled');
const OF_THE_PLOT = list(
  'view aspect y-axis azimuth elevation zoomable x-title y-title autoplay duration remember lang for name required t u v',
);
const ONLY_IN_SPACE = list('azimuth elevation z');
const ONLY_IN_PLANE = list('y-axis aspect confine drawable offset');
const ONLY_FOR_CURVES = list('t samples repeat pace offset drawable level-symbols');
/** What a `basis-functions` takes from the figure that it follows. */
const OF_THE_FIGURE = list('degree knots method t');

const plainOption = (name: string, keywords: string[] = []): Option => ({
  name,
  property: name,
  description: '',
  kind: keywords.length ? 'keyword' : 'text',
  keywords,
  fallback: '',
});

/** One that is written is always shown, so that it can be taken away. */
function hasEffect(name: string, tag: Tag, figure?: FigureElement): boolean {
  const [isInSpace, isSurface] = [
    figure?.points[0]?.length === 3 || !!figure?.matches('revolved-surface'),
    optionsOf(tag.name).some((one) => one.name === 'u' || one.name === 'faces'),
  ];
  if (ELSEWHERE.includes(name) || (isFigure(tag) && (name === 'show' || name === 'hide'))) return false;
  if (name in tag.attributes) return true;
  if ((isInSpace ? ONLY_IN_PLANE : ONLY_IN_SPACE).includes(name)) return false;
  if (tag.name === 'curve-exercise')
    return (
      !['target', 'of', 'row-labels'].includes(name) ||
      (name === 'target' ? /^match/ : /^value/).test(tag.attributes.ask ?? '')
    );
  if (!isFigure(tag))
    return !(tag.attributes.for && OF_THE_FIGURE.includes(name)) && !(name === 'lang' && tag.parent);
  if (isSurface && ONLY_FOR_CURVES.includes(name)) return false;
  return !(tag.parent ? OF_THE_PLOT : list('at derive')).includes(name);
}

/** The first has no heading. An attribute that no list here names is the tag's own, or else comes under "More". */
export function groupsOf(tag: Tag, figure?: FigureElement): [heading: string, options: Option[]][] {
  const all = [...optionsOf(tag.name), plainOption('id'), plainOption('lang', LANGUAGES)];
  const options = all.filter(({ name }) => hasEffect(name, tag, figure));
  const take = (names: string[]) =>
    names.flatMap((name) => options.splice(options.findIndex((one) => one.name === name) >>> 0, 1));
  const isGrouped = (name: string) => Object.values(GROUPS).some((names) => names.includes(name));
  const usual = take(
    USUAL_OF_TAG[tag.name] ??
      USUAL.filter((name) => name !== 'at' || !isFigure(tag) || name in tag.attributes),
  );
  const own = take(
    options
      .map(({ name }) => name)
      .filter((name) => !isGrouped(name) && (!isFigure(tag) || !isOfAllFigures(name))),
  );
  const room = isFigure(tag) || tag.name === 'curve-exercise' ? Math.max(MOST_USUAL - usual.length, 0) : 0;
  const groups: [string, Option[]][] = [
    ['', [...usual.slice(0, 1), ...own.slice(0, room), ...usual.slice(1)]],
    [isFigure(tag) ? 'Shape' : 'Details', own.slice(room)],
    ...Object.entries(GROUPS).map(([heading, names]): [string, Option[]] => [heading, take(names)]),
    ['More', options],
  ];
  return groups.filter(([, some]) => some.length);
}
