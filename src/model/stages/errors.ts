// What an author is told about a stage.
import { MAX_STAGES } from '../../limits.js';
import { didYouMean, quote } from '../../messages/english.js';

const listOf = (names: readonly string[]): string =>
  names.slice(0, 20).join(', ') + (names.length > 20 ? ', …' : '');

export const unknownAttribute = (tag: string, name: string, nearest: string | undefined): string =>
  `${tag} has no attribute ${quote(name)}. ${didYouMean(nearest) || 'Remove it.'}`.trim();
export const NOT_FOR_STAGES = 'a stage cannot change it, so it has no effect here. Give it to the figure.';
export const unknownPart = (word: string, nearest: string | undefined, ids: string[]): string =>
  `${quote(word)} is neither a layer nor the id of a child. ${didYouMean(nearest)}${
    ids.length ? `The ids are ${listOf(ids)}.` : 'No child has an id.'
  }`;
export const layerOverId = (word: string): string =>
  `${quote(word)} is taken for the layer. For the child with that id, write #${word}.`;
export const notAnAssignment = (text: string): string =>
  `cannot read ${quote(text)}. Write k = 2 for a variable, or id.attribute = value for a child, with ; between them.`;
export const unknownVariable = (name: string, nearest: string | undefined, names: string[]): string =>
  `there is no variable ${quote(name)}. ${didYouMean(nearest)}${
    names.length ? `The variables are ${listOf(names)}.` : 'Add a curve-variable with that name.'
  }`;
export const isAttributeOfFigure = (name: string, value: string): string =>
  `${quote(name)} is no variable. Give the stage the attribute ${name}=${quote(value)}.`;
export const unknownChild = (id: string, nearest: string | undefined, ids: string[]): string =>
  `no child has the id ${quote(id)}. ${didYouMean(nearest)}${ids.length ? `The ids are ${listOf(ids)}.` : 'Give one that id.'}`;
export const IN_OVERLAY =
  'it belongs to an overlay. Put it in the outermost figure, and change the overlay with set.';
export const TOO_MANY_STAGES = `it is over the limit of ${MAX_STAGES} stages. Divide them between two figures.`;
