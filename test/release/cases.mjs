// What a new record is made from. A record holds its own inputs, so a change here leaves older ones alone.
const C = '0,0 1,4 2,5 3,0';
const SEVEN = '0,0 0,3 2,4 4,0 6,0 7,3 6,4';
const tag = (name, attributes = '', content = '') => `<${name} ${attributes}>${content}</${name}>`;

const WITH_CHILDREN = tag(
  'bezier-curve',
  `id="a" points="${C}" point-labels="A B - D" legend="cubic" x-title="s" sliders="weights:1"`,
  tag('deboor-spline', 'id="o" overlay degree="2" t="0.25" color="purple" dashed legend="spline"') +
    tag('interpolating-spline', 'overlay points="0,1 1,2 3,1" hidden') +
    tag('curve-mark', 'at="A o.t" shape="arrow" text="v_0"') +
    tag('curve-mark', 'at="(1, 1)" radius="1/2"') +
    tag('curve-formula', 'y="2 + sin(3x)" domain="0 pi"'),
);

export const MARKUP = [
  tag('bezier-curve'),
  tag('bezier-curve', `points="${C}" t="1/3" weights="1 2 3 1" show="HULL, tangent" hide="labels"`),
  tag('bezier-curve', 'points="[0 1; 2 3]" points-in="columns" method="horner" samples="3"'),
  tag('bezier-curve', 'points="0,0,0 1,4,1 2,5,3" azimuth="70" elevation="-10" show="grid bounds normal"'),
  tag('bezier-curve', 'drawable snap="0.5" view="0 0 8 4" aspect="fill" y-axis="down" readonly="false"'),
  tag('bezier-curve', `points="${C}" locked="0 3" symbol="Q" precision="1" label="Mine" name="n"`),
  tag('bezier-curve', 'points="0,0 1,oops"'),
  tag('bezier-curve', `points="${C}" weights="1 2"`),
  tag('decasteljau-steps'),
  tag('decasteljau-steps', `points="${C}" t="0.4" step="2" duration="2"`),
  tag('deboor-spline'),
  tag('deboor-spline', `points="${C}" degree="2" knots="0 1 2 3 5 6 7" show="construction curvature"`),
  tag('deboor-spline', `points="${C}" closed weights="1 2 1 2"`),
  tag('bezier-subdivision', 'depth="1"'),
  tag('bezier-subdivision', `points="${C}" depth="2" method="midpoint" t="0.25"`),
  tag('interpolating-spline'),
  tag('interpolating-spline', 'method="hermite"'),
  tag('interpolating-spline', `points="${C}" method="hermite" tangents="1,0 1,1 0,-1 2,0"`),
  tag('interpolating-spline', `points="${C}" method="catmull-rom" spacing="centripetal" closed`),
  tag('interpolating-spline', `points="${C}" method="lagrange" spacing="chord" show="bezier-points"`),
  tag('interpolating-spline', `points="${C}" ends="not-a-knot" start-derivative="1,2"`),
  tag('interpolating-spline', `points="${C}" start-second-derivative="6,3" end-second-derivative="0,1"`),
  tag('piecewise-bezier', 'degree="4"'),
  tag('piecewise-bezier', `points="${C}" degree="2" closed continuity="G1"`),
  tag('piecewise-bezier', `points="${C} 4,4" drawable`),
  tag('bezier-surface'),
  tag('bezier-surface', 'points="0,0,0 1,0,1 2,0,0 0,2,0 1,2,2 2,2,0" columns="3" u="0.3" resolution="2"'),
  tag('basis-functions', 'degree="2" knots="0 0 0 1 2 3 3 3" t="0.5"'),
  tag('bezier-curve', `for="a" points="${SEVEN}" t="0.2"`) + tag('deboor-spline', `id="a" points="${C}"`),
  tag('piecewise-bezier', 'id="a" degree="4"') + tag('bezier-curve', 'for="a"'),
  tag('bezier-curve', 'id="a" drawable') + tag('deboor-spline', 'for="a" degree="2"'),
  tag('decasteljau-steps', `id="a" points="${C}" t="0.25" precision="2"`) +
    tag('basis-functions', 'for="a"') +
    tag('curve-equations', 'for="a" forms="polynomial lerp"') +
    tag('curve-table', 'for="a" data="construction" precision="4"') +
    tag('curve-hodograph', 'for="a" order="2"'),
  WITH_CHILDREN +
    tag('curve-table', 'for="o" data="basis"') +
    tag('curve-ref', 'for="a" to="B hull"', 'words') +
    tag('curve-value', 'for="a" of="arc-length" precision="2"') +
    tag('curve-plot', `for="a" of="x' speed"`),
  tag('bezier-surface', '', tag('bezier-surface', 'overlay v="0.7" points="0,0,3 1,0,3 0,1,3 1,1,4"')),
  tag(
    'bezier-curve',
    'points="x,y&#10;0,0&#10;1,sqrt(2)&#10;2,0" first-index="1" highlight="1" offset="0.2"',
  ),
  tag('bezier-curve', `points="${C}" samples="5" repeat="tangent" pace="length" show="coordinates"`),
  tag(
    'bezier-curve',
    'points="0,0 3,3 -1,3 2,0" show="osculating extrema inflections intersections extension"',
  ),
  tag('decasteljau-steps', 'level-symbols="Q R S" lang="de"'),
  tag('interpolating-spline', 'points="0,0 2,1 3,5" spacing="x" aspect="fill" method="monotone"'),
  tag('interpolating-spline', `points="${C}" method="catmull-rom" alpha="0.5" tension="0.2" bias="-0.1"`),
  tag('interpolating-spline', `points="${C}" parameters="0 1 3 4" ends="bessel" show="bezier-labels"`),
  tag('piecewise-bezier', 'path="M0 0 C1 1 2 1 3 0 A1 1 0 0 1 5 0 L5 2z"'),
  tag('piecewise-bezier', `points="${C}" degrees="1 2"`),
  tag('subdivision-curve'),
  tag('subdivision-curve', `points="${C}" scheme="four-point" closed depth="1"`),
  tag('bezier-surface', 'patches="2" patch="1" points="0,0,0 1,0,0 0,1,0 1,1,1 1,0,0 2,0,0 1,1,1 2,1,0"'),
  tag('deboor-spline', `id="a" points="${SEVEN}"`) +
    tag('curve-equations', 'for="a" forms="conversion"') +
    tag('curve-exercise', 'for="a" ask="basis" tolerance="0.01" name="q"', 'Which?'),
];

