import { expect } from '@open-wc/testing';
import { expectClose, gap, mount } from '../../test/support.js';
import '../index.js';

const casesIn = async (name) => (await fetch(`/test/reference/${name}-cases.json`)).json();
const files = { constructions: await casesIn('construction'), surfaces: await casesIn('surface') };

/** For each expected point, the nearest of those found. */
function inOrderOf(expected, found) {
  const nearest = expected.map((point) => found.reduce((a, b) => (gap(a, point) <= gap(b, point) ? a : b)));
  expect([found.length, new Set(nearest).size]).to.eql([expected.length, expected.length]);
  return nearest;
}

for (const [topic, cases] of Object.entries(files))
  describe(`the reference cases of ${topic}`, () => {
    for (const { name, html, tolerance, anyOrder, expect: members } of cases)
      it(name, async () => {
        const [figure] = await mount(html);
        expect(figure.shadowRoot.querySelector('[part~=error]')?.textContent.trim() ?? '').to.equal('');
        for (const [path, expected] of Object.entries(members)) {
          const [id, ...names] = path.split('.');
          const element = document.getElementById(id);
          const found = names.reduce((owner, member) => owner[member], element);
          if (typeof found === 'function') {
            for (const row of expected)
              expectClose(found.apply(element, row.slice(0, -1)), row.at(-1), tolerance, path);
          } else
            expectClose(
              anyOrder && found.length ? inOrderOf(expected, found) : found,
              expected,
              tolerance,
              path,
            );
        }
      });
  });
