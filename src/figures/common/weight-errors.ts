// What an author is told about weights.

export const POLE =
  'their weighted sum reaches zero or less, where the figure would run to infinity. Keep the weights at its ends positive, and any negative ones nearer to zero.';
