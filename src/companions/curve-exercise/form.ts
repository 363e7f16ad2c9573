// What an exercise submits, and what the browser stores of it.
import type { Answer } from './answer.js';

const isText = (value: unknown): value is string => typeof value === 'string';

export interface Submission {
  answer: string;
  score: number;
  /** What the browser stores, to restore it when the reader comes back to the page. */
  written: Answer;
}

export const valueOf = ({ answer, score }: Submission): string => JSON.stringify({ answer, score });

export const submit = (internals: ElementInternals, submission: Submission): void =>
  internals.setFormValue(valueOf(submission), JSON.stringify({ version: 1, ...submission.written }));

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
