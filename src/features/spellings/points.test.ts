import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { InputError } from '../../notation/input-error.js';
import { readPoints } from '../../notation/read.js';
import './index.js';

const reference = JSON.parse(readFileSync('test/reference/point-spellings.json', 'utf8'));
const tex = String.raw;

function reads(points, spellings) {
  for (const [name, text] of Object.entries(spellings)) {
    it(`reads ${name}`, () => expect(readPoints(text)).to.eql(points));
  }
}

/** Each case is a text and a fragment of the message that it gets. */
function refuses(cases) {
  for (const [name, [text, fragment]] of Object.entries(cases)) {
    it(`refuses ${name}`, () => expect(() => readPoints(text)).to.throw(InputError, fragment));
  }
}

describe('readPoints', () => {
  describe('reference spellings', () => {
    for (const { name, text, points, error, 'points-in': pointsIn } of reference) {
      it(name, () => {
        const read = () => readPoints(text, pointsIn);
        // A figure puts the attribute's name in front of every message.
        if (error) expect(read).to.throw(InputError, error === 'points' ? '' : error);
        else expect(read()).to.eql(points);
      });
    }
  });

  describe('few points', () => {
    reads([], { nothing: '', 'white space': ' \n\t', 'an empty list': '[]', 'only a comment': '# none' });
    reads([[1, 2, 3]], { 'one triple': '1,2,3', 'one in JSON': '[[1,2,3]]', 'one column': '[1; 2; 3]' });
    reads([[0.5, 1]], { 'one pair of cells': '0,5\t1', 'one object': '{x: 0.5, y: 1, w: 2}' });
  });

  describe('named rows and other wrappers', () => {
    // prettier-ignore
    reads([[0, 0], [1, 4], [2, 5]], {
      'rows named by point': 'P0 0 0\nP1 1 4\nP2 2 5',
      'rows named by coordinate': 'y,0,4,5\nx,0,1,2',
      'a Julia matrix': '2×3 Matrix{Int64}:\n 0  1  2\n 0  4  5',
      'a Markdown table': '| x | y |\n|---|--:|\n| 0 | 0 |\n| 1 | 4 |\n| 2 | 5 |',
      'a code fence': '```matlab\n[0 1 2; 0 4 5]\n```',
      'a LaTeX array': tex`\left(\begin{array}{ccc}0&1&2\\0&4&5\end{array}\right)`,
      'angle brackets': '⟨0, 0⟩, ⟨1, 4⟩, ⟨2, 5⟩',
      constructors: '[new Vector2(0, 0), new Point(1, 4), vec2(2, 5)]',
      'a prompt and a typeset transpose': '>> P = [0 1 2; 0 4 5]’',
      'a trailing comma': '0,0 1,4 2,5,',
      'a sentence': '(0, 0), (1, 4) and (2, 5).',
    });
  });

  describe('programs', () => {
    // prettier-ignore
    reads([[0, 0], [1, 4], [2, 5]], {
      'MATLAB comments': '% net\n[0 0 % first\n 1 4\n 2 5]; % done',
      'a MATLAB transpose': "[0 1 2; 0 4 5]'",
      'a plain MATLAB transpose': "[0 0; 1 4; 2 5].'",
      'a MATLAB display': 'ans =\n\n   0   1   2\n   0   4   5\n',
      'a continuation with CRLF': '[0 1 ...\r\n 2; 0 4 5]',
      'points with their weights': 'points = [0 0; 1 4; 2 5];\nweights = [1 2 1];',
      'a dtype': 'array([[0., 0.],\n       [1., 4.],\n       [2., 5.]], dtype=float32)',
      'a NumPy transpose': 'np.array([[0, 1, 2], [0, 4, 5]]).T',
      'np.matrix': 'np.matrix([[0, 0], [1, 4], [2, 5]])',
      'a tensor': 'tensor([[0., 0.], [1., 4.], [2., 5.]], dtype=torch.float64)',
      'Python lists by name': 'ys = [0, 4, 5]\nxs = [0, 1, 2]',
      'a pandas frame': '   y  x\n0  0  0\n1  4  1\n2  5  2',
      'a pandas CSV': ',x,y\n0,0,0\n1,1,4\n2,2,5',
      'R vectors': 'x <- c(0, 1, 2)\ny <- c(0, 4, 5)',
      'an R matrix': '     [,1] [,2]\n[1,]    0    0\n[2,]    1    4\n[3,]    2    5',
      'an R frame': '"x" "y"\n"1" 0 0\n"2" 1 4\n"3" 2 5',
      'Mathematica exponents': '{{0, 0}, {1., 40.*^-1}, {2, 5}}',
      'a JavaScript constant': 'const controls = [[0, 0], // start\n [1, 4], [2, 5]];',
      'indented JSON': JSON.stringify([{ x: 0, y: 0 }, { x: 1, y: 4 }, { x: 2, y: 5 }], null, 2),
      'GeoGebra definitions': 'A = (0, 0)\nB = (1, 4)\nC = (2, 5)',
      'a LaTeX matrix': tex`\begin{bmatrix} 0 & 0 \\ 1 & \dfrac{8}{2} \\ 2 & 5 \\ \end{bmatrix}`,
      'LaTeX spacing': tex`\{\vec{b}_0 = (0,\,0),\quad (1,\;4),\ (2,5)\}`,
      'a TikZ path': tex`\draw[thick] (0,0) -- (1,4) -- (2,5);`,
      subscripts: 'P₀ = (0, 0), P₁(1, 4), P₂: (2, 5)',
      'labelled lines': 'x: 0, 1, 2\ny: 0, 4, 5',
      'other line ends': '0 0\r1 4\u20282 5',
    });
    // prettier-ignore
    reads([[0, 0, 0], [1, 4, -1]], {
      'triples by their spacing': '0,0,0, 1,4,-1',
      'triples by their lines': '[0, 0, 0,\n 1, 4, -1]',
      'a dash for a minus': '(0, 0, 0) (1, 4, –1)',
    });
    refuses({
      'a square display': ['ans =\n 0 1\n 2 3', 'points-in'],
      'a truncated array': ['[[0 0]\n ...\n [1 4]]', '...'],
      'a truncated list': ['[0 1 2 ... 7 8 9]', '...'],
      'an unnamed frame': ['   a  b\n0  0  0\n1  1  4', 'Name one column'],
      "R's column-major matrix": ['matrix(c(0,1,2,0,4,5), ncol=2)', 'cbind'],
      'a name on one line only': ['0,0\nS5 3,0', 'S5'],
      'decimal commas in LaTeX': [tex`\begin{pmatrix}0,5&1,5\\2,5&3,5\end{pmatrix}`, 'decimal sign'],
      'a relative TikZ point': ['(0,0) -- +(1,4)', '+'],
      'a TikZ cycle': ['(0,0) -- (1,4) -- cycle', 'cycle'],
      'points that may be coordinates': ['X = (0, 1), Y = (2, 3)', 'points or lists of coordinates'],
      'code after the points': ['x = [0 1]; y = [0 4];\nplot(x, y)', 'plot'],
      'unlike brackets': ['(0, 0]', 'brackets'],
      'a stray bracket': ['0,0 1,4)', 'brackets'],
      'a label with nothing after it': ['points =', 'points ='],
    });
  });

  describe('tables', () => {
    // prettier-ignore
    reads([[0.5, 0], [2, 3.5]], {
      weights: 'x,y,weight\n0.5,0,1\n2,3.5,2',
      'units and notes': 'X (mm),Y [mm],Note\n0.5,0,"a, b"\n2,3.5,',
      'a title above a header': 'Survey of 2 May 2024\nid\tpos_x\tpos_y\n7\t0.5\t0\n9\t2\t3.5',
      'a column headed #': '#,x,y\n1,0.5,0\n2,2,3.5',
      'two columns of any name': 'time,value\n0.5,0\n2,3.5',
      'a declared separator': 'sep=;\n0,5;0\n2;3,5',
      'quoted decimal commas': '"0,5","0"\n"2","3,5"',
      'empty cells and rows around it': ',0.5,0,,\n,2,3.5,,\n,,,,',
      'a count and decimal commas': '2\n0,5;0\n2;3,5',
      'a title that ends in a number': 'NACA 2412\n0.5 0\n2 3.5',
      'commas and tabs': '0.5,\t0\n2,\t3.5',
    });
    // prettier-ignore
    reads([[0, 0], [1, 4], [2, 5], [3, 0]], {
      'pairs between tabs': '0,0\t1,4\t2,5\t3,0',
      'a row for each coordinate': '0\t1\t2\t3\n0\t4\t5\t0',
    });
    refuses({
      'what may be thousands': ['1,234\t5\n2,345\t6', '"1,234" has an ambiguous comma'],
      'thousands in quotes': ['x,y\n"1,234.5",2', '1,234.5'],
      'thousands without quotes': ['x,y\n1,234.5,2', '1,234.5,2'],
      'thousands with points': ['1.234;0,5\n2;3', 'ambiguous'],
      'thousands with spaces': ['1 234;5\n2;3', '1 234'],
      'round thousands': ['1,000 2,000', '000'],
      'an empty cell': ['x,y\n0,\n1,4', '"0,"'],
      'an empty cell without a header': ['1,,3\n4,,6', '1,,3'],
      'an error cell': ['#N/A,1\n1,2', '#N/A'],
      percentages: ['10 %;20 %\n30 %;40 %', '10 %'],
      'a total': ['name,x,y\nA,1,2\nB,3,4\nTotal,4,6', 'Total'],
      'a bad first row as a title': ['NaN,4\n1,2', 'NaN'],
      'a mistyped first row as a title': ['S5 0\n1 2', 'S5'],
      'rows above the header': ['0,0\n1,4\nx,y\n2,5', '"x"'],
      'two x columns': ['x1,y1,x2,y2\n0,0,1,4', 'Name one column'],
      'three columns of other names': ['id,a,b\n1,0,0\n2,1,4', 'Name one column'],
      'a wrong count': ['3\n0 0\n1 4', 'neither the count nor the degree'],
    });
  });

  describe('expressions', () => {
    // prettier-ignore
    reads([[0, -1], [4, Math.SQRT2 / 2]], {
      pairs: '0,(1-2) 2^2,sqrt(2)/2',
      Python: '[(0, 1 - 2), (2 ** 2, np.sqrt(2) / 2)]',
      MATLAB: '[[0 1-2] [2*2 sqrt(2)/2]]',
      Mathematica: '{{0, Cos[Pi]}, {(1 + 1)^2, Sqrt[2]/2}}',
      LaTeX: tex`\left(0,\cos\left(\pi\right)\right),\left(2\cdot 2,\frac{\sqrt{2}}{2}\right)`,
      print: '(0, −1), (2², √2/2)',
      cells: 'x,y\n0,"min(-1,0)"\npow(2,2),sqrt(2)/2',
      'a first line that is no title': 'sin(0) cos(pi)\n4 sqrt(2)/2',
    });
    refuses({
      'a difference or two numbers': ['0,0 1-2 3,2', /"1-2".*\(1-2\).*1,-2/],
      'a loose sign': ['0 0 1 - 2 3', '"1 - 2"'],
      'a loose sign in a matrix': ['[0 0 1 - 2 3]', '"1 - 2"'],
      bullets: ['- 0 0\n- 1 4', '"- 0"'],
      'a product or two numbers': ['{{0, 0}, {2 Pi, 1}}', '"2 Pi"'],
      'a date in a cell': ['x,y\n2024-12-21,1', '2024-12-21'],
    });

    it('never takes numbers out of what is no expression', () => {
      const texts = '0:3|1..3|f(2)|2(3)|1//2|--1|0x10|1/2/3|1/2pi|sqrt(-1)|x[1]';
      for (const expression of [...texts.split('|'), tex`2\frac{1}{2}`]) {
        for (const text of [`${expression},1`, `[1 ${expression}]`, `(0, 0) (${expression}, 1)`]) {
          expect(() => readPoints(text), text).to.throw(InputError);
        }
      }
    });
  });

  describe('pointsIn', () => {
    const read = (text, pointsIn) => readPoints(text, pointsIn).join(' ');

    it('overrides the shape of a matrix or of nested lists', () => {
      expect(read('[0 1 2; 0 4 5]', 'rows')).to.equal('0,1,2 0,4,5');
      expect(read('[[0,1,2],[0,4,5]]', 'columns')).to.equal('0,0 1,4 2,5');
    });

    it('applies after a transpose', () => expect(read("[0 1; 2 3]'", 'rows')).to.equal('0,2 1,3'));

    it('leaves pairs, tuples, bare lines and named coordinates alone', () => {
      for (const text of ['0,1 2,3', '(0,1) (2,3)', '0 1\n2 3', 'x = [0 2]; y = [1 3]']) {
        expect(read(text, 'columns')).to.equal('0,1 2,3');
      }
    });

    it('is refused where it would give four coordinates', () => {
      expect(() => read('[0 1 2 3; 0 4 5 0]', 'rows')).to.throw(InputError);
    });
  });

  describe('limits', () => {
    const nested = (depth) => `${'['.repeat(depth)}1,2${']'.repeat(depth)}`;

    it('takes what is just within them', () => {
      expect(readPoints('1,2 '.repeat(10_000))).to.have.length(10_000);
      expect(readPoints(nested(8))).to.eql([[1, 2]]);
      expect(readPoints('1e100,-1e100'.padEnd(1_000_000))).to.eql([[1e100, -1e100]]);
    });

    refuses({
      'too many points': ['1,2 '.repeat(10_001), '10,000'],
      'too deep brackets': [nested(9), '8'],
      'too long a text': [' '.repeat(1_000_001), '1 MB'],
      'too large a number': ['0,-2e100', '1e+100'],
      'a long word in a short message': ['x'.repeat(500), /^.{0,120}$/],
    });
  });
});
