// The faces of all the surfaces in a plot. They depend on no view, so turning works none of them out again.
import { diagonalOf } from '../../geometry/box.js';
import { partsOf } from '../../geometry/piercing.js';
import { same } from '../../geometry/vector.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import { shownIn } from '../../model/tree.js';
import { isInSpace, placesOf } from '../../shapes/points.js';
import type { Face, Tessellation } from '../../shapes/shape.js';
import { computedFor } from '../../signals.js';

export interface PlotFace extends Face {
  figure: Figure;
  /** Whether it need not be drawn while it looks away. */
  isOneSided: boolean;
  /** Whether the depth of its centre is too rough a guide to what it hides. */
  needsCare: boolean;
}

export interface PlotFaces {
  faces: PlotFace[];
  /** The diagonal of the surfaces' points. */
  size: number;
}

/** So few faces are large, and quick to put in their exact order. */
const FEW = 300;

export const tessellationOf = computedFor(({ shape, settings }: Figure): Tessellation | undefined =>
  shape.type === 'surface' ? shape.tessellationAt(settings.resolution as number | undefined) : undefined,
);

/** Those of a plot's figures that show a mesh. */
export const meshedFiguresIn = computedFor(
  (top: Figure) =>
    shownIn(top)
      .filter(isFigure)
      .filter(({ shape, layers }) => shape.type === 'surface' && layers.has('mesh')),
  same,
);

/** A face that another surface or patch passes through is cut there. */
export function facesOfFigures(figures: Figure[]): PlotFaces {
  const tessellations = figures.map((figure) => tessellationOf(figure)!);
  const needsCare = figures.length > 1 || tessellations[0].faces.length <= FEW;
  const whole = tessellations.flatMap(({ faces, isSolid = false }, i) =>
    faces.map(({ corners, normal, patch }) => ({
      corners,
      normal,
      patch,
      figure: figures[i],
      isOneSided: isSolid,
      needsCare,
    })),
  );
  const size = diagonalOf(figures.flatMap(({ shape }) => placesOf(shape)));
  const groups = whole.map(({ figure, patch = 0 }) => patch * figures.length + figures.indexOf(figure));
  if (!isInSpace(figures[0].shape) || new Set(groups).size < 2) return { faces: whole, size };
  const parts = partsOf(
    whole.map(({ corners }) => corners),
    groups,
  );
  const faces = whole.flatMap(
    (face, i) => parts.get(i)?.map((corners) => ({ ...face, corners, needsCare: true })) ?? face,
  );
  return { faces, size };
}

export const facesOfPlot = computedFor((top: Figure) => facesOfFigures(meshedFiguresIn(top)));
