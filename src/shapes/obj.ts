// A surface as a Wavefront OBJ file.
import { turnedOutwards } from '../geometry/mesh.js';
import type { Shape } from './shape.js';

/** Vertices are shared, and the faces of what is closed run anticlockwise as seen from outside. */
export function writeOBJ(shape: Shape, resolution: number | undefined, title: string): string {
  const { vertices: given = [], faces: drawn = [] } =
    shape.type === 'surface' ? shape.tessellationAt(resolution).mesh() : {};
  const { vertices, faces } = turnedOutwards({
    vertices: given.map(([x, y, z = 0]) => [x, y, z]),
    faces: drawn,
  });
  return [
    // In OBJ, a backslash at the end of a line joins the next to it.
    `# ${title.replace(/[\s\p{C}\\]+/gu, ' ').trim()}`,
    ...vertices.map((vertex) => `v ${vertex.map((x) => x + 0).join(' ')}`),
    ...faces.map((face) => `f ${face.map((index) => index + 1).join(' ')}`),
  ].join('\n');
}