export const ADDRESSES = [
  '?tag=decasteljau-steps&points=0,0+1,4+2,5+3,0&t=0.4&caption=A+%3Cb%3E+cubic',
  '?tag=Deboor-Spline&amp;points=[0 1 2 3; 0 4 5 0]&closed&theme=dark',
  '#tag=bezier-curve&points=0,0+2,4+4,0&companions=curve-table:nodes,curve-equations:lerp:matrix&samples=3',
  '?tag=bezier-curve&tag=curve-hodograph:2&companions=basis-functions+curve-table&data=basis',
  '?tag=basis-functions&degree=1&knots=0+0+1+2+2',
  `?${new URLSearchParams({ html: WITH_CHILDREN, companions: 'curve-plot:speed', lang: 'fr' })}`,
  '?tag=subdivision-curve&scheme=b-spline&companions=curve-exercise:nodes&question=Which%3F&tolerance=0.1',
];

export const BUILDER_ADDRESSES = [
  '?tag=deboor-spline&points=0,0+1,4+2,5+3,0&degree=2&show=hull&caption=Mine&companions=curve-table&data=basis',
  '#tag=piecewise-bezier&path=M0+0+Q1+2+2+0&lang=de',
  `?${new URLSearchParams({ html: WITH_CHILDREN, companions: 'curve-exercise', ask: 'point', question: 'Where?' })}`,
];

