// The pages on which "changed equals new" is tried, and the values that each tag's attributes take there. Nearly all
// work together: every curve has four points, and all surfaces of one tag equally many.

const FOUR_POINTS = ['0,0 1,4 2,5 3,0', '0,0 2,3 5,3 6,-1', '-2,1 1,5 3,-2 9,4', '0,0 30,30 40,10 50,0'];
const NINE_POINTS = [1, 3].map((z) => `0,0,0 1,0,1 2,0,0 0,1,1 1,1,${z} 2,1,1 0,2,0 1,2,1 2,2,0`);
const SIX_POINTS = [1, 3].map((z) => `0,0,0 2,0,${z} 4,0,0 1,2,2 3,2,2 2,4,0`);
const EIGHT_POINTS = [1, 3].map((z) => `0,0,0 1,0,0 0,1,0 1,1,0 0,0,1 1,0,1 0,1,1 1,1,${z}`);
const WEIGHTS = ['1 3 1 1', '2 1 0.5 1', '1 0 -0.2 1'];
const PARAMETERS = ['0.25', '0.4', '0.9'];

const LOOK = { color: ['red', 'teal'], dashed: [''], legend: ['first', '$x^2$'], thickness: ['2'] };
const DOTS = { dot: ['hollow', 'cross'], 'dot-size': ['1.5'] };

const FIGURE = {
  ...LOOK,
  ...DOTS,
  'point-labels': ['A B C D', 'D C B A', 'Q - A R'],
  symbol: ['b', 'P'],
  'first-index': ['1'],
  precision: ['1', '4'],
  highlight: ['0', '2'],
  readonly: [''],
  locked: ['0', '1 3'],
};

const CURVE = {
  ...FIGURE,
  points: FOUR_POINTS,
  t: PARAMETERS,
  show: [
    'controls',
    'grid hull bounds',
    'construction tangent normal',
    'intersections extrema',
    'curvature axes',
    'ruler',
  ],
  hide: ['polygon', 'labels', 'curve'],
  aspect: ['fill'],
  'y-axis': ['down'],
  'x-title': ['time'],
  samples: ['5', '9'],
  repeat: ['tangent'],
  pace: ['length'],
  offset: ['0.3'],
};

const SURFACE = { ...FIGURE, azimuth: ['10', '70'], show: ['construction', 'normal', 'joints'] };
/** Any pair lies in a triangle. One outside is shown at the edge, from where a copy could not tell what was given. */
const MAPPED = { ...SURFACE, u: ['0.1', '0.25', '0.4'], v: ['0.25', '0.4', '0.55'], resolution: ['3', '5'] };

