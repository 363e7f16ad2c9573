// The layers that show something else on a surface than on a curve.
import { areaVectorOf, edgesOfFaces, turnedOutwards } from '../../geometry/mesh.js';
import { clamp, distance, dot, pairwise } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { memoize } from '../../memoize.js';
import { levelInk } from '../../scene/scene.js';
import type { Pen } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import { placesOf } from '../../shapes/points.js';
import type { SurfaceShape, Tessellation } from '../../shapes/shape.js';
import type { PaintContext } from '../layer.js';
import { POLYGON } from '../layers/common/pens.js';
import { tessellationOf } from './faces.js';

type SurfaceContext = PaintContext<{ step?: number }>;
type Paint = (sketch: Sketch, shape: SurfaceShape, context: SurfaceContext) => void;

/** A line that lies on a lit mesh is a darker shade of it. */
const SHADE = -50;
/** More edges than this would darken a mesh more than they would show it. */
const MOST_EDGES = 30_000;
/** As a share of the usual margin. A line along the edges of the faces is exactly on them. */
const ON_FACES = 0.25;
/** In pixels. */
const DOT = { smallest: 3.5, largest: 8 };

const shadeIn = ({ view }: Sketch, { layers }: PaintContext): Pick<Pen, 'tint'> =>
  view.toward && layers.has('mesh') ? { tint: SHADE } : {};

/** What a mesh hides of these lines is left out, since it would only be clutter. */
function drawOnFaces(sketch: Sketch, context: PaintContext, lines: Polygon[], pen: Pen): void {
  const seen = context.occlusion?.part(lines, ON_FACES).seen ?? lines;
  const runs = seen.map((line) => line.map(sketch.view.toPixel));
  sketch.drawPixels('lines', runs, { ...pen, ...shadeIn(sketch, context) });
}

/** An edge of a solid has the outward normals of its two faces. */
const meshEdgesOf = memoize(({ mesh, isSolid }: Tessellation): { line: Polygon; normals?: Polygon }[] => {
  const { vertices, faces } = isSolid ? turnedOutwards(mesh()) : mesh();
  const normals = isSolid ? faces.map((face) => areaVectorOf(face.map((i) => vertices[i]))) : undefined;
  return edgesOfFaces(faces).all.map((edge) => ({
    line: [vertices[edge.from], vertices[edge.to]],
    normals: normals && edge.faces.map((face) => normals[face]),
  }));
});

const netLinesOf = memoize((shape: SurfaceShape): Polygon[] =>
  shape.netLines.map((line) => line.map((index) => placesOf(shape)[index])),
);

/** The middle one of the lengths of a net's legs. */
const spacingOf = memoize((shape: SurfaceShape): number => {
  const legs = netLinesOf(shape)
    .flatMap((line) => pairwise(line, distance))
    .filter(Boolean);
  return legs.sort((a, b) => a - b)[legs.length >> 1] ?? Infinity;
});

const LAYERS: Partial<Record<string, Paint>> = {
  curve(sketch, { map }, context) {
    const shade = shadeIn(sketch, context);
    const width = (shade.tint ? 1.2 : 2) * context.settings.thickness;
    const dashed = sketch.look.dashed || undefined;
    sketch.draw('lines', tessellationOf(context.figure)!.edges(), { ink: 'curve', width, dashed, ...shade });
    if (!map || !context.layers.has('point')) return;
    const [u, v] = map.within(context.u, context.v);
    sketch.draw('lines', [map.lineAt('v', v)], { ink: 'color1', width: 3, main: true });
    sketch.draw('lines', [map.lineAt('u', u)], { ink: 'color2', width: 3, main: true });
  },

  joints: (sketch, _, context) =>
    drawOnFaces(sketch, context, tessellationOf(context.figure)!.seams(), { ink: 'curve', width: 1.2 }),

  nodes(sketch, _, context) {
    const tessellation = tessellationOf(context.figure)!;
    const edges = 2 * tessellation.faces.length > MOST_EDGES ? [] : meshEdgesOf(tessellation);
    const toward = context.layers.has('mesh') ? sketch.view.toward : undefined;
    const lines = edges
      .filter(({ normals }) => !toward || !normals || normals.some((normal) => dot(normal, toward) > 0))
      .map(({ line }) => line);
    drawOnFaces(sketch, context, lines, {
      ink: 'curve',
      width: 0.8,
      opacity: edges.length > 1000 ? 0.4 : 0.7,
      faint: true,
    });
  },

  polygon: (sketch, shape) => sketch.draw('lines', netLinesOf(shape), { ...POLYGON, width: 1, opacity: 0.6 }),

  /** Where they are close together, they are smaller. */
  points(sketch, shape, { settings }) {
    const size = clamp(0.4 * spacingOf(shape) * sketch.view.scales[0], DOT.smallest, DOT.largest);
    const places = shape.shown.map((index) => placesOf(shape)[index]);
    sketch.markers(places, 'point', size * settings.dotSize, settings.dot);
  },

  point(sketch, { map }, context) {
    if (map) sketch.dots([map.pointAt(...map.within(context.u, context.v))], 'color3', 12);
  },

  construction(sketch, { map }, context) {
    const parts = map?.constructionAt(...map.within(context.u, context.v), context.settings.step) ?? [];
    for (const { level, lines, dots } of parts) {
      sketch.draw('lines', lines, { ink: levelInk(level), width: 1.6 });
      sketch.dots(dots, levelInk(level), dots.length > 60 ? 3 : 6);
    }
  },
};

export function paintOfSurface(layer: string, sketch: Sketch, context: PaintContext): boolean {
  LAYERS[layer]?.(sketch, context.shape as SurfaceShape, context as SurfaceContext);
  return layer in LAYERS;
}
