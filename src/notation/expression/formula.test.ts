import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../../test/numbers.js';
import { attempt, InputError } from '../input-error.js';
import { readFormula } from './formula.js';

const tex = String.raw;
const check = seeded(1962, 1000);
const atTwo = (text) => readFormula(text, ['x'])([2]);

describe('readFormula', () => {
  // prettier-ignore
  const values = {
    '1 + 2*3': 7, '1 - 2 - 3': -4, '8/4/x': 1, '-x^2': -4, '2^3^x': 512, '2^-x': 0.25, '2**3': 8, '3*-x': -6,
    '7x': 14, '3x^2(1 - x)': -12, '(x + 1)(x - 1)': 3, 'x sin(pi/6)': 1, '2pi': 2 * Math.PI, '2e^0': 2, '2e1': 20,
    '1/(1 + 25x^2)': 1 / 101, 'x.^2 .* 3': 12, 'x² − 1': 3, 'x⁻¹': 0.5, '√(x + 2) × 3': 6, '¾x': 1.5, 'π': Math.PI,
    'ln(e)': 1, 'log(e^3)': 3, 'log10(1000)': 3, 'atan2(x, x)': Math.PI / 4, 'max(1, min(x, 3))': 2, 'cosd(60)': 0.5,
    'Sqrt[x + 2]': 2, 'Math.PI/x': Math.PI / 2, 'np.exp(0)': 1, '1.5D+01': 15, '15*^-1': 1.5,
    '|x - 5|': 3, '2|1 - x||x|': 4, '||x| - 3|': 1, 'sin^2(x) + cos²(x)': 1, 'xe^x': 2 * Math.E ** 2, 'pix': 2 * Math.PI,
    'sin 2x': Math.sin(4), 'sinx cos x': Math.sin(2) * Math.cos(2), 'ln x^2': Math.log(4), '3½x': 7, 'Fraction(3, 2)': 1.5,
    '(-4x)^(1/3)': -2, '(-4x)^(2/3)': 4, '(-4x)^(-1/3)': -0.5, 'mod(-7, x + 1)': 2, 'mod(7, -3)': -2,
    'if(x < 1, 5, 6)': 6, 'if(1 < x <= 2, 5, 1/0)': 5, [tex`\left(x+1\right)^2`]: 9, [tex`\|x\|`]: 2, [tex`4\frac{x}{3}`]: 8 / 3,
    [tex`$\frac12 x$`]: 1, [tex`\sqrt[3]{-4x}`]: -2, [tex`\log_{2}\left|x\right|`]: 1, [tex`\operatorname{abs}(-x)\,\pi`]: 2 * Math.PI,
    [tex`\frac{x + 1}{x}\cdot\sqrt{4}`]: 3, [tex`x^{1 + 2}`]: 8,
  };
  for (const [text, value] of Object.entries(values)) {
    it(`reads ${text}`, () => expect(atTwo(text)).to.be.closeTo(value, 1e-14));
  }

  // prettier-ignore
  const refusals = {
    '': 'ends too soon', '1 +': 'ends too soon', '(1': 'ends too soon', '1)': '")" is out of place', '1 2': '"2"',
    '--1': '"-"', '1/2x': 'a/(b*c) or a/b*c', 'sin x/2': 'sin(2)', 'x + y': 'at character 5: "y" is unknown.', '2e': '"e"',
    'max(1)': '")"', 'sin(1, 2)': '","', '1.234(5)': '"("', '007': '"007"', [tex`4\frac{1}{2}`]: 'a mixed number or a product',
    'sin^-1(x)': 'an inverse or a reciprocal', 'sqr(x)': 'Did you mean "sqrt"?', 'if(x, 1, 2)': 'no comparison', '|x': 'too soon',
    'constructor(1)': 'unknown', 'alert(1)': 'unknown', 'toString': 'unknown',
  };
  for (const [text, fragment] of Object.entries(refusals)) {
    it(`refuses "${text}"`, () => expect(() => atTwo(text)).to.throw(InputError, fragment));
  }

  it('takes variables in the order of their names', () =>
    expect(readFormula('u - 2v', ['v', 'u'])([1, 5])).to.equal(3));

  it('gives no finite value at a pole or in a gap', () => {
    expect([atTwo('1/(x - 2)'), atTwo('sqrt(-x)')]).to.eql([Infinity, NaN]);
  });

  it('has limits on length and depth', () => {
    const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
    expect([atTwo(nested(32)), atTwo(`${'1+'.repeat(499)}11`)]).to.eql([1, 510]);
    for (const text of [nested(33), `${'1^'.repeat(33)}1`, `${'√'.repeat(33)}1`]) {
      expect(() => atTwo(text)).to.throw(InputError, 'limit of 32');
    }
    expect(() => atTwo(`${'1+'.repeat(500)}1`)).to.throw(InputError, '1,000');
  });

  it('gives the value of the tree that a text was written from, with the fewest brackets', () => {
    const OPERATORS = {
      '+': [1, (a, b) => a + b],
      '-': [1, (a, b) => a - b],
      '*': [2, (a, b) => a * b],
      '/': [2, (a, b) => a / b],
      '^': [3, (a, b) => a ** b],
    };
    const combine = ([left, sign, right, space]) => {
      const [rank, apply] = OPERATORS[sign];
      const operand = (node, least) => (node.rank < least ? `(${node.text})` : node.text);
      const [leftRank, rightRank] = sign === '^' ? [rank + 1, rank] : [rank, rank + 1];
      const text = [operand(left, leftRank), sign, operand(right, rightRank)].join(space);
      return { text, rank, value: apply(left.value, right.value) };
    };
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 4 },
        fc.nat(99).map((n) => ({ text: n === 2 ? 'x' : String(n / 4), rank: 4, value: n === 2 ? 2 : n / 4 })),
        fc
          .tuple(tie('node'), fc.constantFrom(...'+-*/^'), tie('node'), fc.constantFrom('', ' '))
          .map(combine),
        tie('node').map(({ text, value }) => ({ text: `cos(${text})`, rank: 4, value: Math.cos(value) })),
      ),
    }));
    check(node, ({ text, value }) => void expect(atTwo(text), text).to.eql(value));
  });

  it('gives a number or an InputError for any text', () => {
    const piece = fc.constantFrom(...'012.ex+-*/^()[]{}, √²½|<_', 'pi', 'sin(', 'max(', tex`\frac`);
    let accepted = 0;
    check(fc.oneof(fc.string({ unit: piece, maxLength: 6 }), fc.string({ unit: 'binary' })), (text) => {
      const value = attempt(() => atTwo(text));
      if (value !== undefined) accepted++;
      expect(value ?? 0).to.be.a('number');
    });
    expect(accepted).to.be.above(20);
  });
});
