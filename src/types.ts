export type {
  FigureErrorEvent,
  PointChangeDetail,
  PointChangeEvent,
  TChangeEvent,
} from './controllers/events.js';
export type { FigureElement } from './elements/figure-element.js';
export type { Point } from './geometry/vector.js';
export type { Layer } from './scene/scene.js';
