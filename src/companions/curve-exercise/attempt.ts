// The reader's work on one exercise: their answer, its last check, and whether the solution is shown.
import { fingerprint } from '../../fingerprint.js';
import { same } from '../../geometry/vector.js';
import type { Translator } from '../../messages/message.js';
import type { Sketch } from '../../scene/sketch.js';
import { signal } from '../../signals.js';
import { cellOf, hasText, isBlank, NO_ANSWER } from './answer.js';
import type { Answer } from './answer.js';
import { paintSolution, paintVerdict } from './drawing.js';
import { readStoredAnswer } from './form.js';
import { solutionOf } from './solution.js';
import type { Solution } from './solution.js';
import { check, stateOf } from './task.js';
import type { Task } from './task.js';
import type { Verdict } from './verdict.js';

interface SavedAttempt extends Answer {
  /** The fingerprint of what has had a try. */
  tried?: string;
  /** Those of a verdict that still holds. */
  correct?: boolean;
  score?: number;
}

export class Attempt {
  readonly #answer = signal(NO_ANSWER);
  /** How many checks there have been. */
  checks = 0;
  #checked?: { state: unknown; answer: Answer; verdict: Verdict };
  /** The question that has had a try. */
  #tried?: { question: unknown };
  #solution?: Solution & { question: unknown };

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

  /** While it is shown. */
  solution(task: Task): Solution | undefined {
    return this.#solution && same(this.#solution.question, questionIn(task)) ? this.#solution : undefined;
  }

  toggleSolution(task: Task, precision: number): void {
    const find = () =>
      task.type === 'none' || task.type === 'numbers' ? { remarks: [] } : solutionOf(task, precision);
    this.#solution = this.solution(task) ? undefined : { ...find(), question: questionIn(task) };
  }

  /** For `remember`; nothing while the reader has done nothing. */
  save(task: Task): SavedAttempt | undefined {
    const [{ answer }, verdict, isTried] = [this, this.verdict(task), this.hasTried(task)];
    if (!isTried && isBlank(answer)) return undefined;
    const { correct, score } = verdict?.isMarked ? verdict : ({} as Partial<Verdict>);
    return { ...answer, tried: isTried ? fingerprint(checkedIn(task)) : undefined, correct, score };
  }

  /** The answer is checked again, so a stored verdict is never taken on trust. */
  restore(saved: unknown, task: Task, translator: Translator): void {
    const { tried, correct } = Object(saved) as Partial<SavedAttempt>;
    this.answer = readStoredAnswer(JSON.stringify(saved)) ?? this.answer;
    if (task.type === 'none' || tried !== fingerprint(checkedIn(task))) return;
    this.#tried = { question: questionIn(task) };
    if (correct !== undefined) this.check(task, translator);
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
function questionIn(task: Task): unknown {
  if (task.type === 'numbers') return task.question.rows;
  return task.type === 'points' ? task.target.points : task.type;
}

/** What a verdict is about, as plain data. Browsers differ in the last digits of what is computed. */
function checkedIn(task: Task): unknown {
  if (task.type === 'numbers')
    return task.question.rows.map((row) => row.map((x) => x.toFixed(Math.min(task.decimals + 1, 9))));
  return task.type === 'none' ? null : task.item.points;
}
