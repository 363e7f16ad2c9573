// A figure's stages as the children of its tag.
import { attributeName, propertyName } from '../../attributes/attribute.js';
import type { Attribute } from '../../attributes/attribute.js';
import type { Figure } from '../../model/figure.js';
import { isVariable, nameOfChild } from '../../model/expressions/names.js';
import type { Item } from '../../model/item.js';
import { writeAssignment } from '../../model/stages/assignments.js';
import { USUAL_GLIDE } from '../../model/stages/attributes.js';
import type { Stage } from '../../model/stages/attributes.js';
import { planAt } from '../../model/stages/plan.js';
import { progressOf } from '../../model/stages/progress.js';
import { givenValue } from '../../model/store/readers-changes.js';
import { same } from '../../geometry/vector.js';
import { escapeMarkup, markup } from '../../scene/svg.js';
import { spell } from './spell.js';

function textOf({ write = spell, syntax }: Partial<Attribute> = {}, value: unknown): string {
  if (value === undefined) return '';
  return syntax === 'flag' && !value ? 'false' : typeof value === 'string' ? value : write(value);
}

/** The settings that a stage gives, and that the reader or a script has changed since. */
function editsOn(figure: Figure, stage: Stage, number: number): [Item, string, string][] {
  const { twinOf } = planAt(figure, number).variant;
  return [...progressOf(figure).overrides].flatMap(([item, overrides]) =>
    Object.keys(overrides).flatMap((name): [Item, string, string][] => {
      const value = givenValue(item, name);
      const isEdited = overrides[name]!.stage === stage && !same(value, givenValue(twinOf(item), name));
      return isEdited ? [[item, name, textOf(item.own.attributes[name], value)]] : [];
    }),
  );
}

/** Points are written a point to a row, as the figure's own are. What does not work is kept as it was given. */
function attributesForFigure(figure: Figure, { settings }: Stage, number: number): Record<string, string> {
  const { variant, problems } = planAt(figure, number);
  const given = Object.entries(settings.others).filter(([name]) => name !== 'points-in');
  const texts = given.map(([name, value]) => {
    const attribute = figure.own.attributes[propertyName(name)] as Attribute | undefined;
    const isRead = attribute && !problems.some((problem) => problem.attribute === name);
    const isKept = !isRead || (typeof value === 'string' && attribute.syntax !== 'points');
    return [name, textOf(attribute, isKept ? value : givenValue(variant.twinOf(figure), propertyName(name)))];
  });
  return Object.fromEntries(texts);
}

export function writeStage(figure: Figure, stage: Stage, number: number, caption: string): string {
  const { show, hide, set, glide } = stage.settings;
  const attributes = attributesForFigure(figure, stage, number);
  const assignments = set ? [set.trim().replace(/;$/, '')] : [];
  for (const [item, name, value] of editsOn(figure, stage, number)) {
    const id = item.elementId || nameOfChild(item);
    const target = isVariable(item) && name === 'value' ? nameOfChild(item) : `${id}.${attributeName(name)}`;
    if (item.parent) assignments.push(writeAssignment({ name: target, value }));
    else if (name !== 'show' && name !== 'hide') attributes[attributeName(name)] = value;
  }
  const own = { show: show.join(' '), hide: hide.join(' '), set: assignments.join('; ') };
  return markup(
    stage.tag,
    {
      id: stage.elementId || undefined,
      ...attributes,
      ...Object.fromEntries(Object.entries(own).filter(([, text]) => text)),
      glide: glide !== USUAL_GLIDE && glide,
    },
    escapeMarkup(caption),
  );
}
