// What an author is told about this tag's attributes.

export const NEEDS_TARGET = 'is missing. Name a point, a layer, or the id of a child of the figure.';
