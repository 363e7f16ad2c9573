import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { parameter, seeded } from '../../test/numbers.js';
import { nudged, scaleOf, underPointer } from './parameter-values.js';

const forAll = seeded(2312, 400);

describe('a value that the reader sets', () => {
  const range = fc.constantFrom([0, 1], [0, 3], [-1, 1], [0.001, 0.002], [1900, 2020], [1 / 3, Math.PI]);

  it('is one that its readout shows exactly, or an end', () => {
    forAll(
      range,
      fc.nat(6),
      parameter,
      fc.integer({ min: 60, max: 900 }),
      ([min, max], precision, share, pixels) => {
        const scale = scaleOf([min, max], precision);
        const from = min + (share * (max - min)) / 1.0003;
        const landed = underPointer(from, scale, (max - min) / pixels);
        const stepped = nudged(landed, scale, [1, 0], false);
        for (const value of [landed, stepped])
          expect([min, max, +value.toFixed(scale.decimals)]).to.include(value);
        expect(Math.abs(landed - from)).to.be.at.most((max - min) / 19);
        expect(stepped > landed || landed === max).to.equal(true);
      },
    );
  });

  it('is a half or a quarter from three pixels away', () => {
    const scale = scaleOf([0, 1], 3);
    expect([0.243, 0.507, 0.757, 0.4].map((value) => underPointer(value, scale, 1 / 400))).to.eql([
      0.25, 0.5, 0.75, 0.4,
    ]);
  });
});
