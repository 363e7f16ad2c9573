import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../../test/numbers.js';
import { MAX_MAGNITUDE, MAX_TEXT_LENGTH } from '../../limits.js';
import { attempt } from '../../notation/input-error.js';
import { readNumber, readNumbers, readPoints } from '../../notation/read.js';
import { DATA_FORMATS, writePython, writeSheet } from '../../notation/write.js';
import { RULES } from './dialects/index.js';
import './index.js';

const reference = ['point-spellings', 'real-inputs'].flatMap((name) =>
  JSON.parse(readFileSync(`test/reference/${name}.json`, 'utf8')),
);
const check = (numRuns, ...property) => seeded(1962, numRuns)(...property);

// Adding zero turns -0, which text does not keep, into 0.
const number = fc
  .oneof(fc.integer({ min: -9, max: 1100 }), fc.double({ min: -1e100, max: 1e100, noNaN: true }))
  .map((value) => value + 0);
const points = fc
  .constantFrom(2, 3)
  .chain((size) => fc.array(fc.array(number, { minLength: size, maxLength: size }), { minLength: 1 }));
const pointsIn = fc.constantFrom(undefined, 'rows', 'columns');
const piece = fc.constantFrom(
  ...'0123 \n\t,,;|&()[]{}"\'#%=:./-e½xyP',
  ...['x=', 'y=', 'weights=', 'x,y\n', '1,2', '[]', '...', '\\\\', '.T', 'array(', '\\begin{pmatrix}'],
  ...['   ', 'sqrt(', 'pi', '^', 'M0 0', 'Column 1\n', '1.0e+03 *\n'],
);

/** How many texts have given points. A reader that refused everything would be sound too. */
let accepted = 0;

function expectSound(text, layout) {
  const result = attempt(() => readPoints(text, layout)) ?? [];
  if (result.length) accepted++;
  const numbers = [...result.flat(), ...(attempt(() => readNumbers(text)) ?? [])];
  numbers.push(attempt(() => readNumber(text)) ?? 0);
  expect(result.every(({ length }) => length === result[0].length && [2, 3].includes(length))).to.equal(true);
  expect(numbers.every((value) => Math.abs(value) <= MAX_MAGNITUDE)).to.equal(true);
}

describe('reading what we write', () => {
  it('reads pairs and triples, whatever pointsIn says', () => {
    check(
      500,
      points,
      pointsIn,
      (rows, layout) => void expect(readPoints(rows.join(' '), layout)).to.eql(rows),
    );
  });

  it('reads each format of data, with and without weights', () => {
    check(300, points, fc.boolean(), (numbers, isWeighted) => {
      const weights = isWeighted ? numbers.map((_, i) => i + 1) : undefined;
      const header = [...['x', 'y', 'z'].slice(0, numbers[0].length), ...(weights ? ['weight'] : [])];
      const sheet = {
        numbers,
        weights,
        header,
        rows: numbers.map((row, i) => (weights ? [...row, weights[i]] : row)),
      };
      for (const text of [
        ...DATA_FORMATS.map((format) => writeSheet(sheet, format)),
        writePython(sheet, 'points'),
      ]) {
        expect(readPoints(text, 'rows'), text).to.eql(numbers);
      }
    });
  });

  it('reads numbers and lists', () => {
    check(500, number, (value) => void expect(readNumber(String(value))).to.equal(value));
    check(500, fc.array(number), (list) => {
      for (const text of [list.join(' '), list.join(), JSON.stringify(list)]) {
        expect(readNumbers(text)).to.eql(list);
      }
    });
  });
});

describe('reading any text', () => {
  it('gives sound numbers or an InputError for random characters', () => {
    check(2000, fc.string({ unit: 'binary' }), pointsIn, expectSound);
  });

  it('does so for random tokens', () => {
    accepted = 0;
    check(3000, fc.string({ unit: piece, maxLength: 14 }), pointsIn, expectSound);
    expect(accepted).to.be.above(5);
  });

  it('does so for damaged spellings', () => {
    const texts = fc.constantFrom(
      ...reference.map(({ text }) => text),
      ...RULES.map(({ example }) => example),
    );
    accepted = 0;
    check(2000, texts, fc.nat(60), fc.nat(3), piece, (text, at, cut, inserted) => {
      expectSound(text.slice(0, at) + inserted + text.slice(at + cut));
    });
    expect(accepted).to.be.above(200);
  });

  // Quadratic work on this much would take many minutes.
  const LENGTH = MAX_TEXT_LENGTH / 5;
  const longText = (unit) => `${'1'.padEnd(LENGTH, unit)}2`;
  const UNITS_BY_REFUSAL = {
    'over the limit of 1e+100': ['1'],
    'lacks a number between two separators': [', '],
    'bracket depth is over the limit': ['(;', '\\draw['],
    'characters for an expression': ['"', 'and', 'a{1}', '/*', '1 + '],
    'has 1 number': [' #A'],
    'point count is over the limit': ['1,2 ', '(1)'],
    'cannot read': ['x y ', 'a=1 ', 'x y\n'],
  };
  for (const [refusal, units] of Object.entries(UNITS_BY_REFUSAL)) {
    for (const unit of units) {
      it(`names what is wrong with a long text of ${JSON.stringify(unit)}`, () => {
        expect(() => readPoints(longText(unit))).to.throw(refusal);
      });
    }
  }

  it('reads across a long gap', () => {
    expect(readPoints(longText(' '))).to.eql([[1, 2]]);
    const thenManyNumbers = '1'.padEnd(LENGTH / 2).padEnd(LENGTH, '1 ');
    expect(() => readPoints(thenManyNumbers)).to.throw(
      `has ${(1 + LENGTH / 4).toLocaleString('en')} numbers`,
    );
  });
});
