import { describe, it } from 'node:test';
import { expect } from 'chai';
import { tameBoxOf, trace } from './graph.js';

const WINDOW = [[0, -200], [600, 200]]; // prettier-ignore
/** From −3 to 3, at 100 pixels to a unit. */
const inPixels = (f) => (share) => [600 * share, 100 * f(6 * share - 3)];

describe('trace', () => {
  const stretches = [
    ['a sine', Math.sin, 1],
    ['a vertical tangent', Math.cbrt, 1],
    ['a pole', (x) => 1 / x, 2],
    ['two poles', Math.tan, 3],
    ['a jump on a sample', (x) => (x < 0 ? -1 : 1), 2],
    ['steps', (x) => Math.floor(x + 0.5) / 4, 7],
    ['a gap', (x) => Math.sqrt(x * x - 1) / 2, 2],
    ['no value at all', () => NaN, 0],
  ];
  for (const [name, f, count] of stretches) {
    it(`draws ${name} in ${count}`, () => expect(trace(inPixels(f), WINDOW)).to.have.length(count));
  }

  it('keeps every crest and trough of a fast wave, and few points between them', () => {
    const [line] = trace(
      inPixels((x) => Math.sin(100 * Math.PI * x)),
      WINDOW,
    );
    const turns = line.filter(
      ([, y], i) => i > 0 && i < line.length - 1 && (y - line[i - 1][1]) * (line[i + 1][1] - y) < 0,
    );
    expect(turns).to.have.length(600);
    expect(Math.min(...turns.map(([, y]) => Math.abs(y)))).to.be.above(98.5);
    expect(line.length).to.be.below(3 * 600);
  });

  it('goes right up to the edge of a gap', () => {
    const [line] = trace(
      inPixels((x) => Math.sqrt(2 - x * x)),
      WINDOW,
    );
    expect(line[0][0]).to.be.closeTo(300 - 100 * Math.SQRT2, 0.01);
    expect(line[0][1]).to.be.closeTo(0, 0.5);
  });

  it('bounds its work on a function that never settles', () => {
    let calls = 0;
    trace(
      inPixels((x) => (calls++, Math.sin(1e9 * x))),
      WINDOW,
    );
    expect(calls).to.be.below(250_000);
  });
});

describe('tameBoxOf', () => {
  const heightsOf = (f) => tameBoxOf((share) => [2 * share - 1, f(2 * share - 1)]).map(([, y]) => y);

  it('holds a narrow peak', () => expect(heightsOf((x) => 50 * Math.exp(-400 * x * x))[1]).to.equal(50));

  it('leaves out what is beside a pole', () => {
    for (const f of [(x) => 1 / x, (x) => 1 / x ** 2, (x) => 1 / (x - 0.123)]) {
      expect(Math.max(...heightsOf(f).map(Math.abs))).to.be.below(8);
    }
  });
});
