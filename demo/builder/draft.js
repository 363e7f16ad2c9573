import { COMPANIONS, FIGURES, optionsOf } from './catalog.js';
import { inspect } from './inspect.js';

const namesOf = (options) => options.map(({ name }) => name);
const pick = (values, names) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));

/** A tag and its values, which are kept as they were typed, whether or not they can be used. */
class Tag {
  values = {};
  children = [];

  /** `undefined` takes a value away. */
  set(name, value) {
    if (value === undefined) delete this.values[name];
    else this.values[name] = value;
  }

  attributesOf(tag = this.tag) {
    return pick(this.values, namesOf(optionsOf(tag)));
  }
}

/** A mark, a formula or an overlay. */
export class Child extends Tag {
  constructor(tag, values = {}, children = []) {
    super();
    Object.assign(this, { tag, values, children });
  }

  get isOverlay() {
    return FIGURES.includes(this.tag);
  }

  get attributes() {
    return {
      ...pick(this.values, ['id', 'hidden']),
      ...(this.isOverlay && { overlay: '' }),
      ...this.attributesOf(),
    };
  }
}

/** The figure being built. Its values are also those of its companions, `caption`, `question` and `lang`. Without `points`, the sample shows. */
export class Draft extends Tag {
  tag = FIGURES[0];
  companions = new Set();
  /** Whether a click in the preview adds a point. The finished figure is not affected. */
  clicking = false;
  /** The options of the figures that were left, by tag. */
  #earlier = new Map();
  /** Points that did not fit a figure, kept for the next one that they fit. */
  #aside;

  get previewAttributes() {
    const attributes = this.attributesOf();
    return this.clicking ? { ...attributes, drawable: '', readonly: 'false' } : attributes;
  }

  /** The attribute that gives an element the draft's language. */
  get language() {
    return pick(this.values, ['lang']);
  }

  /** What stands in a companion's tag. */
  contentOf(tag) {
    return (tag === 'curve-exercise' && this.values.question) || '';
  }

  /** The chosen companions, always in the same order. */
  get followers() {
    return COMPANIONS.filter((tag) => this.companions.has(tag));
  }

  /** Turns a layer on or off, with the shortest `show` and `hide` that do it. */
  setLayer(layer, on) {
    const attributes = this.attributesOf();
    const { layers } = inspect(this.tag, attributes);
    const usual = inspect(this.tag, { ...attributes, show: '', hide: '' }).layers;
    if (on) layers.add(layer);
    else layers.delete(layer);
    const only = (these, others) => [...these].filter((name) => !others.has(name)).join(' ') || undefined;
    this.set('show', only(layers, usual));
    this.set('hide', only(usual, layers));
  }

  /** Changes the kind of figure. If the points have to make way for the sample, returns why. */
  switchTo(tag) {
    const own = namesOf(optionsOf(this.tag).filter((option) => option.own));
    const { points = this.#aside } = this.values;
    const reading = { ...pick(this.previewAttributes, ['points-in', 'drawable']), points };
    const unreadable = !inspect(tag, reading).readable;
    const objection = (options) => [...inspect(tag, { ...options, ...reading }).problems.values()][0];

    this.#earlier.set(this.tag, pick(this.values, own));
    for (const name of own) delete this.values[name];
    this.tag = tag;
    const fitting = [this.#earlier.get(tag) ?? {}, {}].find((options) => unreadable || !objection(options));
    Object.assign(this.values, fitting);
    this.set('points', fitting ? points : undefined);
    this.#aside = fitting ? undefined : points;
    return fitting ? undefined : objection({});
  }

  /** Takes points, and any settings that came with them. If this figure lacks one of those, it becomes a B-spline. */
  take({ points, ...settings }) {
    const names = Object.keys(settings);
    if (!names.every((name) => namesOf(optionsOf(this.tag)).includes(name))) this.switchTo('deboor-spline');
    if (names.length)
      for (const name of ['weights', 'knots', 'degree', 'points-in']) this.set(name, settings[name]);
    this.#aside = undefined;
    this.set('points', points);
  }

  useSample() {
    this.#aside = undefined;
    this.clicking = false;
    this.set('points', undefined);
  }
}
