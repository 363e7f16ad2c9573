// The reader's work on one exercise: their answer, its last check, and whether the solution is shown.
import type { Curve } from '../../geometry/curve.js';
import { same } from '../../geometry/vector.js';
import type { Translator } from '../../messages/message.js';
import type { Sketch } from '../../scene/sketch.js';
import { signal } from '../../signals.js';
import { cellOf, hasText, NO_ANSWER } from './answer.js';
import type { Answer } from './answer.js';
import { paintSolution, paintVerdict } from './drawing.js';
import { smoothed } from './smoothing.js';
import { check, stateOf } from './task.js';
import type { Task } from './task.js';
import type { Verdict } from './verdict.js';

export class Attempt {
  readonly #answer = signal(NO_ANSWER);
  /** How many checks there have been. */
  checks = 0;
  #checked?: { state: unknown; answer: Answer; verdict: Verdict };
  /** The question that has had a try. */
  #tried?: { question: unknown };
  #solution?: { question: unknown; curve?: Curve };

  get answer(): Answer {
    return this.#answer.value;
  }

  set answer(answer: Answer) {
    this.#answer.value = answer;
  }

  check(task: Task, translator: Translator): Verdict {
    const { answer } = this;
    const verdict = check(task, answer, translator);
    this.checks++;
    this.#checked = { state: stateOf(task), answer, verdict };
    if (verdict.isMarked) this.#tried = { question: questionIn(task) };
    return verdict;
  }

  /** Forgets the checks, and keeps the answer. */
  restart(): void {
    this.#checked = this.#tried = this.#solution = undefined;
  }

  /** The last one, for as long as the figure and the answer are as they were. */
  verdict(task: Task): Verdict | undefined {
    const checked = this.#holding(task);
    return checked?.answer === this.answer ? checked.verdict : undefined;
  }

  /** Whether the figure has changed since the reader's numbers were marked. */
  isStale(task: Task): boolean {
    return task.type === 'numbers' && !!this.#checked?.verdict.isMarked && !this.#holding(task);
  }

  /** Whether a number was right. A cell keeps its mark while others are corrected. */
  markOf(task: Task): (row: number, column: number) => boolean | undefined {
    const checked = this.#holding(task);
    return (row, column) => {
      if (!checked || checked.answer.text !== this.answer.text) return undefined;
      const isUnchanged =
        hasText(this.answer) || cellOf(checked.answer, row, column) === cellOf(this.answer, row, column);
      return isUnchanged ? checked.verdict.marks?.[row]?.[column] : undefined;
    };
  }

  hasTried(task: Task): boolean {
    return !!this.#tried && same(this.#tried.question, questionIn(task));
  }

  /** While it is shown. For joints it has a curve, if one was found. */
  solution(task: Task): { curve?: Curve } | undefined {
    return this.#solution && same(this.#solution.question, questionIn(task)) ? this.#solution : undefined;
  }

  toggleSolution(task: Task): void {
    this.#solution = this.solution(task)
      ? undefined
      : { question: questionIn(task), curve: task.type === 'joints' ? smoothed(task) : undefined };
  }

  paint(sketch: Sketch, task: Task): void {
    const [verdict, curve] = [this.verdict(task), this.solution(task)?.curve];
    if (curve?.pieces[0][0].length === (sketch.view.toward ? 3 : 2)) paintSolution(sketch, curve);
    if (verdict) paintVerdict(sketch, verdict);
  }

  #holding(task: Task) {
    return this.#checked && same(this.#checked.state, stateOf(task)) ? this.#checked : undefined;
  }
}

/** Where the reader answers by dragging, a drag leaves the question as it is. */
const questionIn = (task: Task): unknown => (task.type === 'numbers' ? task.question.rows : task.type);
