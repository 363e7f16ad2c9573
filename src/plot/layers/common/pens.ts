// The strokes, sizes and colours that layers share.
import type { Pen } from '../../../scene/scene.js';

export const POLYGON: Pen = { ink: 'polygon', width: 1.2, opacity: 0.45 };
/** More marks than this cannot be told apart, and are drawn small or not at all. */
export const CROWD = 200;
/** Past this many points, only some are labelled. */
export const MOST_LABELS = 60;

/** The diameter of a point's dot, which shrinks in a crowd. */
export const dotSize = (count: number): number => (count > CROWD ? 2.5 : count > 40 ? 7 : 10);
