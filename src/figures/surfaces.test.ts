import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { figure, move, plotOf } from '../../test/figures.js';
import { coordinate, expectClose, gap, parameter, seeded, SURFACE_TAGS } from '../../test/numbers.js';
import { write } from '../model/store/write.js';
import { tessellationOf } from '../plot/surface/faces.js';
import { figureOf } from '../standalone.js';
import { renderOBJ, renderSVG, renderTikZ } from '../static.js';

const forAll = seeded(20261225, 30);
const inSpace = (count) =>
  fc.array(fc.tuple(coordinate, coordinate, coordinate), { minLength: count, maxLength: count });
const mapOf = (tag, attributes) => figureOf(tag, attributes).shape.map;
const meshOf = (attributes) => tessellationOf(figureOf('subdivision-surface', attributes)).mesh();

const W = Math.SQRT1_2;
const CIRCLE = {
  points: [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1], [1, 0]],
  weights: [1, W, 1, W, 1, W, 1, W, 1],
  knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
}; // prettier-ignore
const TORUS = { ...CIRCLE, points: CIRCLE.points.map(([x, y]) => [3 + x, y]) };
const SPHERE = { points: '0,-1 1,-1 1,0 1,1 0,1', weights: [1, W, 1, W, 1], knots: '0 0 0 1 1 2 2 2' };

/** Squares on a net of `side` × `side` points. */
const gridFaces = (side, closed = false) =>
  Array.from({ length: (side - !closed) ** 2 }, (_, k) => {
    const [i, j] = [k % (side - !closed), Math.floor(k / (side - !closed))];
    return [[0, 0], [1, 0], [1, 1], [0, 1]].map(([a, b]) => ((j + b) % side) * side + ((i + a) % side)); // prettier-ignore
  });
const halved = (faces) => faces.flatMap(([a, b, c, d]) => (d === undefined ? [[a, b, c]] : [[a, b, c], [a, c, d]])); // prettier-ignore

describe('an exact surface', () => {
  it('is a cylinder, from a NURBS circle in each row', () => {
    const map = mapOf('deboor-surface', {
      points: [0, 2].flatMap((z) => CIRCLE.points.map((point) => [...point, z])),
      columns: 9,
      weights: [...CIRCLE.weights, ...CIRCLE.weights],
      'knots-u': CIRCLE.knots,
    });
    forAll(parameter, parameter, (u, v) => {
      const [x, y, z] = map.pointAt(4 * u, v);
      expectClose([Math.hypot(x, y), z], [1, 2 * v], 1e-14);
      expectClose(map.normalAt(4 * u, v), [x, y, 0], 1e-12);
    });
  });

  it('is a torus, from a revolved circle', () => {
    const map = mapOf('revolved-surface', TORUS);
    forAll(parameter, parameter, (u, v) => {
      const [x, y, z] = map.pointAt(4 * u, v);
      const [cos, sin] = [Math.cos(2 * Math.PI * v), Math.sin(2 * Math.PI * v)];
      expectClose(gap([x, y, z], [3 * cos, 3 * sin, 0]), 1, 1e-14);
      expectClose(map.normalAt(4 * u, v), [x - 3 * cos, y - 3 * sin, z], 1e-12);
    });
  });

  it('has a normal at its poles, and so has every face there', () => {
    const sphere = figureOf('revolved-surface', SPHERE);
    for (const [u, z] of [[0, -1], [2, 1]]) expectClose(sphere.shape.map.normalAt(u, 0.3), [0, 0, z], 1e-9); // prettier-ignore
    for (const { corners, normal } of tessellationOf(sphere).faces)
      expect(gap(normal, corners[0])).to.be.below(0.2);
  });

  it('is a plane, from a triangle whose points are evenly spaced on one', () => {
    const map = mapOf('bezier-triangle', { points: '0,0,0 1,0,1 2,0,2  0,1,3 1,1,4  0,2,6' });
    forAll(parameter, parameter, (a, b) => {
      const [u, v] = map.within(a, b);
      expect(u + v).to.be.at.most(1 + 1e-15);
      expectClose(map.pointAt(u, v), [2 * u, 2 * v, 2 * u + 6 * v]);
      expectClose(map.levelsAt(u, v).at(-1), [map.pointAt(u, v)]);
    });
  });
});

