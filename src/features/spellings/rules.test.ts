import { describe, it } from 'node:test';
import { expect } from 'chai';
import { InputError } from '../../notation/input-error.js';
import { RULES } from './dialects/index.js';
import { spellingsOf } from './read.js';

/** The points, or the message. */
function outcome(text, rules) {
  try {
    return spellingsOf(rules).points(text).points.join(' ');
  } catch (error) {
    if (error instanceof InputError) return `refused: ${error.message}`;
    throw error;
  }
}

describe('the rules of the dialects', () => {
  for (const rule of RULES) {
    const { name, example, gives = '0,0 1,4 2,5', refusal } = rule;
    const isRight = (found) =>
      refusal ? found.startsWith('refused') && found.includes(refusal) : found === gives;

    it(name, () => {
      expect(outcome(example, RULES)).to.satisfy(isRight);
      const others = RULES.filter((other) => other !== rule);
      expect(outcome(example, others), 'without the rule').not.to.satisfy(isRight);
    });
  }

  it('read their examples alike in any order, except for formats', () => {
    const isFormat = (rule) => 'read' in rule;
    const reversed = [...RULES.filter((rule) => !isFormat(rule)).reverse(), ...RULES.filter(isFormat)];
    for (const { example } of RULES) expect(outcome(example, reversed)).to.equal(outcome(example, RULES));
  });
});
