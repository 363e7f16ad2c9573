// All that follows from the faces and the scheme alone. It holds while the points move.
import { catmullClark, dooSabin, loop } from '../../geometry/mesh-refinement.js';
import type { Round } from '../../geometry/mesh-refinement.js';
import { edgesOfFaces, oriented } from '../../geometry/mesh.js';
import type { Faces } from '../../geometry/mesh.js';
import { sum } from '../../geometry/vector.js';
import { MAX_FACES } from '../../limits.js';
import { memoizeRecent } from '../../memoize.js';

export const SCHEMES = { 'catmull-clark': catmullClark, loop, 'doo-sabin': dooSabin };
export type Scheme = keyof typeof SCHEMES;

/** A lone face never grows under Doo-Sabin, and still may not be refined without end. */
const DEEPEST = 12;

const linesOf = (faces: Faces, count?: number): number[][] =>
  edgesOfFaces(faces).all.flatMap(({ from, to, faces: own }) =>
    !count || own.length === count ? [[from, to]] : [],
  );

/** Doo-Sabin gives a face to each old one, and to each inner edge and vertex. The boundary keeps a strip of that round it. */
function countsOfDooSabin(faces: Faces): (depth: number) => number {
  const counts = [faces.length];
  const first = dooSabin(faces).faces;
  const { all } = edgesOfFaces(first);
  const boundary = all.filter((edge) => edge.faces.length === 1);
  let [count, corners, outer] = [first.length, sum(first.map(({ length }) => length)), boundary.length];
  let inner = new Set(first.flat()).size - new Set(boundary.flatMap(({ from, to }) => [from, to])).size;
  while (counts.push(count) <= DEEPEST) {
    // From the first round on, every inner vertex has four faces.
    const innerEdges = (corners - outer) / 2;
    const innerCorners = 4 * inner;
    [count, inner, outer, corners] = [
      count + innerEdges + inner,
      innerCorners,
      corners - innerCorners,
      corners + 4 * innerEdges + innerCorners,
    ];
  }
  return (depth) => counts[depth];
}

export class Topology {
  /** Neighbours run the same way round. */
  readonly faces: Faces;
  /** Whether they are one closed shell. */
  readonly isClosed: boolean;
  /** The edges of the control mesh. */
  readonly netLines: number[][];
  /** The number of faces at a depth from 1 on. It is known without refining. */
  readonly countAt: (depth: number) => number;
  /** The last depth that stays within the limit on faces. */
  readonly deepest: number;
  readonly #rounds: Round[] = [];

  constructor(
    readonly given: Faces,
    readonly scheme: Scheme,
  ) {
    const { faces, shells } = oriented(given);
    [this.faces, this.netLines] = [faces, linesOf(faces)];
    this.isClosed = shells.length === 1 && shells[0].isClosed;
    const quarters = scheme === 'loop' ? 4 * faces.length : sum(faces.map(({ length }) => length));
    this.countAt =
      scheme === 'doo-sabin' ? countsOfDooSabin(faces) : (depth: number) => quarters * 4 ** (depth - 1);
    let deepest = 0;
    while (deepest < DEEPEST && this.countAt(deepest + 1) <= MAX_FACES) deepest++;
    this.deepest = deepest;
  }

  /** That which leads from a depth to the next. */
  roundAfter(depth: number): Round {
    return (this.#rounds[depth] ??= SCHEMES[this.scheme](this.facesAt(depth)));
  }

  facesAt(depth: number): Faces {
    return depth ? this.roundAfter(depth - 1).faces : this.faces;
  }

  readonly boundaryAt = memoizeRecent(2, (depth: number) =>
    this.isClosed ? [] : linesOf(this.facesAt(depth), 1),
  );

  /** What has become of the inner edges of the control mesh. Doo-Sabin keeps none. */
  readonly seamsAt = memoizeRecent(2, (depth: number) => {
    let lines = linesOf(this.faces, 2);
    for (let round = 0; round < depth; round++) {
      const { refineLine } = this.roundAfter(round);
      lines = refineLine ? lines.map(refineLine) : [];
    }
    return lines;
  });
}