describe('refinement', () => {
  const MESHES = {
    pyramid: [5, [[3, 2, 1, 0], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]], 2],
    sheet: [16, gridFaces(4), 1],
    ring: [16, gridFaces(4).toSpliced(4, 1), 0],
    torus: [16, gridFaces(4, true), 0],
  }; // prettier-ignore

  for (const scheme of ['catmull-clark', 'loop', 'doo-sabin'])
    for (const [name, [count, given, characteristic]] of Object.entries(MESHES))
      it(`by ${scheme} keeps the Euler characteristic of a ${name}, and knows its size beforehand`, () => {
        const faces = scheme === 'loop' ? halved(given) : given;
        const [points] = fc.sample(inSpace(count), { seed: 1, numRuns: 1 });
        for (const depth of [1, 2, 3]) {
          const refined = figureOf('subdivision-surface', { points, faces, scheme, depth });
          const mesh = tessellationOf(refined).mesh();
          const edges = new Set(
            mesh.faces.flatMap((face) => face.map((a, i) => String([a, face.at(i - 1)].sort()))),
          );
          expect(mesh.vertices.length - edges.size + mesh.faces.length).to.equal(characteristic);
          expect(refined.shape.topology.countAt(depth)).to.equal(mesh.faces.length);
        }
      });

  it("of a regular mesh by Catmull-Clark is the bicubic B-spline's", () => {
    const masks = [[0, 0.5, 0.5], [1 / 8, 6 / 8, 1 / 8]]; // prettier-ignore
    forAll(inSpace(16), (points) => {
      const { vertices } = meshOf({ points, faces: gridFaces(4, true), depth: 1 });
      expect(vertices).to.have.length(64);
      for (let at = 0; at < 16; at++)
        for (const [across, down] of masks.flatMap((a) => masks.map((b) => [a, b]))) {
          const expected = [0, 0, 0];
          for (let k = 0; k < 9; k++) {
            const [i, j] = [k % 3, Math.floor(k / 3)];
            const source = points[(((at >> 2) + j) % 4) * 4 + ((at + i) % 4)];
            source.forEach((x, axis) => (expected[axis] += across[i] * down[j] * x));
          }
          expect(Math.min(...vertices.map((vertex) => gap(vertex, expected)))).to.be.below(1e-12);
        }
    });
  });

  it('past the limit is refused with the deepest that works', () =>
    // 6 · 4⁷ is 98,304.
    expect(() => figureOf('subdivision-surface', { depth: 99 })).to.throw(
      /^depth: .*100,000 faces. Use at most 7/,
    ));

  for (const [attributes, words] of [
    [{ faces: '0 1 2; 0 1 3; 1 0 4' }, /^faces: the edge from 0 to 1 .*face 1, face 2, face 3/],
    [{ faces: '0 1 2; 2 1 8' }, /^faces: face 2: "8" is no index of 8 points/],
    [{ faces: '0 1 2.5' }, /^faces: face 1: "2.5"/],
    [{ faces: '0 1 3 2', scheme: 'loop' }, /^faces: face 1 has 4 corners.*only triangles/],
    [{ points: '0,0,0 1,0,0 0,1,0' }, /^faces: is missing/],
    [{ obj: 'v 0 0 0\nv 1 0 0\nv 0 1 0\n\nf 1 2 4' }, /^obj: line 5: "4" is no index of 3 points/],
    [{ obj: 'v 0 0\n' }, /^obj: line 1: cannot read "v 0 0"/],
    [{ obj: 'cube.obj' }, /^obj: line 1: "cube.obj"/],
    [{ obj: `${'v 0 0 0\n'.repeat(5)}f 1 2 3\nf 1 2 4\nf 1 2 5` }, /^obj: .*line 6, line 7, line 8/],
  ])
    it(`names what is wrong with ${JSON.stringify(attributes)}`, () =>
      expect(() => figureOf('subdivision-surface', attributes)).to.throw(words));
});

describe('an OBJ file', () => {
  const TETRAHEDRON = { vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], faces: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]] }; // prettier-ignore
  const VERTICES = 'v 0 0 0\nv 1.000000 0 0\nv 0 1e0 0 0.5 0.5 0.5\nv\t0 0 1\n';
  for (const [style, obj] of Object.entries({
    Blender: `# Blender 4.2\nmtllib a.mtl\no Körper\n${VERTICES}vt 0 0\nvn 0 0 1\ns off\nusemtl M\nf 1/1/1 3/1/1 2/1/1\nf 1//1 2//1 4//1\nf 2/1 3/1 4/1\nf 3 1 4`,
    'negative indices and CRLF':
      `\ufeff${VERTICES}g one\nf -4 -2 -3 # the floor\nf -4 -3 -1\ng two\nf -3 -2 \\\n -1\nf -2 -4 -1\n`.replaceAll(
        '\n',
        '\r\n',
      ),
    'one line': 'v 0 0 0 v 1 0 0 v 0 1 0 v 0 0 1 f 1 3 2 f 1 2 4 f 2 3 4 f 3 1 4',
  }))
    it(`is read: ${style}`, () => expect(meshOf({ obj, depth: 0 })).to.eql(TETRAHEDRON));

  const ring = (z, radius) => [[1, 0], [0, 1], [-1, 0], [0, -1]].map(([x, y]) => [radius * x, radius * y, z]); // prettier-ignore
  const TUBE = [ring(0, 4), ring(1, 3), ring(0, 2), ring(-1, 3)];
  for (const [name, tag, attributes, volume] of [
    ['sphere', 'revolved-surface', SPHERE, (4 * Math.PI) / 3],
    ['sphere that is turned backwards', 'revolved-surface', { ...SPHERE, angle: -360 }, (4 * Math.PI) / 3],
    ['torus', 'revolved-surface', TORUS, 6 * Math.PI ** 2],
    ['B-spline torus', 'deboor-surface', { points: TUBE.toReversed().flat(), closedU: true, closedV: true }],
    [
      'cube with one face the wrong way',
      'subdivision-surface',
      { faces: '1 3 2 0; 4 5 7 6; 0 1 5 4; 1 3 7 5; 3 2 6 7; 2 0 4 6', depth: 0 },
      8,
    ],
    ['cube under Doo-Sabin', 'subdivision-surface', { scheme: 'doo-sabin' }],
    [
      'cushion of two patches',
      'bezier-surface',
      {
        patches: 2,
        points: [1, -1].flatMap((z) =>
          Array.from({ length: 9 }, (_, i) => [i % 3, Math.floor(i / 3), i === 4 ? 9 * z : 0]),
        ),
      },
      8,
    ],
  ])
    // prettier-ignore
    it(`of a ${name} is watertight and looks outwards, as three.js reads it`, () => {
      const text = renderOBJ(tag, attributes);
      const { position } = new OBJLoader().parse(text).children[0].geometry.attributes;
      const corner = (i) => [position.getX(i), position.getY(i), position.getZ(i)];
      const [sides, vertices] = [new Map(), new Set()];
      let inside = 0;
      for (let i = 0; i < position.count; i += 3) {
        const [a, b, c] = [i, i + 1, i + 2].map(corner);
        for (const k of [0, 1, 2]) inside += (a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3])) / 6;
        for (const [from, to] of [[a, b], [b, c], [c, a]]) {
          vertices.add(String(from));
          sides.set(`${from} ${to}`, (sides.get(`${from} ${to}`) ?? 0) + 1);
        }
      }
      for (const [side, count] of sides) expect([count, sides.get(side.split(' ').reverse().join(' '))], side).to.eql([1, 1]);
      expect(text.match(/^v /gm)).to.have.length(vertices.size);
      expect(inside).to.be.above(0);
      if (volume) expect(inside / volume).to.be.closeTo(1, 0.02);
    });
});