/** The markup, what the browser hands back, and why: a state that it stored, or a submitted value. */
export const FORM_STATES = [
  [tag('bezier-curve', `name="p" points="${C}"`), '{"points":[[0,0],[1,1]],"weights":[1,2]}', 'restore'],
  [tag('bezier-curve', `name="p" points="${C}"`), '[[5,5],[6,7]]', 'autocomplete'],
  [tag('bezier-curve', 'name="p" drawable'), '{"points":[]}', 'restore'],
  [
    tag('bezier-curve', 'name="p" points="[0 1 2; 0 4 5]" points-in="columns"'),
    '{"points":[[0,0],[1,3],[2,5]]}',
    'restore',
  ],
  [
    tag('deboor-spline', `name="p" points="${C}" closed locked="3"`),
    '{"points":[[0,0],[1,4],[2,5],[3,0]],"knots":[0,0,0,1,2,2,2],"degree":2,"closed":false,"locked":[1]}',
    'restore',
  ],
  [
    tag('interpolating-spline', 'name="p" method="hermite"'),
    '{"points":[[0,0],[2,1]],"closed":false,"tangents":[[1,0],[0,3]]}',
    'restore',
  ],
  [
    tag('interpolating-spline', `name="p" points="${C}" start-derivative="1,1" end-derivative="0,1"`),
    '{"points":[[0,0],[1,4],[2,5],[3,1]],"closed":false,"startDerivative":[2,1],"endDerivative":[0,3]}',
    'restore',
  ],
  [
    tag('bezier-curve', `name="p" points="${C}" point-labels="A B C D" drawable`),
    '{"points":[[0,0],[2,5],[3,0]],"pointLabels":["A","C","D"],"version":2,"over":{"points":[[0,0],[1,4],[2,5],[3,0]],"pointLabels":["A","B","C","D"]}}',
    'restore',
  ],
  [
    tag('bezier-curve', `name="p" points="${SEVEN}"`),
    '{"points":[[9,9],[1,4],[2,5],[3,0]],"version":2,"over":{"points":[[0,0],[1,4],[2,5],[3,0]]}}',
    'restore',
  ],
  [
    tag('bezier-curve', `points="${C}"`, tag('deboor-spline', 'overlay name="p" points="0,0 1,1 2,0"')),
    '{"points":[[0,0],[1,3],[2,0]],"closed":false,"version":2,"over":{"points":[[0,0],[1,1],[2,0]],"closed":false}}',
    'restore',
  ],
  ...[
    '{"version":1,"text":"","cells":{"0,0":"1,5","0,1":"27/8"}}',
    '{"answer":"(1.5, 3.375)","score":1}',
  ].map((stored) => [
    tag('bezier-curve', `id="a" points="${C}"`) + tag('curve-exercise', 'for="a" name="q"'),
    stored,
    'restore',
  ]),
];

const GRID = 'points="0,0 0,4 4,4 4,0" snap="1" style="height: 260px"';
const UNDO = ['key', 'Control', 'z'];

