import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../../test/numbers.js';
import { InputError } from '../../notation/input-error.js';
import { readPoints, readPointsAndNet } from '../../notation/read.js';
import './index.js';

const realInputs = JSON.parse(readFileSync('test/reference/real-inputs.json', 'utf8'));
const check = seeded(1962, 150);
const chunks = (list, size) => list.flatMap((_, i) => (i % size ? [] : [list.slice(i, i + size)]));

const RESAVED = {
  'as it is': (text) => text,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with a byte-order mark and blank lines around it': (text) => `\ufeff\n${text}\n\n`,
  'with spaces at the ends of lines': (text) => text.replace(/$/gm, '  '),
};

describe('inputs from real courses', () => {
  for (const { name, text, points, error, attributes } of realInputs) {
    // Those with other attributes are tried on their figures.
    if (attributes) continue;
    it(name, () => {
      for (const [how, resave] of Object.entries(RESAVED)) {
        const read = () => readPoints(resave(text));
        if (points) expect(read(), how).to.eql(points);
        else expect(read, how).to.throw(InputError, how.includes('blank lines') ? '' : error);
      }
    });
  }
});

describe('the layouts of course files', () => {
  const coordinate = fc.integer({ min: -9999, max: 9999 }).map((value) => value / 8 + 0);
  const pointsOf = (count, size) =>
    fc.array(fc.array(coordinate, { minLength: size, maxLength: size }), {
      minLength: count,
      maxLength: count,
    });
  const side = fc.integer({ min: 2, max: 5 });
  const nets = (patches) =>
    fc
      .record({ patches, rows: side, columns: side })
      .chain((net) => fc.tuple(fc.constant(net), pointsOf(net.patches * net.rows * net.columns, 3)));
  const polygons = fc
    .tuple(fc.integer({ min: 2, max: 12 }), fc.constantFrom(2, 3))
    .chain((size) => pointsOf(...size));

  it('reads a row of a net in each line, whatever sets its points apart', () => {
    const separators = fc.constantFrom(
      [',', ' '],
      [',', ';'],
      [' ', '; '],
      [' ', '\t'],
      [' ', ' '.repeat(12)],
      ['\t', '\t\t'],
    );
    check(nets(fc.constant(1)), separators, ([net, points], [inner, outer]) => {
      const lines = chunks(points, net.columns).map((row) =>
        row.map((point) => point.join(inner)).join(outer),
      );
      const found = readPointsAndNet(lines.join('\n'));
      expect(found.points).to.eql(points);
      expect(found.net).to.eql(Number.isInteger(Math.sqrt(points.length)) ? undefined : net);
    });
  });

  it('reads a matrix in columns of one width as a matrix', () => {
    const pads = fc.constantFrom('padStart', 'padEnd');
    check(polygons, pads, (points, pad) => {
      fc.pre(points.length > 3);
      const lines = points[0].map((_, axis) => points.map((point) => String(point[axis])[pad](10)).join(''));
      expect(readPoints(lines.join('\n'))).to.eql(points);
    });
  });

  it('reads points after their count or their degree, in any delimiter', () => {
    check(polygons, fc.nat(1), fc.constantFrom(' ', ',', ';', '\t'), (points, less, delimiter) => {
      const lines = [points.length - less, ...points.map((point) => point.join(delimiter))];
      expect(readPoints(lines.join('\n'))).to.eql(points);
    });
  });

  it('reads patches after their degrees', () => {
    check(nets(fc.integer({ min: 1, max: 3 })), ([net, points]) => {
      const patches = chunks(points, net.rows * net.columns).flatMap((patch) => [
        [net.rows - 1, net.columns - 1],
        ...patch,
      ]);
      const text = [[net.patches], ...patches].map((line) => line.join(' ')).join('\r\n');
      expect(readPointsAndNet(text)).to.eql({ points, net });
    });
  });

  it('reads bicubic patches in blocks, with or without their count', () => {
    check(
      fc.integer({ min: 2, max: 4 }).chain((count) => pointsOf(16 * count, 3)),
      fc.boolean(),
      (points, counted) => {
        const lines = chunks(points, 4).map((row) => row.map((point) => point.join(' ')).join('   '));
        const blocks = chunks(lines, 4).map((block) => block.join('\n'));
        const net = { patches: blocks.length, rows: 4, columns: 4 };
        expect(readPointsAndNet((counted ? `${blocks.length}\n` : '') + blocks.join('\n\n'))).to.eql({
          points,
          net,
        });
      },
    );
  });

  it('reads a net from nested lists', () => {
    check(nets(fc.constant(1)), ([net, points]) => {
      const rows = chunks(points, net.columns);
      fc.pre(String(rows[0].at(-1)) !== String(rows[1][0]));
      expect(readPointsAndNet(JSON.stringify(rows))).to.eql({ points, net });
    });
  });

  it('reads a display in blocks of any width, with a scale factor', () => {
    check(polygons, fc.integer({ min: 1, max: 5 }), (points, width) => {
      fc.pre(points.length > 3);
      const blocks = chunks(points, width).map((block, i) => {
        const [first, last] = [i * width + 1, i * width + block.length];
        const rows = block[0].map((_, axis) =>
          block.map((point) => (point[axis] / 1000).toFixed(6)).join('  '),
        );
        return [first === last ? `Column ${first}` : `Columns ${first} through ${last}`, ...rows].join('\n');
      });
      expect(readPoints(['P =', '1.0e+03 *', ...blocks].join('\n\n'))).to.eql(points);
    });
  });

  for (const names of [
    'XP YP ZP',
    'xv yv zv',
    'ctrlX ctrlY ctrlZ',
    'xcoords ycoords zcoords',
    'x_pts y_pts z_pts',
  ]) {
    it(`reads lists and columns named ${names}, in any order`, () => {
      check(polygons, (points) => {
        const axes = points[0].map((_, axis) => axis).reverse();
        const name = (axis) => names.split(' ')[axis];
        const lists = axes.map((axis) => `${name(axis)} = [${points.map((point) => point[axis])}];`);
        const table = [axes.map(name), ...points.map((point) => point.toReversed())];
        expect(readPoints(lists.join('\n'))).to.eql(points);
        expect(readPoints(table.join('\n'))).to.eql(points);
      });
    });
  }
});

