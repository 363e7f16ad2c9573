import { describe, it } from 'node:test';
import { expect } from 'chai';
import { joinLabels, keyOf, readLabel, splitLabels } from './label.js';

describe('a label', () => {
  const symbols = {
    A: { text: 'A' },
    Q_0: { text: 'Q', sub: '0' },
    'b^1_10': { text: 'b', sub: '10', sup: '1' },
    'P_{i-1}': { text: 'P', sub: 'i−1' },
    '\\alpha_\\beta': { text: 'α', sub: 'β' },
    "C''": { text: 'C′′' },
    '$\\vec{v}$': { text: 'v\u20d7' },
    'P₁₂': { text: 'P', sub: '12' },
  };
  for (const [text, name] of Object.entries(symbols)) {
    it(`${text} is a symbol`, () => {
      // With the feature `math`, an arrow is also drawn as lines.
      expect({ ...readLabel(text), math: undefined }).to.eql({ ...name, math: undefined });
    });
  }

  for (const text of ['start', 'P1', '1', 'a_b_c', 'x_', "it's", '\\input{x}', 'P_{\\x}', '点']) {
    it(`${text} is words, as it was written`, () => expect(readLabel(text)).to.eql({ text, upright: true }));
  }

  it('is known by one key, with or without _ and braces', () => {
    expect(new Set(['b_0^1', 'b0^1', 'b^{1}_{0}', 'b₀^1'].map(keyOf)).size).to.equal(1);
    expect(keyOf('b_0^1')).not.to.equal(keyOf('b_01'));
  });

  it('comes back from its list', () => {
    for (const list of [['A', '-', 'B'], ['a b'], ['a b', 'c']]) {
      expect(splitLabels(joinLabels(list)).map((label) => label.trim())).to.eql(list);
    }
  });
});
