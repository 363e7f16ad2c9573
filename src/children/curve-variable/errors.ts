// What an author is told about this tag's attributes.

export const NEEDS_NAME = 'is missing. Give it one for expressions to use, such as k.';
export const emptyRange = (min: number, max: number): string => `${max} is not above min, which is ${min}.`;
export const outsideRange = (value: number): string =>
  `${value} is outside min and max, so the slider reaches further than they say.`;
