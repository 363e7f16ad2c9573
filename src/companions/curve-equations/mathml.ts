// A formula as live MathML. Its structure stays, and only what differs is written.
import type { LiveNode } from '../../dom/viewport/live-node.js';
import type { Translator } from '../../messages/message.js';
import type { Formula } from './formula.js';

const OPERATORS = ['mo', 'fence', 'infix', 'prefix'];

function drawFormula(node: LiveNode, formula: Formula, translator: Translator): void {
  if ('parts' in formula) {
    node.set('class', formula.ink);
    return drawFormulas(node, formula.parts, translator);
  }
  const { tag, text } = formula;
  // Italics come from the label font: few devices have a font for Unicode's mathematical letters.
  node.set('mathvariant', tag === 'mi' ? 'normal' : undefined);
  node.set('stretchy', tag === 'fence' ? 'false' : undefined);
  node.set('form', tag === 'infix' || tag === 'prefix' ? tag : undefined);
  node.setText(tag === 'mn' || (tag === 'mo' && text === ',') ? translator.numerals(text) : text);
}

export function drawFormulas(parent: LiveNode, formulas: Formula[], translator: Translator): void {
  formulas.forEach((formula, i) =>
    drawFormula(parent.child(i, OPERATORS.includes(formula.tag) ? 'mo' : formula.tag), formula, translator),
  );
  parent.keep(formulas.length);
}
