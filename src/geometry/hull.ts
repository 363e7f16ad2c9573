import type { Polygon } from './vector.js';

/** The convex hull of points in the plane, by Andrew's monotone chain. */
export function convexHull(points: Polygon): Polygon {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = () => {
    const chain: Polygon = [];
    for (const [x, y] of sorted) {
      while (chain.length > 1) {
        const [[ax, ay], [bx, by]] = chain.slice(-2);
        if ((bx - ax) * (y - ay) > (by - ay) * (x - ax)) break;
        chain.pop();
      }
      chain.push([x, y]);
    }
    sorted.reverse();
    return chain.slice(0, -1);
  };
  return points.length > 1 ? [...half(), ...half()] : points;
}
