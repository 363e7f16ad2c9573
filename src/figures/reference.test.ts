import { expect } from '@open-wc/testing';
import { create, expectClose } from '../../test/support.js';
import '../index.js';

const load = async (name) => (await fetch(`/test/reference/${name}.json`)).json();
const [course, scipy, analysis, spellings, realInputs] = await Promise.all(
  ['course-examples', 'scipy-cases', 'analysis-cases', 'point-spellings', 'real-inputs'].map(load),
);

function withAttributes(tag, attributes) {
  const element = create(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

describe('the reference cases, through the elements', () => {
  for (const { name, tag, attributes, other, tolerance, expect: members } of [
    ...course,
    ...scipy,
    ...analysis,
  ]) {
    it(`${tag}: ${name}`, () => {
      const element = withAttributes(tag, attributes);
      const toArgument = (value) => (value === 'other' ? withAttributes(other.tag, other.attributes) : value);
      expect(element.error).to.equal(null);
      for (const [member, expected] of Object.entries(members)) {
        if (typeof element[member] !== 'function') expectClose(element[member], expected, tolerance, member);
        else
          for (const row of expected)
            expectClose(element[member](...row.slice(0, -1).map(toArgument)), row.at(-1), tolerance, member);
      }
    });
  }

  for (const { name, text, points, error, 'points-in': pointsIn, tag = 'bezier-curve', attributes } of [
    ...spellings,
    ...realInputs,
  ]) {
    it(`points: ${name}`, () => {
      const element = withAttributes(tag, {
        ...attributes,
        points: text,
        ...(pointsIn && { 'points-in': pointsIn }),
      });
      if (error) expect(element.error).to.contain(error);
      else expect([element.error, element.points]).to.deep.equal([null, points]);
    });
  }
});
