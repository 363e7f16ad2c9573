const CUBIC = 'points="0,0 1,4 2,5 3,0"';

const following = (id, tag, attributes) =>
  `<bezier-curve id="${id}" ${CUBIC} t="0.4"></bezier-curve>\n<${tag} for="${id}"${attributes}></${tag}>`;

/** The example of each tag in the reference. */
export const EXAMPLES = {
  'bezier-curve': `<bezier-curve ${CUBIC} t="0.4" show="tangent hull"></bezier-curve>`,
  'decasteljau-steps': `<decasteljau-steps ${CUBIC} t="1/3" step="2"></decasteljau-steps>`,
  'deboor-spline': '<deboor-spline points="0,0 1,3 3,4 5,1 7,3" knots="0 0 0 0 1 3 3 3 3"></deboor-spline>',
  'bezier-subdivision': `<bezier-subdivision ${CUBIC} depth="2"></bezier-subdivision>`,
  'interpolating-spline':
    '<interpolating-spline points="0,0 1,2 3,3 4,1 6,2" spacing="chord" ends="not-a-knot"></interpolating-spline>',
  'piecewise-bezier':
    '<piecewise-bezier points="0,0 0,2 2,3 3,2 4,1 6,0 6,2" continuity="C1"></piecewise-bezier>',
  'bezier-surface':
    '<bezier-surface points="0,0,0 1,0,1 2,0,0  0,2,0 1,2,2 2,2,0" columns="3" u="0.3"></bezier-surface>',
  'basis-functions': '<basis-functions degree="2" knots="0 0 0 1 2 3 3 3"></basis-functions>',
  'curve-equations': following('arch', 'curve-equations', ' forms="bernstein matrix"'),
  'curve-table': following('bow', 'curve-table', ' data="construction"'),
  'curve-hodograph': following('path', 'curve-hodograph', ''),
};