/** A new tag gets a line here, and a place in a scene. */
export const VALUES = {
  'bezier-curve': { ...CURVE, weights: WEIGHTS, method: ['horner'], sliders: ['weights:1'] },
  'decasteljau-steps': { ...CURVE, step: ['1', '2'], 'level-symbols': ['Q R S'] },
  'deboor-spline': { ...CURVE, degree: ['1', '2'], weights: WEIGHTS },
  'bezier-subdivision': { ...CURVE, depth: ['1', '3'], method: ['midpoint'] },
  'interpolating-spline': { ...CURVE, method: ['catmull-rom', 'lagrange', 'linear'], spacing: ['chord'] },
  'fitted-spline': { ...CURVE, degree: ['1', '2'], count: ['4'], spacing: ['uniform'], ends: ['fixed'] },
  'piecewise-bezier': { ...CURVE, degree: ['1'] },
  'subdivision-curve': { ...CURVE, depth: ['1', '3'], scheme: ['four-point'], closed: [''] },
  'bezier-surface': { ...MAPPED, points: NINE_POINTS },
  'deboor-surface': { ...MAPPED, points: NINE_POINTS, degree: ['1', '2 1'], 'closed-u': [''] },
  'revolved-surface': { ...MAPPED, points: FOUR_POINTS, angle: ['90', '-200'], degree: ['2'], closed: [''] },
  'bezier-triangle': { ...MAPPED, points: SIX_POINTS, step: ['1'] },
  'subdivision-surface': {
    ...SURFACE,
    points: EIGHT_POINTS,
    depth: ['0', '1'],
    scheme: ['loop', 'doo-sabin'],
    up: ['y'],
  },
  'curve-mark': {
    ...LOOK,
    at: ['A', 't', 'A t=0.7', 'h.P1', 'o.t h.P0', 'P1 P2 12,9', 'M (A+P3)/2'],
    of: ['t', 'distance(P0, M)'],
    shape: ['line', 'arrow'],
    text: ['M'],
  },
  'curve-formula': { ...LOOK, y: ['sin(x)', 'x^2 / 4', 'k x + M.y'], domain: ['0 2', '-8 8'] },
  'curve-point': {
    ...LOOK,
    ...DOTS,
    name: ['M', 'N'],
    at: ['2,2', 'lerp(P0, P3, k)', 'point(t) + normal(t)', '(h.P1 + N)/2', 'd.point(0.5)'],
    text: ['$\\frac{a}{b}$'],
    movable: ['', 'k'],
    locus: [''],
  },
  'curve-variable': { name: ['k', 'n'], value: ['0.2', '0.7'], max: ['2'], step: ['0.1'], text: ['share'] },
  'curve-stage': { show: ['hull', 'h'], hide: ['polygon'], set: ['k = 0.3'], color: ['red'] },
  'basis-functions': { highlight: ['1'], show: ['grid'], only: ['0 2'], precision: ['1'] },
  'curve-equations': { forms: ['lerp', 'bernstein matrix', 'derivative'], precision: ['1'] },
  'curve-table': { data: ['basis', 'construction', 'segments', 'coefficients', 'steps'], precision: ['1'] },
  'curve-hodograph': { order: ['2'] },
  'curve-plot': { of: ['speed', "x' curvature"] },
  'curve-exercise': { ask: ['basis', 'construction', 'value'], of: ['M', 'k; P1'] },
  'curve-value': { of: ['t', 'A', 'point', 'arc-length', 'k M'], precision: ['1'] },
  'curve-ref': { to: ['A', 'h', 'polygon'] },
};

const element = (tag, attributes, content = '') => `<${tag} ${attributes}>${content}</${tag}>`;

/** `f` holds the children, and `g` follows it. The children in `#spare` are not in any figure yet. */
export const planeScene = ([outer, follower, overlay], [first, second]) => `
  <${outer} id="f" points="${FOUR_POINTS[0]}" point-labels="A B C D">
    ${element(overlay, 'id="o" overlay legend="overlay"', element('curve-mark', 'id="m" at="A"'))}
    ${element('bezier-curve', `id="h" overlay hidden points="${FOUR_POINTS[1]}"`)}
    ${element('curve-mark', 'id="n" at="h.P1" text="N"')}
    ${element('curve-point', 'id="q" name="M" at="lerp(P0, P3, k)" movable="k"')}
    ${element('curve-variable', 'id="k" name="k"')}
  </${outer}>
  ${element(follower, 'id="g" for="f"')}
  ${element('curve-table', 'id="table" for="o" data="basis"')}
  ${element(first, 'id="first" for="f"')}
  ${element(second, 'id="second" for="g"')}
  <p>${element('curve-value', 'id="value" for="f" of="point"')} ${element('curve-ref', 'id="ref" for="f" to="A"', 'here')}</p>
  <template id="spare">
    ${element('deboor-spline', 'id="p" overlay t="0.9" legend="spline" degree="2"')}
    ${element('curve-formula', 'id="y" y="x" legend="graph"')}
    ${element('bezier-curve', 'id="d" overlay at="P0; M; point(t); P3"')}
    ${element('curve-stage', 'id="s" show="grid"')}
    ${element('bezier-curve', 'id="e" overlay derive="part(0, t)"')}
  </template>`;

export const spaceScene = (tag) => `
  <${tag} id="f" points="${VALUES[tag].points[0]}">
    ${element('curve-mark', 'id="m" at="1,1,4" text="M"')}
  </${tag}>
  ${element(tag, 'id="g" for="f" show="point"')}
  ${element('curve-table', 'id="table" for="f"')}
  <template id="spare">
    ${element(tag, 'id="o" overlay v="0.6"')}
    ${element('bezier-surface', `id="h" overlay points="${NINE_POINTS[1]}" resolution="3"`)}
  </template>`;
