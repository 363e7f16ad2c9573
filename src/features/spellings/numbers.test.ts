import { describe, it } from 'node:test';
import { expect } from 'chai';
import { InputError } from '../../notation/input-error.js';
import { readNumber, readNumbers } from '../../notation/read.js';
import './index.js';

describe('readNumber', () => {
  for (const text of [
    '-0.5',
    ' -.5 ',
    '-5E-1',
    '-1/2',
    '-½',
    '1/2 - 1',
    '-sqrt(1/4)',
    '-2^-1',
    'min(-0.5,1)',
    '−0,5',
    '-0,500',
    '－０．５',
    '-\\frac{1}{2}',
  ]) {
    it(`reads ${text}`, () => expect(readNumber(text)).to.equal(-0.5));
  }

  for (const text of [
    '',
    '1 2',
    '1,2,3',
    '1,000',
    '1/0',
    '1/2/3',
    '01/02',
    '1e',
    '0x10',
    'Infinity',
    '50%',
  ]) {
    it(`refuses "${text}"`, () => expect(() => readNumber(text)).to.throw(InputError, `"${text}"`));
  }

  it('names the limit that a number is over', () => {
    expect(() => readNumber('1/1e-200')).to.throw(InputError, '1e+100');
  });
});

describe('readNumbers', () => {
  for (const text of [
    '2 0.5 1',
    '2,0.5, 1',
    '2; 1/2; 1',
    '2 ½\n1',
    'sqrt(4)\n2^-1\n1',
    '2, 0.5,\n1,',
    '2\n0.5\n1\n',
    '2\t0,5\t1',
    '(2, 0.5, 1)',
    '(2; 0,5; 1)',
    "knots = [2 0.5 1]'; % clamped",
    '[[2], [0.5], [1]]',
    'weights = np.array([2., 0.5, 1.])',
    'w0 = 2, w1 = 0.5, w2 = 1',
    'w <- c(2, 0.5, 1)',
    '[1] 2.0 0.5 1.0',
    'weight\n2\n0.5\n1',
  ]) {
    it(`reads ${JSON.stringify(text)}`, () => expect(readNumbers(text)).to.eql([2, 0.5, 1]));
  }

  it('reads nothing as an empty list', () => expect(readNumbers(' ')).to.eql([]));

  it('takes a bare comma for a separator', () => expect(readNumbers('6,3')).to.eql([6, 3]));

  it('keeps knots that are grouped like points in one list', () => {
    expect(readNumbers('0,0,0, 1,1,1')).to.eql([0, 0, 0, 1, 1, 1]);
  });

  for (const text of [
    '0 0,5 1',
    '0,5\n1,5',
    '0; 0,5; 1',
    '[0 1; 2 3]',
    '1,,2',
    '0:3',
    '1 - 2',
    '1 .. 4',
    'f(2)',
    'x[0], x[1]',
    'linspace(0, 1, 5)',
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () => expect(() => readNumbers(text)).to.throw(InputError));
  }
});
