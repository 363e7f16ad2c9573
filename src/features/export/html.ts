import { attributeName } from '../../attributes/attribute.js';
import type { Attributes, Values } from '../../attributes/attribute.js';
import type { FigureSettings } from '../../attributes/figure-attributes.js';
import { same } from '../../geometry/vector.js';
import { impliedSettings } from '../../model/edits.js';
import { decidingOverlays, INHERITED_SETTINGS, isFigure, PARAMETERS } from '../../model/figure.js';
import type { Figure, Parameter } from '../../model/figure.js';
import type { PlotItem } from '../../model/graphic.js';
import type { Item } from '../../model/item.js';
import type { Stage } from '../../model/stages/attributes.js';
import { progressOf } from '../../model/stages/progress.js';
import { isStage, stageOf, stagesOf, subtreeOf } from '../../model/tree.js';
import { markup } from '../../scene/svg.js';
import { spell } from './spell.js';
import { writeStage } from './stages.js';

/** With this, a tag keeps what an anchor or a `curve-ref` knows it by. */
type Identity = Pick<PlotItem, 'elementId' | 'hidden'>;

interface Stages {
  present: number;
  tags: string[];
}

interface TagOptions {
  content?: string;
  identity?: Identity;
  /** Those that differ from the attributes' fallbacks. */
  defaults?: Values;
  lang?: string;
}

function writeTag(
  tag: string,
  attributes: Attributes,
  values: Values,
  { content = '', identity, defaults = {}, lang }: TagOptions,
): string {
  const given = Object.entries(attributes)
    .filter(([name, { fallback }]) => !same(values[name], defaults[name] ?? fallback))
    .map(([name, { write = spell }]) => [attributeName(name), write(values[name])]);
  const id = identity?.elementId || undefined;
  return markup(
    tag,
    { id, ...Object.fromEntries(given), lang: lang || undefined, hidden: identity?.hidden && '' },
    content,
  );
}

/**
 * A parameter goes into the outermost tag, unless an overlay that is written with it decides. Then that keeps it.
 * @param outermost The figure whose tag stands alone.
 */
function parameterOf(item: Figure, outermost: Figure, name: Parameter): unknown {
  const isShared = item.shared.values[name] !== undefined;
  const overlay = isShared ? undefined : decidingOverlays(item.shared)[name];
  const isDecidedWithin = overlay && overlay !== outermost && subtreeOf(outermost).includes(overlay);
  if (item !== outermost) {
    if (!isShared) return item.authoredParameters[name];
    return name in outermost.kind.attributes ? undefined : item.settings[name];
  }
  if (isDecidedWithin || (!isShared && !overlay)) return undefined;
  return name === 't' && (item.parent || overlay) ? item.t : item.settings[name];
}

/** What differs in a tag that stands alone, or else in that of an overlay, which leaves things to its parent. */
function placeValues(item: Figure, outermost: Figure): Values {
  const { own } = item;
  const points = item.impliesPoints && same(item.points, item.sample) ? undefined : item.points;
  const parameters = Object.fromEntries(PARAMETERS.map((name) => [name, parameterOf(item, outermost, name)]));
  if (item === outermost) return { ...parameters, points, overlay: false, at: '', derive: '' };
  const naming = Object.fromEntries(INHERITED_SETTINGS.map((name) => [name, own.values[name]]));
  return { ...parameters, ...naming, points: own.values.points && points };
}

/** The point at `t` comes and goes with more than the attributes, so the tag may have to say that it is on or off. */
function layerValues(item: Figure, outermost: Figure, values: Values): Values {
  const { show, hide, autoplay } = item.settings;
  const usesParentPoints = (item.usesParentPoints || item.isDerived) && item !== outermost;
  if (usesParentPoints || autoplay || show.includes('point') || hide.includes('point')) return {};
  const withPlotsParameters = Object.fromEntries(
    PARAMETERS.map((name) => [
      name,
      values[name] ?? (name === 't' ? parameterOf(outermost, outermost, name) : item.settings[name]),
    ]),
  );
  const isUsual = item.kind.layers({ ...values, ...withPlotsParameters } as FigureSettings).includes('point');
  if (item.shared.tMoved && !isUsual) return { show: [...show, 'point'] };
  return isUsual && !item.parent && !item.layers.has('point') ? { hide: [...hide, 'point'] } : {};
}

function writeItem(item: Figure, outermost: Figure, content = '', lang = '', stages?: Stages): string {
  const { kind } = item;
  const standsAlone = item === outermost;
  const isComputed = item.isDerived && !standsAlone;
  const given = {
    ...(isComputed ? item.own.values : item.values),
    ...placeValues(item, outermost),
    ...(!isComputed && impliedSettings(item)),
    pointsIn: undefined,
    for: '',
    stage: stages?.present ?? 0,
  };
  const values = { ...given, ...layerValues(item, outermost, given) };
  const children = item.children
    .filter((child) => !isStage(child))
    .map((child) =>
      isFigure(child)
        ? writeItem(child, outermost)
        : writeTag(child.tag, child.own.attributes, child.values, { identity: child }),
    );
  children.push(...(stages?.tags ?? []));
  const lines = children.length
    ? `\n${[...children, ...(content ? [content] : [])].map((line) => `  ${line}\n`).join('')}`
    : content;
  // Only an anchor and `remember` need the id of the outermost tag.
  const isNamed =
    !standsAlone || item.settings.remember || children.some((child) => child.includes(`${item.elementId}.`));
  const identity = isNamed ? { elementId: item.elementId, hidden: item.hidden && !standsAlone } : undefined;
  return writeTag(kind.tag, kind.attributes, values, {
    content: lines,
    identity,
    defaults: item.defaults,
    lang,
  });
}

/**
 * The tag that draws the figure as it is now, with its children. It stands alone, so it names no other element.
 * A figure with stages is written as it is at stage 0.
 */
export function writeHTML(item: Figure, content = '', lang = '', captionOf = (_: Item) => ''): string {
  const stages = stagesOf(item) as Stage[];
  if (!stages.length) return writeItem(item, item, content, lang);
  const first = progressOf(item).variantAt(0).twinOf(item);
  const tags = stages.map((stage, i) => writeStage(item, stage, i + 1, captionOf(stage)));
  return writeItem(first, first, content, lang, { present: stageOf(item), tags });
}
