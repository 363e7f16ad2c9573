// The words of marks and formulas.

export const childWords = {
  dotMark: (places: string) => `a dot at ${places}`,
  lineMark: (places: string) => `a line through ${places}`,
  arrowMark: (places: string) => `an arrow along ${places}`,
  areaMark: (places: string) => `the area within ${places}`,
  circleMark: (center: string) => `a circle around ${center}`,
  textMark: (places: string) => `a note at ${places}`,
  withLocus: (point: string) => `${point} and its path`,
  graphTitle: (formula: string) => `the graph of ${formula}`,
  parametricTitle: (formulas: string) => `the curve ${formulas}`,
};