describe('what other programs print, and people type', () => {
  const ARCH = [[0, 0], [1, 2], [3, 2], [4, 0]]; // prettier-ignore
  const ROWS = '\n0 0\n1 2\n3 2\n4 0';
  const WEIGHTED = '\n0 0 1\n1 2 1\n3 2 1\n4 0 1';
  const texts = [
    ...[
      '# y up, x right',
      'n = 4',
      'degree = 3',
      'T =\n  4×2 table\n x y\n _ _',
      'P =\n  4×2 single matrix',
    ].map((head) => head + ROWS),
    ...[
      '! x y w',
      '; x y w',
      '# each line: x y weight',
      '# points (x y w)',
      '/* x y w */',
      'x y w\nm m -',
    ].map((head) => head + WEIGHTED),
    '# first x then y\n0 1 3 4\n0 2 2 0',
    ' 0.0  1.00   3.0  4.0\n 0.0  2.0   +2.0  0.0',
    'color,x,y\n#ff0000,0,0\nred,1,2\nred,3,2\nred,4,0',
    '  V1 V2\n1 0 0\n2 1 2\n3 3 2\n4 4 0',
    '"","V1","V2"\n"1",0,0\n"2",1,2\n"3",3,2\n"4",4,0',
    '   x  y\nP0 0 0\nP1 1 2\nP2 3 2\nP3 4 0',
    'M0 = (0,0), M1 = (1,2), M2(3,2), M3(4;0)',
    'X=0 Y=0\nX=1 Y=2\nX=3 Y=2\nX=4 Y=0',
    '| x | 0 | 1 | 3 | 4 |\n|---|---|---|---|---|\n| y | 0 | 2 | 2 | 0 |',
  ];
  for (const text of texts) it(JSON.stringify(text), () => expect(readPoints(text)).to.eql(ARCH));
});

