import { InputError } from '../notation/input-error.js';
import { LAYERS } from '../scene/scene.js';
import * as say from '../strings.js';
import * as read from './readers.js';
import type { SettingsOf } from './readers.js';

function checkRegion(view: number[]): void {
  if (view.length !== 4 || view[0] >= view[2] || view[1] >= view[3])
    throw new InputError(say.badView(view.join(' ')));
}

/** The attributes of every companion. Without a `precision` of its own, it takes its figure's. */
export const companionAttributes = {
  precision: read.whole(undefined, 0, 20),
  label: read.text(''),
  for: read.text(''),
};

/** The attributes of every figure. `pointsIn` comes first because it decides how `points` is read. */
export const figureAttributes = {
  pointsIn: read.keyword(undefined, ['rows', 'columns']),
  points: read.points,
  t: read.number(undefined),
  show: read.keywords([], LAYERS),
  hide: read.keywords([], LAYERS),
  autoplay: read.flag,
  duration: read.positive(4),
  readonly: read.flag,
  locked: read.indices,
  drawable: read.flag,
  snap: read.positive(undefined),
  view: read.numbers(checkRegion),
  aspect: read.keyword('equal', ['equal', 'fill']),
  yAxis: read.keyword('up', ['up', 'down']),
  azimuth: read.number(30),
  elevation: read.number(25),
  symbol: read.text('P'),
  name: read.text(''),
  ...companionAttributes,
  precision: read.whole(3, 0, 20),
};

export type FigureSettings = SettingsOf<typeof figureAttributes>;
