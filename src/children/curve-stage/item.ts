// A step in which a figure builds up.
import type { Problem } from '../../attributes/problem.js';
import type { Polygon } from '../../geometry/vector.js';
import { MAX_STAGES } from '../../limits.js';
import { aboutChild } from '../../messages/errors.js';
import { Graphic } from '../../model/graphic.js';
import type { Outline } from '../../model/graphic.js';
import { stageAttributes } from '../../model/stages/attributes.js';
import type { Stage } from '../../model/stages/attributes.js';
import { IN_OVERLAY, TOO_MANY_STAGES } from '../../model/stages/errors.js';
import { planAt } from '../../model/stages/plan.js';
import type { Plan } from '../../model/stages/plan.js';
import { progressOf } from '../../model/stages/progress.js';
import { isStage } from '../../model/tree.js';
import { computed } from '../../signals.js';

export class CurveStageItem extends Graphic<Stage['settings']> {
  readonly part = 'marks';
  readonly order = 0;
  readonly description = '';

  constructor() {
    super(stageAttributes, 'curve-stage');
    this.subscribers.add(() => this.parent && progressOf(this.parent));
  }

  readonly #number = computed(() => (this.parent?.children.filter(isStage).indexOf(this) ?? -1) + 1);

  /** From 1; 0 while it has no figure. */
  get number(): number {
    return this.#number.value;
  }

  get #plan(): Plan | undefined {
    const { parent, number } = this;
    return parent && number && !parent.parent && number <= MAX_STAGES ? planAt(parent, number) : undefined;
  }

  override get problems(): Problem[] {
    const misplacement = this.parent?.parent ? IN_OVERLAY : this.number === MAX_STAGES + 1 && TOO_MANY_STAGES;
    return [
      ...(misplacement ? [{ attribute: this.tag, message: misplacement }] : []),
      ...super.problems,
      ...(this.#plan?.problems ?? []),
    ].map(this.numbered);
  }

  override get warnings(): Problem[] {
    return [...super.warnings, ...(this.#plan?.warnings ?? [])].map(this.numbered);
  }

  /** A message says which stage it is about. */
  readonly numbered = (problem: Problem): Problem =>
    this.number
      ? { ...problem, message: aboutChild(this.tag, String(this.number), problem.message) }
      : problem;

  get isBlank(): boolean {
    return true;
  }

  extent(): Polygon {
    return [];
  }

  /** It changes what others paint. */
  paint(): void {}

  outline(): Outline {
    return { lines: [] };
  }
}
