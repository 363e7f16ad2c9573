// Markup for the tests that load the library in parts, and what a page draws for it.
import { CUBIC } from './harness.mjs';
import { COMPANIONS, FIGURES, TAGS } from './tags.mjs';

const curve = (attributes, content = '') =>
  `<bezier-curve points="${CUBIC}" ${attributes}>${content}</bezier-curve>`;

const BESIDE_A_CURVE = {
  ...Object.fromEntries(COMPANIONS.map((tag) => [tag, `<${tag} for="c"></${tag}>`])),
  'curve-ref': '<curve-ref for="c" to="P1">this point</curve-ref>',
  'curve-value': '<curve-value for="c" of="point"></curve-value>',
};

/** Each tag as it comes. */
export const MARKUP_OF_TAG = {
  ...Object.fromEntries(FIGURES.map((tag) => [tag, `<${tag}></${tag}>`])),
  ...Object.fromEntries(
    Object.entries(BESIDE_A_CURVE).map(([tag, markup]) => [tag, curve('id="c"') + markup]),
  ),
  'curve-mark': curve('', '<curve-mark at="P0 t=0.5" text="d"></curve-mark>'),
  'curve-formula': curve('', '<curve-formula y="sin(x)"></curve-formula>'),
  'curve-point': curve('', '<curve-point name="M" at="(P0 + P1)/2"></curve-point>'),
  'curve-variable': curve('', '<curve-variable name="k" hidden></curve-variable>'),
  'curve-stage': curve('stage="1"', '<curve-stage t="0.2" show="point">Here.</curve-stage>'),
};

/** For each feature that markup can need, some that needs it and no other. */
export const MARKUP_WITH_FEATURES = {
  spellings: '<bezier-curve points="[0 1 2 3; 0 4 5 0]" t="1/3"></bezier-curve>',
  layers: curve('show="grid hull tangent"'),
  controls: curve('sliders="weights:1"'),
  legend: curve('legend="cubic"'),
  reset: curve('show="reset"'),
  remember: curve('id="kept" remember'),
  constructions: curve('', '<bezier-curve overlay derive="part(0, 0.5)"></bezier-curve>'),
  math: curve('point-labels="$x+y$"'),
  enlarge: curve('show="enlarge"'),
  stages: curve('show="stages"'),
  zoom: curve('zoomable'),
  measures: curve('pace="length" samples="7"'),
};

/** The text, the names and the paths of each of our elements, once they are all defined and drawn. */
export const drawings = (page) =>
  page.$$eval(TAGS.join(), async (elements) => {
    await Promise.all(elements.map(({ localName }) => customElements.whenDefined(localName)));
    await Promise.all(elements.map(({ updateComplete }) => updateComplete));
    return elements.map(({ localName, error, shadowRoot }) => {
      const each = (attribute) =>
        [...shadowRoot.querySelectorAll(`[${attribute}]`)].map((node) => node.getAttribute(attribute));
      const text = shadowRoot.textContent.replace(/\s/g, '');
      return { tag: localName, error, text, names: each('aria-label'), paths: each('d') };
    });
  });
