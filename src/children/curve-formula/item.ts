// The graph of a function of x, or a curve in t, from the author's formulas.
import { attribute } from '../../attributes/attribute.js';
import type { Reader, SettingsOf } from '../../attributes/attribute.js';
import { lookAttributes } from '../../attributes/figure-attributes.js';
import { toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import * as read from '../../attributes/readers.js';
import { cornersOf } from '../../geometry/box.js';
import type { Box } from '../../geometry/box.js';
import type { Curve } from '../../geometry/curve.js';
import { tameBoxOf, trace, unevenSteps } from '../../geometry/graph.js';
import { curvesOf } from '../../geometry/piecewise-fit.js';
import { first, isFinitePoint, mix } from '../../geometry/vector.js';
import type { Point, Polygon } from '../../geometry/vector.js';
import { MAX_MAGNITUDE } from '../../limits.js';
import { childWords } from '../../messages/en/children.js';
import { addEnglish, message } from '../../messages/message.js';
import type { Phrase } from '../../messages/message.js';
import { Graphic } from '../../model/graphic.js';
import type { Outline } from '../../model/graphic.js';
import { dimensionOf, withLegend } from '../../model/tree.js';
import { readFormula } from '../../notation/expression/formula.js';
import { cutBefore } from '../../notation/grid.js';
import { InputError } from '../../notation/input-error.js';
import type { Ink } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import type { View } from '../../scene/view.js';
import { computed, computedFor } from '../../signals.js';
import { badDomain, NEEDS_Y, noValues, Z_IN_PLANE, Z_NEEDS_X } from './errors.js';

/** It has to be a formula in x or in t. Which of the two depends on the other attributes. */
const formula: Reader<string> = {
  ...read.text(''),
  read(value) {
    const text = String(value).trim();
    if (text) readFormula(text, ['x', 't']);
    return text;
  },
};

function checkDomain(domain: number[]): void {
  if (domain.length !== 2 || domain[0] >= domain[1]) throw new InputError(badDomain(domain.join(' ')));
}

export const formulaAttributes = {
  x: attribute(formula, 'drawing'),
  y: attribute(formula, 'drawing'),
  z: attribute(formula, 'drawing'),
  domain: attribute(read.numbers(checkDomain), 'drawing'),
  ...lookAttributes,
};
type FormulaSettings = SettingsOf<typeof formulaAttributes>;

/** How far outside the picture a line is still drawn, in pixels. */
const OVERHANG = 8;

interface Built {
  pointAt(parameter: number): Point;
  /** Nothing for a graph that runs across the view. */
  domain?: number[];
  box?: Box;
}

/** In space, a formula without z lies in the xy plane. */
function build(settings: FormulaSettings, inSpace: boolean): Built {
  const { x, y, z } = settings;
  if (!y) throw new InputError(NEEDS_Y, 'y');
  if (z && !x) throw new InputError(Z_NEEDS_X, 'z');
  if (z && !inSpace) throw new InputError(Z_IN_PLANE, 'z');
  const formulas = Object.entries({ x: x || 'x', y, ...(inSpace && { z: z || '0' }) }).map(([name, text]) => {
    try {
      return readFormula(text, [x ? 't' : 'x']);
    } catch (error) {
      throw new InputError((error as InputError).message, name);
    }
  });
  const bounded = (value: number) => (Math.abs(value) > MAX_MAGNITUDE ? NaN : value);
  const pointAt = (parameter: number) => formulas.map((coordinate) => bounded(coordinate([parameter])));
  const domain = settings.domain ?? (x ? [0, 1] : undefined);
  const box = domain && tameBoxOf((share) => pointAt(mix(domain[0], domain[1], share)));
  if (domain && !box) throw new InputError(noValues(y), 'y');
  return { pointAt, domain, box };
}

addEnglish(childWords);

export class CurveFormulaItem extends Graphic<FormulaSettings> {
  readonly part = 'formulas';
  /** Under the figure's curve, which is often compared with it. */
  readonly order = 75;
  override readonly isCurve = true;

  constructor() {
    super(formulaAttributes, 'curve-formula');
  }

  readonly #inSpace = computed(() => (this.parent ? dimensionOf(this.parent) === 3 : !!this.settings.z));

  /** Formulas that do not fit together leave the last good curve. */
  readonly #built = computed<{ inSpace: boolean; curve?: Built; conflict?: Problem }>((earlier) => {
    const inSpace = this.#inSpace.value;
    try {
      return { inSpace, curve: build(this.settings, inSpace) };
    } catch (error) {
      return {
        inSpace,
        curve: inSpace === earlier?.inSpace ? earlier.curve : undefined,
        conflict: toProblem(error),
      };
    }
  });

  override get conflict(): Problem | undefined {
    return this.#built.value.conflict;
  }

  get isBlank(): boolean {
    return !this.#built.value.curve;
  }

  get description(): Phrase {
    const { x, y, z, legend } = this.settings;
    const equations = Object.entries({ x, y, z }).flatMap(([name, text]) =>
      text ? `${name} = ${text}` : [],
    );
    return withLegend(message(x ? 'parametricTitle' : 'graphTitle', equations.join(', ')), legend);
  }

  extent(): Polygon {
    const { box } = this.#built.value.curve ?? {};
    return box ? cornersOf(box) : [];
  }

  paint(sketch: Sketch, ink: Ink): void {
    sketch.drawPixels('lines', this.#linesIn(sketch.view), {
      ink,
      width: 2,
      dashed: this.settings.dashed || undefined,
    });
  }

  outline(x: number[], samples: number): Outline {
    const { curve } = this.#built.value;
    if (!curve) return { lines: [] };
    const [start, end] = curve.domain ?? x;
    const points = unevenSteps(samples).map((share) => curve.pointAt(mix(start, end, share)));
    const runs = cutBefore(points, (point) => !isFinitePoint(point));
    return { lines: runs.map((run) => run.filter(isFinitePoint)).filter(({ length }) => length) };
  }

  override readonly curvesNear = computedFor((box: Box): Curve[] => {
    const { curve } = this.#built.value;
    return curve && !this.#inSpace.value ? curvesOf(curve.pointAt, curve.domain ?? box.map(first), box) : [];
  });

  /** In pixels. */
  readonly #linesIn = computedFor((view: View): Polygon[] => {
    const { curve } = this.#built.value;
    if (!curve) return [];
    const window: Box = [
      [-OVERHANG, view.top || -OVERHANG],
      [view.width + OVERHANG, view.height + OVERHANG],
    ];
    const [start, end] =
      curve.domain ?? (view.toward ? view.box : window.map((corner) => view.toWorld(corner))).map(first);
    return trace((share) => view.toPixel(curve.pointAt(mix(start, end, share))), window);
  });
}
