// What an exercise says about the reader's answer.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { note, span } from '../../dom/templates/text.js';
import { message } from '../../messages/message.js';
import type { Message, Translator } from '../../messages/message.js';
import { SIGNS } from './answer-table.js';
import type { Attempt } from './attempt.js';
import type { Task } from './task.js';
import type { Verdict } from './verdict.js';

function renderVerdict({ correct, isMarked, remarks, detail }: Verdict, translator: Translator): unknown {
  if (!remarks.length) return nothing;
  const state = correct ? 'right' : 'wrong';
  return html`<p class="note verdict ${isMarked ? state : ''}">
    ${isMarked ? html`<span class="sign" aria-hidden="true" .textContent=${SIGNS[state]}></span>` : nothing}
    ${span(remarks.map((remark) => translator.translate(remark)).join(' '))}
    ${detail ? html`<span lang="en" .textContent=${` ${detail}`}></span>` : nothing}
  </p>`;
}

/** Numbers have a table for it. */
function solutionNote(task: Task, attempt: Attempt): Message | undefined {
  const solution = attempt.solution(task);
  if (solution && task.type === 'match') return message('targetShown');
  if (!solution || task.type !== 'joints') return undefined;
  return solution.curve
    ? message('oneSolution')
    : message('jointRule', { G1: 0, C1: 1, C2: 2 }[task.continuity]);
}

/** Each check makes a new paragraph, so that a screen reader also says a result that has not changed. */
export function renderFeedback(task: Task, attempt: Attempt, translator: Translator): TemplateResult {
  const verdict = attempt.verdict(task);
  const solution = solutionNote(task, attempt);
  return html`<div part="feedback" role="status">
    ${verdict ? keyed(attempt.checks, renderVerdict(verdict, translator)) : nothing}
    ${attempt.isStale(task) ? note(translator.say('stale'), 'verdict') : nothing}
    ${solution ? note(translator.translate(solution)) : nothing}
  </div>`;
}
