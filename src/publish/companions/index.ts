import type { Companion } from './companion.js';
import { curveEquations, curveExercise, curveTable } from './numbers.js';
import { basisFunctions, curveHodograph, curvePlot } from './plots.js';

export const COMPANIONS: Partial<Record<string, Companion>> = {
  'basis-functions': basisFunctions,
  'curve-equations': curveEquations,
  'curve-table': curveTable,
  'curve-hodograph': curveHodograph,
  'curve-plot': curvePlot,
  'curve-exercise': curveExercise,
};