describe('what is wrong with a file', () => {
  // prettier-ignore
  const cases = {
    'a bad number after comments and blank lines': ['# one\r\n\r\n0 0\r\n1 x4\r\n', /^line 4: .*"x4"/],
    'a bad number after a cell of two lines': ['name,x,y\n"a\nb",0,0\nc,1,?', /^line 4: .*"\?"/],
    'a bad number after a continued line': ['[0 1 ...\n 2; 0 o 5]', /^line 2: .*"o"/],
    'a short row': ['0 0 0\n1 4\n2 5 1', /^line 2: "1 4" has 2 numbers, but others have 3/],
    'a long first row': ['0 0 0\n1 4\n2 5', /^line 1: "0 0 0" has 3 numbers/],
    'an open bracket': ['[[0, 0],\n [1, 4,\n [2, 5]', /^line 2: .*never closed/],
    'an empty cell': ['0;1;\n1;;2', /^line 1: .*empty cell/],
    'an empty y beside decimal commas': ['x;y\n0,5;\n4,5;', /^line 2: .*has no y/],
    'a row of missing values under the header': ['x,y\nNA,NA\n0,0', /^line 2: .*"NA"/],
    'a list of x alone': ['x = [0 1 3 4]', /"x" is the only coordinate/],
    'lists of unlike lengths': ['XP = [0 1 3]\nYP = [0 2]', /^line 2: "YP" has 2 numbers, but "XP" has 3/],
    'a short patch': ['2\n1 1\n0 0 0\n1 0 1\n0 1 1\n1 1\n0 0 0\n1 0 1\n0 1 1\n1 1 0', /^line 2: .*need 4 points/],
    'a missing patch': ['2\n1 1\n0 0 0\n1 0 1\n0 1 1\n1 1 0', /^line 1: .*holds 1/],
    'a missing block': ['Columns 1 through 2\n0 1\n0 4\nColumn 4\n3\n0', /^line 4: .*"Column 4"/],
    'a second curve': ['{"a": [[0, 0], [1, 4]],\n "b": [[2, 5], [3, 0]]}', /^line 2: .*second list/],
    'a number beside the points': ['{"scale": 2, "points": [[0, 0], [1, 4]]}', /"scale" has numbers/],
    'a point that is words': ['{"p0": [0, 0], "p1": "n/a", "p2": [2, 5]}', /"n\/a"/],
    'faces after vertices': ['v 0 0 0\nv 1 4 0\nf 1 2 1', /^line 3: /],
    'homogeneous points': ['0 0 0 1   1 2 1 1\n3 2 1 1   4 0 1 1', /has 4 numbers.*weights/],
    'gaps in some lines only': ['0 0   1 2\n3 2 4 0', /points that gaps set apart, or a row of a matrix/],
    'pairs or decimal commas': ['0,0; 1,2;\n3,2; 4,0;', /one number or a point/],
    'pairs or thousands': ['1 234;5 678\n2 345;6 789', /one number or a point/],
    'a title that looks like a row': ['E 387\n0 0\n1 4', /start it with #/],
    'an easing with three numbers': ['cubic-bezier(0, 1, 1)', /four numbers/],
    'a path with a transform': ['<path transform="scale(2)" d="M0 0 L1 4"/>', /transform/],
    'an error in German': ['x;y\n0;0\n#NV;2\n3;2', /^line 3: /],
    'a column too narrow': ['x\ty\n0\t0\n#####\t2\n3\t2', /^line 3: /],
    'a first row without its x': [',3\n1,2\n3,2\n4,0', /^line 1: /],
    'a negative in brackets': ['x,y\n0,0\n(1.5),2', /^line 3: .*negative/],
    'a short point between gaps': ['0 0 0   1 0   2 0 0', /"1 0" has 2 numbers/],
    'a short point in a patch': ['1\n1 1\n0 0 0\n1 0\n0 1 1\n1 1 0', /^line 4: /],
    'pairs or decimal commas under a header': ['# x y\n0,0 1,2\n3,2 4,0', /one number or a point/],
    'points called X and Y': ['W = (0,0), X = (1,2), Y = (3,2)', /points or lists/],
    'an arc': ['M0 0 A1 1 0 0 1 2 0', /arc.*piecewise-bezier as its path/],
  };
  for (const [name, [text, message]] of Object.entries(cases)) {
    it(name, () => expect(() => readPoints(text)).to.throw(InputError, message));
  }

  it('is told without a line for a text of one line', () => {
    expect(() => readPoints('\n  0,0 1,x\n')).to.throw(InputError, /^cannot read "x"/);
  });
});
