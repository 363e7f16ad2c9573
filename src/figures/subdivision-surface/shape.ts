// A refined mesh as the surface that a plot knows.
import { applyRound } from '../../geometry/mesh-refinement.js';
import { volumeOf } from '../../geometry/mesh.js';
import { joined, same } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { once } from '../../memoize.js';
import { facesOfPolygon } from '../../shapes/faces.js';
import type { Face, SurfaceShape } from '../../shapes/shape.js';
import type { Topology } from './topology.js';

/** What has been worked out, for the next shape to keep all of that its moved points do not reach. */
interface Made {
  /** The vertices at each depth. */
  levels: Polygon[];
  drawn?: { nodes: Polygon; isInsideOut: boolean; faces: Face[][] };
}

export interface MeshShape extends SurfaceShape {
  topology: Topology;
  depth: number;
  made: Made;
  nodes(): Polygon;
}

function refine({ topology, depth, points, made }: MeshShape): Polygon {
  const earlier = made.levels;
  const levels = [points.map((point, i) => (same(point, earlier[0]?.[i]) ? earlier[0][i] : point))];
  for (let round = 0; round < depth; round++) {
    const before = earlier[round + 1] && ([earlier[round], earlier[round + 1]] as [Polygon, Polygon]);
    levels.push(applyRound(topology.roundAfter(round), levels[round], before));
  }
  made.levels = levels;
  return levels[depth];
}

/** Those of a solid look outwards. */
function facesOf({ topology, depth, points, made, nodes }: MeshShape, isSolid: boolean): Face[] {
  const isInsideOut = isSolid && volumeOf(points, topology.faces) < 0;
  const [vertices, earlier] = [nodes(), made.drawn?.isInsideOut === isInsideOut ? made.drawn : undefined];
  const faces = topology.facesAt(depth).map((face, f) => {
    if (earlier && face.every((i) => vertices[i] === earlier.nodes[i])) return earlier.faces[f];
    return facesOfPolygon((isInsideOut ? face.toReversed() : face).map((i) => vertices[i]));
  });
  made.drawn = { nodes: vertices, isInsideOut, faces };
  return joined(faces);
}

export function meshShape(
  points: Polygon,
  topology: Topology,
  depth: number,
  earlier: Partial<MeshShape>,
): MeshShape {
  const kept = earlier.topology === topology ? earlier.made : undefined;
  const isSolid = topology.isClosed && points[0].length > 2;
  const along = (lines: number[][]) => lines.map((line) => line.map((i) => shape.nodes()[i]));
  const shape: MeshShape = {
    type: 'surface',
    points,
    weights: undefined,
    topology,
    depth,
    made: { levels: kept?.levels ?? [], drawn: earlier.depth === depth ? kept?.drawn : undefined },
    shown: [...points.keys()],
    netLines: topology.netLines,
    nodes: once(() => refine(shape)),
    tessellationAt: once(() => ({
      faces: facesOf(shape, isSolid),
      isSolid,
      edges: once(() => along(topology.boundaryAt(depth))),
      seams: once(() => along(topology.seamsAt(depth))),
      mesh: () => ({ vertices: shape.nodes(), faces: topology.facesAt(depth) }),
    })),
  };
  return shape;
}
