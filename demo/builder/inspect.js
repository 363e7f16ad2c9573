// What no element tells: its default layers, which attribute each problem belongs to, and what is under a pixel.
// This reaches into the package's inside, which a page outside the project should not do.
import { propertyName } from '../../dist/esm/attributes/attribute.js';
import { LAYER_NAMES } from '../../dist/esm/attributes/layer-names.js';
import { figureOfElement } from '../../dist/esm/dom/items.js';
import { Figure } from '../../dist/esm/model/figure.js';
import { problemsOf } from '../../dist/esm/model/problems.js';
import { write } from '../../dist/esm/model/store/write.js';
import { attempt } from '../../dist/esm/notation/input-error.js';
import { readNumbers, readPointsAndNet } from '../../dist/esm/notation/read.js';
import { anchorUnder } from '../../dist/esm/plot/anchor-under.js';
import { Plot } from '../../dist/esm/plot/plot.js';
import { kindOf } from '../../dist/esm/standalone.js';

function figureOf(tag, attributes) {
  const figure = new Figure(kindOf(tag));
  const values = Object.entries(attributes).map(([name, value]) => [propertyName(name), value]);
  write(figure, 'author', Object.fromEntries(values));
  return figure;
}

/** The layers that a figure would show, and its messages by attribute. */
export function inspect(tag, attributes) {
  const figure = figureOf(tag, attributes);
  const { layers, settings } = figure;
  return {
    layers,
    problems: new Map(problemsOf(figure).map(({ attribute, message }) => [attribute, message])),
    readable: attributes.points === undefined || !!settings.points,
  };
}

const SETTINGS_OF_KEYS = { weights: /^weights?$/i, knots: /^knot(s|_?vector)$/i, degree: /^degree$/i };

/** What a text holds besides its points, as attributes: the weights, knots and degree that a NURBS library saves. */
export function settingsIn(text) {
  const settings = {};
  const onOther = (key, value) => {
    const name = Object.keys(SETTINGS_OF_KEYS).find((one) => SETTINGS_OF_KEYS[one].test(key));
    const numbers = name && attempt(() => readNumbers(value));
    if (numbers?.length) settings[name] = numbers.join(' ');
  };
  const read = attempt(() => readPointsAndNet(text, { warn() {}, onOther }));
  return read && !read.net && Object.keys(settings).length
    ? { points: read.points.join(' '), ...settings }
    : { points: text };
}

/** The layers that draw something on a figure's sample. */
export function layersOf(tag) {
  const { paths, labels } = new Plot(figureOf(tag, { show: LAYER_NAMES })).draw().scene;
  return new Set([...paths, ...labels].map(({ layer }) => layer)).add('controls').add('reset');
}

/** The anchor for a place in the window, on a figure that is drawn. */
export function anchorAt(element, [x, y]) {
  const svg = element.shadowRoot.querySelector('[part=plot]');
  const [box, { width, height }] = [svg.getBoundingClientRect(), svg.viewBox.baseVal];
  const figure = figureOfElement(element);
  const pixel = [((x - box.left) * width) / box.width, ((y - box.top) * height) / box.height];
  return anchorUnder(figure, figure.fitting.painter.view.value, pixel);
}
