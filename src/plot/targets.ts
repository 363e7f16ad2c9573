import type { Layer } from '../attributes/layer-names.js';
import type { Anchor } from '../model/anchor.js';
import type { Figure } from '../model/figure.js';
import type { PlotItem } from '../model/graphic.js';
import { Slot } from '../registry.js';
import type { Path } from '../scene/scene.js';
import type { Painter, Painting } from './painter.js';

/** What the prose can point at. */
export type Target = { anchor: Anchor } | { item: Figure; layer: Layer } | { child: PlotItem };

/** All that a painter shows with these targets among it, and what picks them out. The tag `curve-ref` fills it. */
export const pickOut = new Slot<
  (painter: Painter, targets: readonly Target[]) => { paintings: Painting[]; glow: Path[] }
>('pickOut');