/** Markup, and what a reader or a script does to it. A drag takes a handle to the middle between two others. */
export const EDITS = [
  [
    tag('bezier-curve', `id="a" ${GRID}`),
    ['drag', '#a', 1, 0, 2],
    ['key', 'ArrowLeft'],
    UNDO,
    UNDO,
    ['key', 'Control', 'y'],
    ['call', '#a', 'reset'],
    ['call', '#a', 'undo'],
  ],
  [
    tag('bezier-curve', `id="a" ${GRID} weights="1 2 2 1" locked="3" show="controls"`),
    ['button', '#a', 'Elevate degree'],
    ['focus', '#a', 'input'],
    ['key', 'ArrowRight'],
    ['button', '#a', 'More'],
    ['button', '#a', 'Reset'],
    ['call', '#a', 'undo'],
  ],
  [
    tag('decasteljau-steps', `id="a" ${GRID}`),
    ['button', '#a', 'Previous level'],
    ['set', '#a', 'points', C],
    ['set', '#a', 't', 0.1],
    ['call', '#a', 'undo'],
    ['call', '#a', 'reset'],
  ],
  [
    tag('deboor-spline', `id="a" ${GRID} drawable weights="1 2 3 4"`),
    ['call', '#a', 'insertKnot', 0.5],
    ['focus', '#a', '[part=handle]'],
    ['key', 'Enter'],
    ['key', 'Delete'],
    UNDO,
  ],
  [
    tag('bezier-curve', `id="a" ${GRID}`) +
      tag('decasteljau-steps', 'id="b" for="a" weights="1 2 3 4" snap="1" style="height: 260px"'),
    ['drag', '#b', 2, 1, 3],
    ['focus', '#b', 'input'],
    ['key', 'End'],
    ['call', '#a', 'elevateDegree'],
    ['call', '#b', 'undo'],
    ['call', '#a', 'undo'],
  ],
  [
    tag('deboor-spline', `id="a" points="${SEVEN}" style="height: 200px"`) +
      tag('basis-functions', 'id="b" for="a"') +
      tag('curve-table', 'id="c" for="a"'),
    ['focus', '#b', '[part=handle]'],
    ['key', 'ArrowRight'],
    ['type', '#c', '-1/2'],
    ['call', '#a', 'undo'],
    ['call', '#a', 'undo'],
  ],
  [
    tag('bezier-surface', 'id="a" show="controls"'),
    ['focus', '#a', 'input'],
    ['key', 'Home'],
    ['focus', '#a', '[role=application][tabindex]'],
    ['key', 'ArrowLeft'],
  ],
  [
    `<form id="f">${tag('piecewise-bezier', `id="a" name="p" ${GRID}`)}</form>`,
    ['drag', '#a', 1, 0, 2],
    ['call', '#f', 'reset'],
    ['call', '#a', 'undo'],
  ],
  [
    `<form>${tag(
      'bezier-curve',
      `id="a" ${GRID} sliders="weights:1"`,
      tag('deboor-spline', 'id="b" overlay name="p" points="1,1 2,3 3,1" knots="2 2 2 6 6 6" t="3" snap="1"'),
    )}</form>`,
    ['drag', '#a', 5, 4, 6],
    ['focus', '#a', 'input'],
    ['key', 'End'],
    ['set', '#b', 't', 5],
    ['call', '#b', 'undo'],
    ['call', '#a', 'reset'],
  ],
];

/** Command lines that print numbers. Between them they use every option. */
export const COMMANDS = [
  ['bezier-subdivision', '--points', '0,0 2,4 4,0', '--depth=1', '--data', 'nodes'],
  ['bezier-curve', '--points-file', '-', '--weights', '1 2 1', '--data', 'points', '-f', 'csv'],
  ['deboor-spline', '--closed', '--points', C, '--degree', '2', '--data', 'segments', '--format', 'matlab'],
  ['decasteljau-steps', '--t', '0.25', '--id', 'a', '--readonly', '--data', 'construction', '-o', '-'],
  ['bezier-surface', '--u', '0', '--v', '1', '--data', 'basis', '--output', '-'],
  ['interpolating-spline', '--points', '0,0 2,4', '--data', 'coefficients'],
  ['subdivision-curve', '--depth', '1', '--lang', 'de', '--data', 'nodes', '--format', 'numpy'],
  ['piecewise-bezier', '--path', 'M0 0 Q1 2 2 0', '--data', 'segments'],
];

export const PICTURES = {
  steps: ['decasteljau-steps', { points: C, t: 0.4 }],
  layers: ['bezier-curve', { t: 0.3, show: 'hull bounds tangent normal curvature grid axes' }],
  spline: ['deboor-spline', { show: 'construction point' }],
  joints: ['piecewise-bezier', {}],
  subdivision: ['bezier-subdivision', { depth: 2 }],
  hermite: ['interpolating-spline', { method: 'hermite', show: 'bezier-points' }],
  space: ['bezier-curve', { points: '0,0,0 1,4,1 4,5,3 5,0,2', show: 'grid' }],
  surface: ['bezier-surface', { resolution: 3, u: 0.3 }],
};
