// What a stage asks of its figure, by the names that the author has written.
import { attributeName, propertyName } from '../../attributes/attribute.js';
import type { Values } from '../../attributes/attribute.js';
import { LAYER_NAMES } from '../../attributes/layer-names.js';
import type { Layer } from '../../attributes/layer-names.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { flag } from '../../attributes/readers.js';
import { nearestOf } from '../../notation/keywords.js';
import { keyOf } from '../../notation/label.js';
import { holderOf, nameOfChild, variablesIn } from '../expressions/names.js';
import type { Figure } from '../figure.js';
import { wholeTreeOf } from '../item.js';
import type { Item } from '../item.js';
import { isStage } from '../tree.js';
import { readAssignments } from './assignments.js';
import type { Assignment } from './assignments.js';
import { ownStageAttributes } from './attributes.js';
import type { Stage } from './attributes.js';
import * as errors from './errors.js';
import { addValues } from './state.js';

/** They say what an item is to the page or to a form, and nothing about its picture. */
const NOT_FOR_STAGES = ['stage', 'overlay', 'name', 'form', 'remember', 'for'];

/** What a stage says, as far as that makes sense in its figure, and what is wrong with the rest. */
export class Request {
  readonly changes = new Map<Item, Values>();
  readonly hidden = new Map<Item, boolean>();
  readonly layers: Record<'show' | 'hide', Layer[]> = { show: [], hide: [] };
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  readonly #children: Item[];

  constructor(
    { settings }: Stage,
    readonly figure: Figure,
  ) {
    this.#children = wholeTreeOf(figure).filter((item) => item !== figure && !isStage(item));
    for (const [name, value] of Object.entries(settings.others)) this.#give(figure, name, value, name);
    for (const list of ['show', 'hide'] as const) for (const word of settings[list]) this.#turn(list, word);
    const { assignments, rest } = readAssignments(settings.set);
    for (const assignment of assignments) this.#assign(assignment);
    if (rest) this.problems.push(problemWith('set', errors.notAnAssignment(rest)));
  }

  get #ids(): string[] {
    return this.#children.map(({ elementId }) => elementId).filter(Boolean);
  }

  #childWith(id: string): Item | undefined {
    return id ? this.#children.find(({ elementId }) => elementId === id) : undefined;
  }

  /** @param attribute That of the stage which says so. */
  #give(item: Item, name: string, value: unknown, attribute: string): void {
    const [{ attributes }, property] = [item.own, propertyName(name)];
    if (NOT_FOR_STAGES.includes(property)) {
      const subject = attribute === name ? '' : `${name}: `;
      this.warnings.push(problemWith(attribute, subject + errors.NOT_FOR_STAGES));
    } else if (Object.hasOwn(attributes, property)) {
      const holder = item === this.figure && property === 'points' ? this.figure.pointsOwner : item;
      addValues(this.changes, holder, { [property]: value });
    } else {
      const known = Object.keys({ ...attributes, ...(item === this.figure && ownStageAttributes) });
      const nearest = nearestOf(name, known.map(attributeName));
      this.problems.push(problemWith(attribute, errors.unknownAttribute(item.tag, name, nearest)));
    }
  }

  #turn(list: 'show' | 'hide', word: string): void {
    const layer = LAYER_NAMES.find((name) => name === word.toLowerCase());
    const child = this.#childWith(word.replace(/^#/, ''));
    if (layer) this.layers[list].push(layer);
    else if (child) this.hidden.set(child, list === 'hide');
    else {
      const nearest = nearestOf(word, [...this.#ids, ...LAYER_NAMES]);
      this.problems.push(problemWith(list, errors.unknownPart(word, nearest, this.#ids)));
    }
    if (layer && child) this.warnings.push(problemWith(list, errors.layerOverId(word)));
  }

  #assign({ name, value }: Assignment): void {
    const dot = name.lastIndexOf('.');
    if (dot < 0) return this.#setVariable(name, value);
    const [id, attribute] = [name.slice(0, dot), name.slice(dot + 1)];
    const child = this.#childWith(id) ?? this.#children.find((one) => id && nameOfChild(one) === id);
    if (!child)
      this.problems.push(problemWith('set', errors.unknownChild(id, nearestOf(id, this.#ids), this.#ids)));
    else if (attribute === 'hidden') this.hidden.set(child, flag.read(value));
    else this.#give(child, attribute, value, 'set');
  }

  #setVariable(name: string, value: string): void {
    const variables = variablesIn(this.figure);
    const variable = variables.find((one) => keyOf(nameOfChild(one)) === keyOf(name));
    if (variable) return addValues(this.changes, holderOf(variable), { value });
    const names = variables.map(nameOfChild);
    const problem = Object.hasOwn(this.figure.kind.attributes, propertyName(name))
      ? errors.isAttributeOfFigure(name, value)
      : errors.unknownVariable(name, nearestOf(name, names), names);
    this.problems.push(problemWith('set', problem));
  }
}
