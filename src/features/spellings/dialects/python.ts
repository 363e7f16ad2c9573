// Python, NumPy and PyTorch. Their `np.sqrt(2)` and `np.float64(1)` are expressions.
import type { Rule } from '../rule.js';

export const python: Rule[] = [
  {
    name: 'an import',
    noise: /^(?:import [a-z][\w.]*(?: as \w+)?|from [\w.]+ import [a-z*][\w, ]*) *$/,
    example: 'import numpy as np\nP = np.array([[0, 0], [1, 4], [2, 5]])\nimport math',
  },
  {
    name: 'a function that makes an array',
    token: 'opener',
    pattern: /(?:\w{1,20}\.)?(?:array|asarray|matrix|tensor|list|vstack|DataFrame)[([{]/i,
    example: 'np.array([[0, 0], [1, 4], [2, 5]])',
  },
  {
    name: 'a function that sets columns side by side',
    token: 'columns',
    pattern: /(?:np|numpy)\.(?:column_stack\(|c_\[)/,
    example: 'np.column_stack(([0, 1, 2], [0, 4, 5]))',
  },
  {
    name: 'the type of an array',
    noise: /dtype *= *['"]?[\w.]+['"]?/,
    example: 'array([[0., 0.], [1., 4.], [2., 5.]], dtype=float32)',
  },
  {
    name: 'the property T',
    token: 'transpose',
    pattern: /\.T\b/,
    example: 'np.array([[0, 1, 2], [0, 4, 5]]).T',
  },
];
