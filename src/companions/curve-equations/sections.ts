// The forms that are asked for, each under its title.
import { attribute } from '../../attributes/attribute.js';
import * as read from '../../attributes/readers.js';
import { same } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { FORMS, USUAL_FORMS } from './equations.js';
import type { Form, PieceEquations } from './equations.js';
import type { Formula } from './formula.js';

export const equationAttributes = { forms: attribute(read.keywords([...USUAL_FORMS], FORMS), 'text') };

export interface Section {
  title: Message;
  /** Or why there are none. */
  lines: Formula[] | Message;
}

/** The first says how the piece's own parameter follows from `t`, where they differ. */
export function sectionsOf(
  equations: PieceEquations,
  forms: Form[],
  piece: number,
  pieces: number,
): Section[] {
  const substitution = same(forms, ['system']) ? undefined : equations.substitution;
  return [
    ...(substitution ? [{ title: message('pieceOf', piece + 1, pieces), lines: [substitution] }] : []),
    ...forms.map((form) => ({ title: message(`${form}Form`), lines: equations.lines(form) })),
  ];
}
