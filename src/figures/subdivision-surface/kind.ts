import { attribute } from '../../attributes/attribute.js';
import type { Reader, ShapeSettings } from '../../attributes/attribute.js';
import { problemWith } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import type { Faces } from '../../geometry/mesh.js';
import { same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { message } from '../../messages/message.js';
import type { FigureKind } from '../../model/kind.js';
import { unused } from '../../model/warnings.js';
import { InputError } from '../../notation/input-error.js';
import { depthStepper } from '../common/depth.js';
import { drawableWarnings, SURFACE_LAYERS, surfaceAttributes } from '../common/surface-kind.js';
import { labelsIfNamed } from '../common/named-points.js';
import * as errors from './errors.js';
import { checkFaces, faceList, placeOfFace } from './faces.js';
import { readOBJ } from './obj.js';
import { meshShape } from './shape.js';
import type { MeshShape } from './shape.js';
import { SCHEMES, Topology } from './topology.js';
import type { Scheme } from './topology.js';

/** Past this depth nothing more can be seen, so the stepper stops. */
const DEEPEST_STEP = 5;

const lastStepOf = ({ topology }: Partial<MeshShape>): number =>
  Math.min(topology?.deepest ?? 0, DEEPEST_STEP);

const objText: Reader<string> = {
  ...read.text(''),
  read(value, context) {
    const text = String(value);
    const warning = text.trim() && readOBJ(text).warning;
    if (warning) context?.warn?.(warning);
    return text.trim() && text;
  },
};

const attributes = {
  ...surfaceAttributes,
  faces: attribute(faceList, 'shape'),
  obj: attribute(objText, 'shape', { impliesPoints: true }),
  up: attribute(read.keyword('z', ['z', 'y']), 'drawing', { hasOtherDefaults: true }),
  scheme: attribute(read.keyword('catmull-clark', Object.keys(SCHEMES) as Scheme[]), 'shape'),
  depth: attribute(read.whole(2, 0), 'shape', {
    slider: (shape) => ({ min: 0, max: lastStepOf(shape as Partial<MeshShape>), whole: true }),
  }),
};
type Settings = ShapeSettings<typeof attributes>;

/** Bit `k` of a corner's index says whether it is high in coordinate `k`. */
const CUBE = [-1, 1].flatMap((z) => [-1, 1].flatMap((y) => [-1, 1].map((x) => [x, y, z])));
const SQUARES = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [1, 3, 7, 5], [3, 2, 6, 7], [2, 0, 4, 6]]; // prettier-ignore
const TRIANGLES = SQUARES.flatMap(([a, b, c, d]) => [[a, b, c], [a, c, d]]); // prettier-ignore

const NAMES: Record<Scheme, string> = {
  'catmull-clark': 'Catmull-Clark',
  loop: 'Loop',
  'doo-sabin': 'Doo-Sabin',
};

/** Eight points with no faces are the corners of the cube, wherever the reader has taken them. */
function facesOf({ obj, faces, scheme }: Settings, { length }: Polygon): Faces {
  if (obj) {
    const mesh = readOBJ(obj);
    if (length !== mesh.vertices.length)
      throw new InputError(errors.otherCount(length, mesh.vertices.length), 'points');
    return mesh.faces;
  }
  if (!faces && length !== CUBE.length) throw new InputError(errors.NEEDS_FACES, 'faces');
  return faces ?? (scheme === 'loop' ? TRIANGLES : SQUARES);
}

function topologyOf(settings: Settings, points: Polygon, earlier: Partial<MeshShape>): Topology {
  const [faces, { obj, scheme }] = [facesOf(settings, points), settings];
  const { topology } = earlier;
  if (topology?.scheme === scheme && earlier.points?.length === points.length && same(topology.given, faces))
    return topology;
  checkFaces(
    faces,
    points.length,
    scheme === 'loop',
    obj
      ? { attribute: 'obj', firstIndex: 1, placeOf: (face) => readOBJ(obj).places[face] }
      : { attribute: 'faces', firstIndex: 0, placeOf: placeOfFace },
  );
  return new Topology(faces, scheme);
}

export const subdivisionSurface: FigureKind<typeof attributes, MeshShape> = {
  tag: 'subdivision-surface',
  attributes,
  sample: ({ obj }) => (obj ? readOBJ(obj).vertices : CUBE),
  layers: (settings) => [...SURFACE_LAYERS, 'nodes', 'controls', ...labelsIfNamed(settings)],
  defaults: ({ obj }) => ({ up: obj ? 'y' : 'z' }),
  fewestPoints: () => ({ count: 3 }),

  build(settings, points, earlier) {
    const { depth } = settings;
    const topology = topologyOf(settings, points, earlier as Partial<MeshShape>);
    if (depth > topology.deepest) throw new InputError(errors.tooManyFaces(depth, topology.deepest), 'depth');
    return meshShape(points, topology, depth, earlier as Partial<MeshShape>);
  },

  stepper: (shape) => ({
    ...depthStepper(shape.depth, Math.max(lastStepOf(shape), shape.depth)),
    animated: false,
  }),

  warningsOf({ points, topology }, item) {
    const { obj } = item.settings;
    const used = new Set(topology.netLines.flat());
    const loose = [...points.keys()].filter((i) => !used.has(i));
    return [
      ...drawableWarnings(item),
      ...unused(item, obj ? ['faces'] : [], errors.OBJ_HAS_FACES),
      ...(loose.length ? [problemWith(obj ? 'obj' : 'points', errors.onNoFace(loose))] : []),
    ];
  },

  title: ({ topology, depth }) =>
    message('meshTitle', NAMES[topology.scheme], depth, topology.facesAt(depth).length),
};
