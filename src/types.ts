export type { Language } from './messages/added-languages.js';
export type {
  ExerciseCheckEvent,
  FigureErrorEvent,
  PointChangeEvent,
  StageChangeEvent,
  TChangeEvent,
} from './dom/events.js';
export type { PointChangeDetail } from './model/events.js';
export type { FigureElement } from './figures/figure-element.js';
export type { Point } from './geometry/vector.js';
export type { Layer } from './attributes/layer-names.js';
