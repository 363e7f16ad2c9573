// What no element tells: its default layers, and which attribute each problem belongs to.
// This reaches into the package's inside, which a page outside the project should not do.
import { kindOf } from '../../dist/esm/figures/catalog.js';
import { propertyName } from '../../dist/esm/figures/readers.js';
import { FigureState } from '../../dist/esm/figures/state.js';
import { LAYERS, NATURAL_SIZE } from '../../dist/esm/scene/scene.js';

function stateOf(tag, attributes) {
  const state = new FigureState(kindOf(tag));
  for (const [name, value] of Object.entries(attributes)) state.set(propertyName(name), value);
  return state;
}

/** The layers that a figure would show, and its messages by attribute. */
export function inspect(tag, attributes) {
  const { layers, problems, settings } = stateOf(tag, attributes);
  return {
    layers,
    problems: new Map(problems.map(({ attribute, message }) => [attribute, message])),
    readable: attributes.points === undefined || !!settings.points,
  };
}

/** The layers that draw something on a figure's sample. */
export function layersOf(tag) {
  const { shapes, labels } = stateOf(tag, { show: LAYERS }).draw(NATURAL_SIZE).scene;
  return new Set([...shapes, ...labels].map(({ layer }) => layer)).add('controls');
}
