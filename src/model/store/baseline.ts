import type { Attribute, Values } from '../../attributes/attribute.js';
import type { Polygon } from '../../geometry/vector.js';
import type { Figure } from '../figure.js';
import { EarlierValues } from './earlier-values.js';
import type { Difference } from './earlier-values.js';

/** Whether a setting has to fit the points, and the other settings that do. */
export const isPartOfShape = ({ affects, perPoint }: Attribute): boolean => affects === 'shape' || !!perPoint;

const NO_VALUES = new EarlierValues();

/** What the menu's Reset returns to: each setting as it was before the reader first changed it. */
export class ResetBaseline {
  constructor(
    readonly all = NO_VALUES,
    /** Only the changes since a script last changed the shape. */
    readonly recent = NO_VALUES,
  ) {}

  keep(differences: Difference[]): ResetBaseline {
    return this.#changed(this.all.with(differences), this.recent.with(differences));
  }

  /** A script's values are not the reader's to take back. */
  take(differences: Difference[]): ResetBaseline {
    const reshaped = differences.some(({ attribute }) => attribute.affects === 'shape');
    return this.#changed(
      this.all.without(differences),
      reshaped ? NO_VALUES : this.recent.without(differences),
    );
  }

  /**
   * What an item can return to, best first: everything; or the shape as the script left it, if the earlier one does
   * not fit what the script has set; or all but the shape.
   */
  choicesFor(item: Figure): Values[] {
    const attributes: Record<string, Attribute | undefined> = item.kind.attributes;
    const pick = (earlier: EarlierValues, ofShape: boolean) =>
      Object.fromEntries(
        Object.entries(earlier.of(item)).filter(([name]) => {
          const attribute = attributes[name];
          return attribute && isPartOfShape(attribute) === ofShape;
        }),
      );
    const others = pick(this.all, false);
    return [this.all.of(item), { ...others, ...pick(this.recent, true) }, others];
  }

  together(other: ResetBaseline): ResetBaseline {
    return new ResetBaseline(this.all.together(other.all), this.recent.together(other.recent));
  }

  withSample(sample: Polygon): ResetBaseline {
    return new ResetBaseline(this.all.withSample(sample), this.recent.withSample(sample));
  }

  #changed(all: EarlierValues, recent: EarlierValues): ResetBaseline {
    return all === this.all && recent === this.recent ? this : new ResetBaseline(all, recent);
  }
}
