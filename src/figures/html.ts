import { markup } from '../scene/svg.js';
import { attributeName } from './readers.js';
import { same } from '../geometry/vector.js';
import type { FigureState } from './state.js';

const spell = (value: unknown): string =>
  Array.isArray(value) ? value.map(String).join(' ') : value === true ? '' : String(value);

/** The tag that draws the figure as it is now. It stands alone, so it names no other element. */
export function writeHTML(state: FigureState, content = ''): string {
  const { kind, swept, settings } = state;
  const showsPoint = swept && !kind.layers(settings).includes('point') && !settings.show.includes('point');
  const current = {
    ...settings,
    ...state.model.implied,
    points: state.points,
    show: showsPoint ? [...settings.show, 'point'] : settings.show,
    pointsIn: undefined,
    for: '',
  };
  const given = Object.entries(current).filter(
    ([name, value]) => !same(value, kind.attributes[name].fallback),
  );
  return markup(
    kind.tag,
    Object.fromEntries(given.map(([name, value]) => [attributeName(name), spell(value)])),
    content,
  );
}
