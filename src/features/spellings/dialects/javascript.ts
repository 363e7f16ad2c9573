// JSON, JavaScript, and the languages that look like C.
import type { Rule } from '../rule.js';

export const javascript: Rule[] = [
  {
    name: 'a value in quotes',
    token: 'string',
    pattern: /"(?:[^"\\\n]|\\.){0,1000}"|'[^'\n]{0,1000}'/,
    example: `[["0", "0"], ["1", "4"], ['2', '5']]`,
  },
  {
    name: 'a word that declares or constructs',
    token: 'space',
    pattern: /(?:export|const|let|var|new|static|float|double|GLfloat)(?=\s)/,
    example: 'const p = [new Array(0, 0), [1, 4], [2, 5]];',
  },
  {
    name: 'a constructor of points',
    token: 'opener',
    pattern: /(?:\w{1,20}\.)?(?:point|vec|vector)(?:[23][df]?)? ?[([{]/i,
    example: '[THREE.Vector2(0, 0), Vector (1, 4), vec2(2, 5)]',
  },
  {
    name: 'the angle brackets in which Blender prints a vector',
    noise: /<(?=Vector \()|(?<=<Vector \([^()]{1,99}\))>/,
    example: '<Vector (0.0, 0.0)>\n<Vector (1.0, 4.0)>\n<Vector (2.0, 5.0)>',
  },
];
