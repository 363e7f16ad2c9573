import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../test/numbers.js';
import { attempt } from './input-error.js';
import { readNumber, readNumbers } from './numbers.js';
import { plainPoints } from './plain.js';
import { readPointsAndNet } from './points.js';

const check = seeded(1959, 1500);

// Among them are those that a rule could take for a count, a row number, or a decimal comma.
const word = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -2, max: 4 }).map(String) },
  { weight: 3, arbitrary: fc.constantFrom('0.5', '-.25', '3.', '+1', '007', '000', '1.000', '1e3', '2E-2') },
  fc.constantFrom('1e101', '1e999', '0x10', 'Infinity', '1/2', '', '-'),
);
const joined = (part, separator, minLength, maxLength) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));

/** Space around a text changes nothing, but that it is read by the rules. */
const expectAlike = (read, text) =>
  expect(
    attempt(() => read(text)),
    text,
  ).to.deep.equal(attempt(() => read(` ${text} `)));

describe('plain decimals are read as the rules read them', () => {
  it('in points', () => {
    expect([plainPoints('0,0 1,4'), plainPoints(' 0,0 1,4 ')]).to.deep.equal([
      [
        [0, 0],
        [1, 4],
      ],
      undefined,
    ]);
    const points = fc
      .constantFrom([2, 2], [3, 3], [1, 4])
      .chain((sizes) => joined(joined(word, ',', ...sizes), ' ', 1, 6));
    check(points, (text) => {
      expectAlike((one) => readPointsAndNet(one).points, text);
      expectAlike((one) => readPointsAndNet(one).net, text);
    });
  });

  it('in lists and alone', () => {
    check(joined(word, ' ', 1, 6), (text) => {
      expectAlike(readNumbers, text);
      expectAlike(readNumber, text);
    });
  });
});
