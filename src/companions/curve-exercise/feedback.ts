// What an exercise says about the reader's answer.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { note, span } from '../../dom/templates/text.js';
import type { Translator } from '../../messages/message.js';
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

/** Each check makes a new paragraph, so that a screen reader also says a result that has not changed. */
export function renderFeedback(task: Task, attempt: Attempt, translator: Translator): TemplateResult {
  const verdict = attempt.verdict(task);
  const remarks = attempt.solution(task)?.remarks ?? [];
  return html`<div part="feedback" role="status">
    ${verdict ? keyed(attempt.checks, renderVerdict(verdict, translator)) : nothing}
    ${attempt.isStale(task) ? note(translator.say('stale'), 'verdict') : nothing}
    ${remarks.length ? note(remarks.map((remark) => translator.translate(remark)).join(' ')) : nothing}
  </div>`;
}
