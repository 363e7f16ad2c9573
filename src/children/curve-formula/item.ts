// The graph of a function of x, or a curve in t, from the author's formulas.
import { attribute } from '../../attributes/attribute.js';
import type { SettingsOf } from '../../attributes/attribute.js';
import { lookAttributes } from '../../attributes/figure-attributes.js';
import { toProblem } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { cornersOf } from '../../geometry/box.js';
import type { Box } from '../../geometry/box.js';
import type { Curve } from '../../geometry/curve.js';
import { sampledLines, tameBoxOf, trace, unevenSteps } from '../../geometry/graph.js';
import { curvesOf } from '../../geometry/piecewise-fit.js';
import { first, isFinitePoint, mix } from '../../geometry/vector.js';
import type { Polygon } from '../../geometry/vector.js';
import { childWords } from '../../messages/en/children.js';
import { addEnglish, message } from '../../messages/message.js';
import type { Phrase } from '../../messages/message.js';
import { moves } from '../../model/expressions/circles.js';
import { atShare, NOW, SWEEP } from '../../model/expressions/when.js';
import type { When } from '../../model/expressions/when.js';
import type { Figure } from '../../model/figure.js';
import { Graphic } from '../../model/graphic.js';
import type { Outline } from '../../model/graphic.js';
import { dimensionOf, withLegend } from '../../model/tree.js';
import { cutBefore } from '../../notation/grid.js';
import { InputError } from '../../notation/input-error.js';
import type { Ink } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import { windowOf } from '../../scene/view.js';
import type { View } from '../../scene/view.js';
import { computed, computedFor } from '../../signals.js';
import { readEquations } from './equations.js';
import type { Equations } from './equations.js';
import { badDomain, noValues } from './errors.js';
import * as read from '../../attributes/readers.js';

function checkDomain(domain: number[]): void {
  if (domain.length !== 2 || domain[0] >= domain[1]) throw new InputError(badDomain(domain.join(' ')));
}

export const formulaAttributes = {
  x: attribute(read.expression, 'drawing'),
  y: attribute(read.expression, 'drawing'),
  z: attribute(read.expression, 'drawing'),
  domain: attribute(read.numbers(checkDomain), 'drawing'),
  ...lookAttributes,
};
type FormulaSettings = SettingsOf<typeof formulaAttributes>;

interface Built {
  equations: Equations;
  /** Nothing for a graph that runs across the view. */
  domain?: number[];
}

const boxAt = ({ equations, domain }: Built, when: When): Box | undefined => {
  const pointAt = equations.curveAt(when);
  return domain && tameBoxOf((share) => pointAt(mix(domain[0], domain[1], share)));
};

function build(figure: Figure, settings: FormulaSettings, inSpace: boolean): Built & { box?: Box } {
  const built = {
    equations: readEquations(figure, settings, inSpace),
    domain: settings.domain ?? (settings.x ? [0, 1] : undefined),
  };
  if (!built.domain || !built.equations.isConstant) return built;
  const box = boxAt(built, NOW);
  if (!box) throw new InputError(noValues(settings.y), 'y');
  return { ...built, box };
}

/** In pixels. */
function linesOf({ equations, domain }: Built, view: View, when: When): Polygon[] {
  const [window, pointAt] = [windowOf(view), equations.curveAt(when)];
  const [start, end] =
    domain ?? (view.toward ? view.box : window.map((corner) => view.toWorld(corner))).map(first);
  return trace((share) => view.toPixel(pointAt(mix(start, end, share))), window);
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
  readonly #built = computed<{ inSpace: boolean; curve?: Built & { box?: Box }; conflict?: Problem }>(
    (earlier) => {
      const inSpace = this.#inSpace.value;
      try {
        return { inSpace, curve: this.parent && build(this.parent, this.settings, inSpace) };
      } catch (error) {
        return {
          inSpace,
          curve: inSpace === earlier?.inSpace ? earlier.curve : undefined,
          conflict: toProblem(error),
        };
      }
    },
  );

  override get conflict(): Problem | undefined {
    return this.#built.value.conflict;
  }

  override get moves(): boolean {
    const { curve } = this.#built.value;
    return !!curve && moves(curve.equations);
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
    const { curve } = this.#built.value;
    if (!curve?.domain) return [];
    const boxes = this.moves
      ? SWEEP.map((share) => boxAt(curve, atShare(share)))
      : [curve.box ?? boxAt(curve, NOW)];
    return boxes.flatMap((box) => (box ? cornersOf(box) : []));
  }

  paint(sketch: Sketch, ink: Ink, share?: number): void {
    const [{ view }, { curve }] = [sketch, this.#built.value];
    const { thickness, dashed } = this.settings;
    const pen = { ink, width: 2 * thickness, dashed: dashed || undefined };
    if (curve && sketch.hidesByDepth) {
      const [pointAt, [start, end]] = [
        curve.equations.curveAt(atShare(share)),
        curve.domain ?? view.box.map(first),
      ];
      return sketch.draw(
        'lines',
        sampledLines((part) => pointAt(mix(start, end, part))),
        pen,
      );
    }
    const lines = curve && share !== undefined ? linesOf(curve, view, atShare(share)) : this.#linesIn(view);
    sketch.drawPixels('lines', lines, pen);
  }

  outline(x: number[], samples: number): Outline {
    const { curve } = this.#built.value;
    if (!curve) return { lines: [] };
    const [start, end] = curve.domain ?? x;
    const pointAt = curve.equations.curveAt(NOW);
    const points = unevenSteps(samples).map((share) => pointAt(mix(start, end, share)));
    const runs = cutBefore(points, (point) => !isFinitePoint(point));
    return { lines: runs.map((run) => run.filter(isFinitePoint)).filter(({ length }) => length) };
  }

  override readonly curvesNear = computedFor((box: Box): Curve[] => {
    const { curve } = this.#built.value;
    return curve && !this.#inSpace.value
      ? curvesOf(curve.equations.curveAt(NOW), curve.domain ?? box.map(first), box)
      : [];
  });

  readonly #linesIn = computedFor((view: View): Polygon[] => {
    const { curve } = this.#built.value;
    return curve ? linesOf(curve, view, NOW) : [];
  });
}