describe('the faces of a surface', () => {
  const sheet = Array.from({ length: 100 }, (_, i) => [i % 10, Math.floor(i / 10), i % 3]);
  for (const [tag, values] of [
    ['deboor-surface', { points: sheet }],
    ['subdivision-surface', { points: sheet, faces: gridFaces(10) }],
    ['revolved-surface', { points: sheet.slice(0, 12).map((_, i) => [1 + (i % 3), i]) }],
  ])
    it(`stay as a ${tag} turns, and under a drag where the point does not reach`, () => {
      const surface = figure(tag, values);
      const before = new Set(tessellationOf(surface).faces);
      const shareKept = () =>
        tessellationOf(surface).faces.filter((face) => before.has(face)).length / before.size;
      write(surface, 'script', { azimuth: 80 });
      expect(shareKept()).to.equal(1);
      move(surface, 0, surface.points[0].with(0, 0.5));
      expect(shareKept()).to.be.within(0.85, 0.999);
      const corners = (one) => tessellationOf(one).faces.map((face) => face.corners);
      expect(corners(surface)).to.eql(corners(figure(tag, { ...values, points: surface.points })));
    });

  it('hide those of another by depth, whichever comes first', () => {
    // Two planes that cross along x = 0, seen from above: on each side another is on top.
    const plane = (slope, color) => ({ points: [[-1, -1], [1, -1], [-1, 1], [1, 1]].map(([x, y]) => [x, y, slope * x]), color }); // prettier-ignore
    for (const resolution of [1, 3, 12]) {
      const top = figureOf('bezier-surface', { ...plane(1, 'red'), azimuth: 0, elevation: 90, resolution }, [
        { tag: 'bezier-surface', attributes: { ...plane(-1, 'green'), overlay: true, resolution } },
      ]);
      const { width, height, paths } = plotOf(top).stillScene();
      const covers = (corners, x, y) =>
        corners.every(([ax, ay], i) => {
          const [bx, by] = corners[(i + 1) % corners.length];
          return (bx - ax) * (y - ay) >= (by - ay) * (x - ax);
        });
      const inkAt = (x) =>
        paths.findLast(
          ({ layer, runs }) =>
            layer === 'mesh' && runs.some((run) => covers(run, width / 2 + x, height / 2 + 9)),
        ).ink;
      const [left, right] = [[-60, -4], [4, 60]].map((some) => new Set(some.map(inkAt))); // prettier-ignore
      expect([left.size, right.size, new Set([...left, ...right]).size]).to.eql([1, 1, 2]);
      expect([...right]).to.eql([
        plotOf(figureOf('bezier-surface', plane(1, 'red')))
          .stillScene()
          .paths.find(({ layer }) => layer === 'mesh').ink,
      ]);
    }
  });

  for (const tag of SURFACE_TAGS)
    it(`of a ${tag} reach SVG and TikZ in many shades, none of them black`, () => {
      const fills = new Set(
        renderSVG(tag)
          .match(/(?<=fill="#)\w{6}/g)
          .filter((fill) => !/^(..)\1\1$/.test(fill)),
      );
      expect(fills.size).to.be.above(12);
      for (const fill of fills) expect(parseInt(fill.slice(4), 16), fill).to.be.above(80);
      expect(renderTikZ(tag)).to.contain('fill=').and.not.contain('NaN');
    });
});
