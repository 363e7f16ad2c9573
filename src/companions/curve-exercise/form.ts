// An exercise as a form control.
import type { Answer } from './answer.js';

const isText = (value: unknown): value is string => typeof value === 'string';

interface Submission {
  answer: string;
  score: number;
  /** What the browser stores, to restore it when the reader comes back to the page. */
  written: Answer;
}

/** One that has no name costs nothing here. */
export class ExerciseForm {
  #internals?: ElementInternals;
  #submitted?: Submission;
  readonly #host: HTMLElement;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get internals(): ElementInternals {
    return (this.#internals ??= this.#host.attachInternals());
  }

  submit(submission: Submission): void {
    if (submission === this.#submitted) return;
    const { answer, score, written } = (this.#submitted = submission);
    this.internals.setFormValue(
      JSON.stringify({ answer, score }),
      JSON.stringify({ version: 1, ...written }),
    );
  }
}

/** From a stored state, or from a submitted value. */
export function readStoredAnswer(stored: string): Answer | undefined {
  try {
    const { answer, text = answer, cells = {} } = JSON.parse(stored) as Partial<Answer> & { answer?: string };
    return isText(text) && typeof cells === 'object' && Object.values(cells).every(isText)
      ? { text, cells }
      : undefined;
  } catch {
    return undefined;
  }
}
