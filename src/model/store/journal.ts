import type { Polygon } from '../../geometry/vector.js';
import { signal } from '../../signals.js';
import { RULES } from '../origins.js';
import type { Origin } from '../origins.js';
import { isPartOfShape, ResetBaseline } from './baseline.js';
import { editedList, isCorrection } from './correction.js';
import type { EditedList } from './correction.js';
import { EarlierValues } from './earlier-values.js';
import type { Difference } from './earlier-values.js';
import { History } from './history.js';
import type { Step } from './history.js';

/** What a write that can be undone has to say besides its differences. */
interface EditContext extends Omit<Step, 'earlier'> {
  /** The points before it, which may have been the sample and so no value of the setting. */
  points: Polygon;
  /** The step that it undoes or redoes. */
  taken?: Step;
}

/** A page that hands `t` back after every `t-change` must neither end undo nor move what Reset returns to. */
const counts = ({ attribute: { affects } }: Difference) => affects !== 'parameter' && affects !== 'camera';

/** While no points are given, those that are `shown` are what a change of points starts from. */
const withPoints = (difference: Difference, shown: Polygon): Difference =>
  difference.name === 'points' ? { ...difference, before: difference.before ?? shown } : difference;

/** What a store remembers of the reader's changes: the history, and what the menu's Reset returns to. */
export class Journal {
  history = new History();
  readonly #baseline = signal(new ResetBaseline());
  /** What the open gestures have done. It joins the history when the last of them ends. */
  private openStep?: Step;
  /** Whether an open gesture has made a step, or taken one back. */
  private editing = false;
  /** The entries that the reader last edited. Defined for as long as a script may correct the last step. */
  private lastEdit?: EditedList[];

  get baseline(): ResetBaseline {
    return this.#baseline.value;
  }

  /** Whether a script's write belongs to the reader's edit: it comes while that is open, or only touches it up. */
  isCorrection(differences: Difference[], sample: () => Polygon): boolean {
    const { lastEdit } = this;
    if (this.editing || !lastEdit) return this.editing;
    return differences.every((difference) => isCorrection(withPoints(difference, sample()), lastEdit));
  }

  note(origin: Origin, differences: Difference[], edit?: EditContext): void {
    const rule = RULES[origin];
    // A listener may also set what has nothing to do with the edit.
    if (rule.history === 'amend')
      differences = differences.filter(({ attribute }) => isPartOfShape(attribute));
    if (rule.history === 'outdate') differences = differences.filter(counts);

    if (edit) this.#noteEdit(origin, differences, edit);
    else if (rule.history === 'amend') this.#amend(differences);
    else if (rule.history === 'clear' || (rule.history === 'outdate' && this.#isOutdatedBy(differences)))
      this.clear();

    if (rule.baseline === 'keep') this.#baseline.value = this.baseline.keep(differences);
    else
      this.#baseline.value =
        rule.baseline === 'take-these' ? this.baseline.take(differences) : new ResetBaseline();
  }

  /** For when the last gesture has ended. */
  close(): void {
    if (this.openStep) this.history.record(this.openStep);
    this.openStep = undefined;
    this.editing = false;
  }

  /** Takes over the history of other items with the same points, if it has none of its own. */
  adopt(other: Journal): void {
    if (!this.history.isEmpty || this.openStep || other.history.isEmpty) return;
    this.history = other.history;
    this.lastEdit = other.lastEdit;
    this.#baseline.value = this.baseline.together(other.baseline);
  }

  /** Leaves nothing to undo or redo. */
  clear(): void {
    this.history.clear();
    this.openStep = this.lastEdit = undefined;
  }

  /** A copy for items that leave the one whose `sample` they showed. */
  withSample(sample: Polygon): Journal {
    const { history, baseline, openStep } = this;
    const copy = new Journal();
    copy.history = history.withSample(sample);
    copy.#baseline.value = baseline.withSample(sample);
    copy.openStep = openStep && { ...openStep, earlier: openStep.earlier.withSample(sample) };
    copy.editing = this.editing;
    copy.lastEdit = this.lastEdit;
    return copy;
  }

  #noteEdit(origin: Origin, differences: Difference[], { points, taken, index, worked }: EditContext): void {
    const blank = { earlier: new EarlierValues(), index: index ?? taken?.index, worked };
    const extended = (step: Step) => ({ ...step, earlier: step.earlier.with(differences) });
    if (taken) this.history.reverse(origin === 'undo' ? 'undo' : 'redo', taken, extended(blank));
    if (!differences.length) return;
    if (!taken) this.openStep = extended(this.openStep ?? blank);
    this.editing = true;
    // After an undo or a reset no entry is the reader's own, so only a rounding is a correction.
    const edited = origin === 'reader' ? differences : [];
    this.lastEdit = edited.map((difference) => editedList(withPoints(difference, points), index));
  }

  #amend(differences: Difference[]): void {
    const { openStep } = this;
    if (openStep) this.openStep = { ...openStep, earlier: openStep.earlier.with(differences) };
    else this.history.amend(differences);
  }

  /** Other points end every step. Another setting ends them if one of them would put it back. */
  #isOutdatedBy(differences: Difference[]): boolean {
    const areSharedPoints = ({ name, attribute }: Difference) => name === 'points' && attribute.shared;
    return differences.some((difference) => areSharedPoints(difference) || this.history.holds(difference));
  }
}
