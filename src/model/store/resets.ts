// The three kinds of reset. Each works on all linked figures.
import type { Values } from '../../attributes/attribute.js';
import type { Polygon } from '../../geometry/vector.js';
import { followingPoints, savedNames } from '../edits.js';
import { isFigure } from '../figure.js';
import type { Item } from '../item.js';
import type { Figure } from '../figure.js';
import { namesOfShape } from '../kind.js';
import type { Origin } from '../origins.js';
import { storeOf } from './store.js';
import { write } from './write.js';

type Changes = Map<Figure, Values>;

/** The author's values of some of a figure's settings; by default, of all. */
function authoredValues({ authored, kind }: Figure, names = Object.keys(kind.attributes)): Values {
  return Object.fromEntries(names.map((name) => [name, authored[name]]));
}

/**
 * Of the figures that give a shared attribute, one has to win: the root for the points, else the first that gives it.
 * An overlay's parameters count again once the store has none.
 */
function withOneSource(source: Figure, valuesOf: (figure: Figure) => Values): Changes {
  const { root, figures } = storeOf(source);
  const ordered = [root as Figure, ...figures.filter((figure) => figure !== root)];
  const given = new Map(ordered.map((figure) => [figure, valuesOf(figure)]));
  const winnerOf = (name: string) =>
    name === 'points' ? root : ordered.find((figure) => !figure.parent && given.get(figure)![name] != null);
  const changeOf = (figure: Figure, values: Values) =>
    Object.entries(values).flatMap(([name, value]) => {
      if (!figure.own.attributes[name]?.shared) return [[name, value]];
      const winner = winnerOf(name);
      return winner === figure ? [[name, value]] : winner ? [] : [[name, undefined]];
    });
  return new Map(
    [...given].map(([figure, values]) => [figure, Object.fromEntries(changeOf(figure, values))]),
  );
}

/** Of a child, only what the reader can change is reset. */
function resetOf(child: Item, origin: Origin): Values {
  const { field, authored } = child;
  const earlier = storeOf(child).journal.baseline.all.ownOf(child);
  return field && origin !== 'revert' && field.setting in authored
    ? { [field.setting]: authored[field.setting] }
    : earlier;
}

/** Writes the first of several sets of changes that breaks no figure. The last is written in any case. */
function writeFirstThatWorks(origin: Origin, source: Figure, choices: Changes[]): void {
  const store = storeOf(source);
  const working = store.figures.filter(({ conflict }) => !conflict);
  const ofChildren = store.members
    .filter((item) => !isFigure(item))
    .map((child) => [child, resetOf(child, origin)] as const);
  for (const choice of choices) {
    const mustWork = choice === choices.at(-1) ? [] : working;
    const changes = new Map<Item, Values>([...choice, ...ofChildren]);
    if (!store.write({ origin, source, changes, mustWork, edit: { reason: 'reset' } })) return;
  }
}

/** `reset()`: every setting as the author gave it. */
export const resetToAuthored = (source: Figure): void =>
  writeFirstThatWorks('reset', source, [withOneSource(source, authoredValues)]);

/** A figure's settings that the reader has changed, as they were before. */
export const valuesBeforeReader = (figure: Figure): Values => storeOf(figure).journal.baseline.all.of(figure);

/** The menu's Reset: takes back what the reader has changed, and leaves what scripts have set. */
export function revertReadersChanges(source: Figure): void {
  const { figures, journal, sample } = storeOf(source);
  // As in an edit, the lists of other figures follow the points. They may have joined since.
  const changeOf = (figure: Figure, values: Values): [Figure, Values] => {
    if (figure === source || !('points' in values)) return [figure, values];
    const { length } = (values.points as Polygon | undefined) ?? sample;
    return [figure, { ...followingPoints(figure, length), ...values }];
  };
  const choices = figures.map((figure) => journal.baseline.choicesFor(figure));
  const changes = choices[0].map(
    (_, choice) => new Map(figures.map((figure, i) => changeOf(figure, choices[i][choice]))),
  );
  writeFirstThatWorks('revert', source, changes);
}

/** The menu's Reset for a reader who may not edit. What was edited in a linked figure stays. */
export function revertViewing(source: Figure): void {
  const choices = storeOf(source).journal.baseline.choicesFor(source);
  const [all, viewing] = [choices[0], choices[choices.length - 1]];
  const edited = Object.keys(all).some((name) => savedNames(source).includes(name));
  if (edited) write(source, 'viewer', viewing);
  else revertReadersChanges(source);
}

/** A form's reset: as the menu's, and all that the form stores is the author's again. */
export function resetWithForm(source: Figure): void {
  const formValues = (figure: Figure) => ({
    ...valuesBeforeReader(figure),
    ...authoredValues(figure, [...savedNames(figure), 't']),
  });
  // A script may have set something that the author's points do not fit.
  const withShape = (figure: Figure) => ({
    ...formValues(figure),
    ...authoredValues(figure, namesOfShape(figure.kind.attributes)),
  });
  writeFirstThatWorks('form-reset', source, [
    withOneSource(source, formValues),
    withOneSource(source, withShape),
  ]);
}
