// The figures that every contender draws. `scale` is in pixels to a unit, and `center` is mid-picture.
// The point with index `moving` is moved by `reach`; `labelled` is the number of labels.

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A wavy spiral that fills the same region whatever its number of points. */
export const spiral = (count) =>
  times(count, (i) => {
    const angle = (6 * Math.PI * i) / count;
    const radius = 1 + (3 * i) / count + 0.15 * Math.sin(i);
    return [1.6 * radius * Math.cos(angle), radius * Math.sin(angle)];
  });

export const FIGURES = {
  cubic: {
    kind: 'construction',
    points: [
      [0, 0],
      [1, 4],
      [5, 4],
      [6, 0],
    ],
    t: 0.4,
    width: 320,
    height: 240,
    center: [3, 2],
    scale: 40,
    moving: 1,
    reach: 0.3,
    labelled: 10,
  },
  degree30: {
    kind: 'bezier',
    points: times(31, (i) => [i - 15, (i % 2 ? 2 : -2) + 5 * Math.sin(i / 5)]),
    width: 640,
    height: 400,
    center: [0, 0],
    scale: 19,
    moving: 15,
    reach: 0.5,
    labelled: 31,
  },
  spline: {
    kind: 'spline',
    points: spiral(1000),
    width: 640,
    height: 400,
    center: [0, 0],
    scale: 42,
    moving: 500,
    reach: 0.3,
    labelled: 20,
  },
};

/** `[xmin, ymin, xmax, ymax]` of what a figure shows inside a margin of so many pixels. */
export function regionOf({ width, height, center: [x, y], scale }, margin = 0) {
  const [across, up] = [width, height].map((side) => (side / 2 - margin) / scale);
  return [x - across, y - up, x + across, y + up];
}
