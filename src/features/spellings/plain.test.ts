import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../../test/numbers.js';
import { attempt } from '../../notation/input-error.js';
import { plainNumber, plainNumbers, plainPoints } from '../../notation/plain.js';
import { RULES } from './dialects/index.js';
import { spellingsOf } from './read.js';

const check = seeded(1959, 1500);

// Among them are those that a rule could take for a count, a row number, or a decimal comma.
const word = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -2, max: 4 }).map(String) },
  { weight: 3, arbitrary: fc.constantFrom('0.5', '-.25', '3.', '+1', '007', '000', '1.000', '1e3', '2E-2') },
  fc.constantFrom('1e101', '1e999', '0x10', 'Infinity', '1/2', '', '-'),
);
const joined = (part, separator, minLength, maxLength) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));

const rules = spellingsOf(RULES);
const space = fc.constantFrom(' ', ' ', ' ', '  ', '\n', '\n  ', '\n\n');
const comma = fc.constantFrom(',', ',', ',', ', ', ' , ');
/** Parts with a separator each, of which the last is at the end or is left out. */
const list = (part, separator, maxLength) =>
  fc
    .tuple(fc.array(fc.tuple(part, separator), { minLength: 1, maxLength }), fc.nat(5))
    .map(([parts, keepsLast]) =>
      parts
        .flat()
        .slice(0, keepsLast ? -1 : undefined)
        .join(''),
    );
const bracketed = (text) => text.map((inner) => `[${inner}]`);
const sized = (make) => fc.constantFrom([2, 2], [2, 2], [3, 3], [1, 4]).chain(make);

/** Whatever the plain reader takes, the rules read in the same way. It has to take a good share. */
function checkAgreement(texts, readPlain, readByRules, leastTaken) {
  let taken = 0;
  check(texts, (text) => {
    const plain = readPlain(text);
    if (plain === undefined) return;
    taken++;
    expect(plain, JSON.stringify(text)).to.deep.equal(attempt(() => readByRules(text)));
  });
  expect(taken).to.be.above(leastTaken);
}

describe('plain decimals are read as the rules read them', () => {
  it('in points', () => {
    const texts = sized((sizes) => list(joined(word, ',', ...sizes), space, 8));
    checkAgreement(texts, plainPoints, rules.points, 300);
  });

  it('in arrays of points', () => {
    const separator = fc.constantFrom(',', ', ', ',\n ');
    const texts = sized((sizes) => bracketed(list(bracketed(joined(word, ', ', ...sizes)), separator, 6)));
    checkAgreement(texts, plainPoints, rules.points, 300);
  });

  it('in lists', () => {
    for (const texts of [list(word, space, 6), list(word, comma, 6), bracketed(list(word, comma, 6))])
      checkAgreement(texts, plainNumbers, rules.numbers, 300);
  });

  it('alone', () => checkAgreement(list(word, space, 1), plainNumber, rules.number, 400));

  it('as people lay them out', () => {
    const square = [[0, 0], [1, 0], [1, 1], [0, 1]]; // prettier-ignore
    for (const text of [' 0,0  1,0 1,1 0,1 ', '\n  0,0 1,0\n  1,1 0,1\n', JSON.stringify(square)])
      expect(plainPoints(text)?.points, text).to.deep.equal(square);
    expect(['1 2  3', '1, 2, 3', '[1,2,3]'].map(plainNumbers)).to.deep.equal(Array(3).fill([1, 2, 3]));
  });
});
