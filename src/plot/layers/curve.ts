import { evenSteps } from '../../geometry/curve.js';
import type { Pen } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import type { SurfaceShape } from '../../shapes/shape.js';
import { defineLayer } from '../layer.js';
import type { PaintContext } from '../layer.js';
import { drawInDepth } from './common/depth.js';

const FULL: Pen = { ink: 'curve', width: 3, main: true };
/** Under coloured pieces the curve is thin, or its edges would show around them. */
const COVERED: Pen = { ink: 'curve', width: 1, faint: true };
/** A subdivision's small polygons lie on the curve, and are the lesson. They need to stand out from it. */
const UNDER_POLYGONS: Pen = { ink: 'curve', width: 1.25, main: true };
const SURFACE_STEPS = evenSteps(64);

function paintSurfaceCurves(sketch: Sketch, shape: SurfaceShape, context: PaintContext): void {
  const { u, v } = shape.domain;
  const draw = (lines: ['u' | 'v', number][], pen: Pen) => {
    const polylines = lines.map(([parameter, value]) => shape.lineAt(parameter, value, SURFACE_STEPS));
    drawInDepth(sketch, polylines, pen, context.occlusion);
  };
  const edges: ['u' | 'v', number][] = [['v', v[0]], ['v', v[1]], ['u', u[0]], ['u', u[1]]]; // prettier-ignore
  draw(edges, {
    ink: 'curve',
    width: 2 * context.settings.thickness,
    dashed: sketch.look.dashed || undefined,
  });
  if (!context.layers.has('point')) return;
  draw([['v', context.v]], { ...FULL, ink: 'color1' });
  draw([['u', context.u]], { ...FULL, ink: 'color2' });
}

/** The curve; on a surface, its edges and the two curves through the point. */
export const curve = defineLayer({
  name: 'curve',
  order: 80,
  moves: (shape) => shape.type === 'surface',
  paint(sketch, context) {
    const { shape, layers } = context;
    if (shape.type === 'surface') paintSurfaceCurves(sketch, shape, context);
    if (shape.type !== 'curve' || layers.has('trace')) return;
    const underSegments = shape.family === 'subdivision' ? UNDER_POLYGONS : COVERED;
    // It would show in the gaps of dashed pieces.
    if (layers.has('segments') && underSegments === COVERED && sketch.look.dashed) return;
    sketch.curve(shape.curve, layers.has('segments') ? underSegments : FULL);
  },
});
