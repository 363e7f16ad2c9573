// What can be wrong with the name of a computed point or a variable.
import { problemWith } from '../attributes/problem.js';
import type { Problem } from '../attributes/problem.js';
import { nameOfFigurePoint, nameTaken } from '../messages/anchor-errors.js';
import { isNameOfPoint } from '../model/anchors.js';
import { isNameTaken, nameOfChild } from '../model/expressions/names.js';
import type { Graphic } from '../model/graphic.js';
import { keyOf } from '../notation/label.js';

export const problemOfName = (child: Graphic): Problem | undefined =>
  isNameTaken(child) ? problemWith('name', nameTaken(nameOfChild(child))) : undefined;

export function warningsOfName(child: Graphic): Problem[] {
  const [name, { parent }] = [nameOfChild(child), child];
  const isHidden = name && parent && !parent.isDerived && isNameOfPoint(parent, keyOf(name));
  return isHidden ? [problemWith('name', nameOfFigurePoint(name))] : [];
}
