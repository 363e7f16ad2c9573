import { html, nothing } from 'lit';
import type { Values } from '../../attributes/attribute.js';
import { problemWith } from '../../attributes/problem.js';
import type { Problem } from '../../attributes/problem.js';
import { fire } from '../../dom/events.js';
import { memory } from '../../dom/host/memory.js';
import type { OwnWork, Remembering } from '../../dom/host/memory.js';
import { Overflow } from '../../dom/host/overflow.js';
import type { Given } from '../../dom/properties.js';
import { button } from '../../dom/templates/buttons.js';
import { scrollerStyles } from '../../dom/templates/scroller.js';
import { baseStyles } from '../../dom/templates/styles.js';
import { note } from '../../dom/templates/text.js';
import { hasSameEntries, same } from '../../geometry/vector.js';
import { exerciseWords } from '../../messages/en/exercises.js';
import { addEnglish } from '../../messages/message.js';
import { coordinateFormat } from '../../model/description.js';
import type { Figure } from '../../model/figure.js';
import type { Update } from '../../model/item.js';
import { problemsOf } from '../../model/problems.js';
import { unused } from '../../model/warnings.js';
import { rounded } from '../../notation/format.js';
import { editorOf } from '../../plot/editor.js';
import type { Emphasis } from '../../plot/editor.js';
import type { Steps } from '../../plot/preparation.js';
import { computed } from '../../signals.js';
import { tableStyles } from '../common/table-styles.js';
import { answerText, hasText, isBlank, NO_ANSWER, readAnswer } from './answer.js';
import type { Answer, NumberTask } from './answer.js';
import { renderAnswerFields, renderSolution } from './answer-fields.js';
import { Attempt } from './attempt.js';
import { shownAsRight } from './closeness.js';
import { ONLY_WITH_VALUE, tooManyLabels } from './errors.js';
import { renderFeedback } from './feedback.js';
import { readStoredAnswer, submit, valueOf } from './form.js';
import type { Submission } from './form.js';
import { FormCompanion } from './form-element.js';
import { obstacleOf, toleranceOf } from './match-points.js';
import { exerciseStyles } from './styles.js';
import { check, exerciseAttributes, NO_TASK, taskOf } from './task.js';
import type { ExerciseSettings, Task } from './task.js';
import type { Rows } from './verdict.js';
import { requestOf, titleOfTask } from './wording.js';

addEnglish(exerciseWords);

/**
 * A question about the figure that `for` names, checked in the reader's browser. The answers are in the page, so it is for practice and not for exams.
 *
 * @tag curve-exercise
 * @example
 * <bezier-curve id="task" points="0,0 1,4 2,5 3,0" t="0.5" show="grid axes" readonly></bezier-curve>
 * <curve-exercise for="task" ask="point">Where is the curve at t = 1/2?</curve-exercise>
 * @slot - The question.
 * @event {ExerciseCheckEvent} exercise-check - The reader pressed Check. `detail` is `{ correct, score }`.
 * @csspart feedback - What a check has found.
 * @csspart controls - Its buttons.
 */
export class CurveExercise extends FormCompanion {
  /** @internal */
  static override showsContent = true;
  /** @internal */
  static override ownAttributes = exerciseAttributes;
  /** @internal */
  static override styles = [baseStyles, scrollerStyles, tableStyles, exerciseStyles];

  /** @internal */
  static override features = ['spellings'];

  readonly #attempt = new Attempt();
  #submitted?: Submission;
  #isDisabled = false;

  readonly #currentTask = computed((): Task => (this.figure ? taskOf(this.figure, this.#settings) : NO_TASK));

  /** The numbers in the reader's text. */
  readonly #read = computed((): Rows => {
    const { answer } = this.#attempt;
    const read = hasText(answer) && readAnswer(this.#task as NumberTask, answer, this.translator);
    return Array.isArray(read) ? read : [];
  });

  readonly #submission = computed(() => {
    const written = this.#attempt.answer;
    return { answer: this.answer, score: check(this.#task, written, this.translator).score, written };
  }, hasSameEntries);

  constructor() {
    super();
    this.pace.hasOnlyNumbers = true;
    new Overflow(this);
  }

  /** A member of the figure to work out; `value`, for what `of` lists; or `match`, `match-points`, `G1`, `C1` or `C2`, which are answered by dragging. */
  get ask():
    | 'point'
    | 'basis'
    | 'construction'
    | 'segments'
    | 'coefficients'
    | 'nodes'
    | 'value'
    | 'match'
    | 'match-points'
    | 'G1'
    | 'C1'
    | 'C2' {
    return this.read('ask');
  }
  set ask(value: Given<CurveExercise['ask']>) {
    this.write('ask', value);
  }

  /** For `match`: the id of an overlay, a formula or a mark in the figure. For `match-points`: of an overlay. */
  get target(): string {
    return this.read('target');
  }
  set target(value: Given<string>) {
    this.write('target', value);
  }

  /** For `value`: the expressions that are asked for, each a number or a point. They are listed as in a mark's `at`. */
  get of(): string[] {
    return this.read('of');
  }
  set of(value: Given<readonly string[]>) {
    this.write('of', value);
  }

  /** For `value`: what each is called. By default, its expression. */
  get rowLabels(): string[] | null {
    return this.read('rowLabels') ?? null;
  }
  set rowLabels(value: Given<readonly string[]>) {
    this.write('rowLabels', value);
  }

  /** How far off an answer may be, in the figure's units. By default, half a unit of the last displayed decimal for a number, 2% of its size for a shape, and 1% for its points. */
  get tolerance(): number | undefined {
    return this.read('tolerance');
  }
  set tolerance(value: Given<number>) {
    this.write('tolerance', value);
  }

  /** With an `id`: the reader's answer, its verdict and their changes of the figure outlast a reload. */
  get remember(): boolean {
    return this.read('remember');
  }
  set remember(value: Given<boolean>) {
    this.write('remember', value);
  }

  /** What is submitted: `{ answer, score }` as JSON. Setting such a value brings its answer back. */
  get value(): string {
    return valueOf(this.#submission.value);
  }
  set value(text: Given<string>) {
    this.#write(readStoredAnswer(String(text)) ?? { ...NO_ANSWER, text: String(text ?? '') });
  }

  /** The reader's text, or their table with a point to a line. Where they answer by dragging, it is the figure's points as JSON. */
  get answer(): string {
    const [task, { answer }] = [this.#task, this.#attempt];
    if (task.type === 'none') return answer.text;
    if (task.type === 'numbers') return answerText(task.question, answer, this.translator);
    return JSON.stringify(task.item.points);
  }
  set answer(text: Given<string>) {
    this.#write({ ...NO_ANSWER, text: String(text ?? '') });
  }

  /** Marks the answer and shows the feedback. `score` is the share of right numbers, points or joints, from 0 to 1. */
  check(): { correct: boolean; score: number } {
    const { correct, score } = this.#attempt.check(this.#task, this.translator);
    this.#changed();
    return { correct, score };
  }

  /** Clears the answer and the feedback, and takes every property back to its attribute. */
  override reset(): void {
    super.reset();
    this.formResetCallback();
  }

  /** @internal */
  formResetCallback(): void {
    this.#attempt.restart();
    this.#write(NO_ANSWER);
    if (this.#remembering) memory.value?.forget(this.#remembering);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#isDisabled = disabled;
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(stored: string): void {
    // What `remember` has brought back has its verdict with it.
    if (!this.remember || isBlank(this.#attempt.answer))
      this.#write(readStoredAnswer(stored) ?? this.#attempt.answer);
  }

  /** @internal */
  protected override get ownProblems(): Problem[] {
    const [problems, task] = [problemsOf(this.item), this.#task];
    return !problems.length && task.type === 'none' && task.problem ? [task.problem] : problems;
  }

  /** @internal */
  protected override get ownWarnings(): Problem[] {
    const task = this.#task;
    const obstacle = task.type === 'points' && obstacleOf(task);
    const { ask, of, rowLabels } = this;
    return [
      ...super.ownWarnings,
      ...(obstacle ? [obstacle] : []),
      ...unused(this.item, ask === 'value' ? [] : ['of', 'rowLabels'], ONLY_WITH_VALUE),
      ...(ask === 'value' && rowLabels && rowLabels.length > of.length
        ? [problemWith('row-labels', tooManyLabels(of.length))]
        : []),
    ];
  }

  /** @internal */
  protected override prepare(): Steps {
    if (this.#remembering) memory.value?.update(this.#remembering);
    return [];
  }

  /** @internal */
  protected override assign(origin: 'author' | 'script', change: Values): void {
    const before = this.#settings;
    super.assign(origin, change);
    const isNew = (name: keyof ExerciseSettings) => !same(before[name], this.#settings[name]);
    if (isNew('ask') || isNew('target') || isNew('of') || isNew('tolerance')) this.#attempt.restart();
    this.#changed();
  }

  /** @internal */
  override linked(target?: Figure, previous?: Figure): void {
    super.linked(target, previous);
    if (previous) editorOf(previous).emphasize(this.#emphasis, false);
    this.#changed();
  }

  /** @internal */
  override figureChanged(update: Update): void {
    super.figureChanged(update);
    const isReset = update.origin === 'revert' || update.origin === 'reset';
    if (isReset && this.remember && this.#task.type !== 'numbers') this.#attempt.restart();
    if (!this.editor?.dragging) this.#submit();
  }

  /** @internal */
  protected override renderLead(): unknown {
    return html`<div class="question" id="question"><slot @slotchange=${() => this.requestUpdate()}></slot></div>`;
  }

  /** @internal */
  protected renderContent(): unknown {
    const [task, attempt, { translator }] = [this.#task, this.#attempt, this];
    if (task.type === 'none') return task.reason ? note(translator.translate(task.reason)) : nothing;
    const isEnabled = !this.#isDisabled;
    const solutionButton = button(
      translator.say(attempt.solution(task) ? 'hideAnswer' : 'showAnswer'),
      isEnabled && this.#toggleSolution,
    );
    const hasQuestion = [...this.childNodes].some(
      (node) => !(node as Element).slot && node.textContent?.trim(),
    );
    const solution = attempt.solution(task);
    const canReset = this.remember && !!attempt.save(task);
    return html`<div role="group" aria-label=${this.label || translator.say('exercise')} aria-describedby="question">
      ${task.type === 'numbers' ? this.#renderFields(task) : hasQuestion ? nothing : note(translator.translate(requestOf(task)))}
      <div part="controls" class="row">
        ${button(translator.say('check'), isEnabled && this.#onCheck)} ${attempt.hasTried(task) ? solutionButton : nothing}
        ${canReset ? button(translator.say('startAgain'), isEnabled && this.#startAgain) : nothing}
      </div>
      ${renderFeedback(task, attempt, translator)}
      ${solution && task.type !== 'numbers' ? renderSolution(task, solution, translator) : nothing}
    </div>`;
  }

  get #settings(): ExerciseSettings {
    return { ...this.item.values, precision: this.precision } as ExerciseSettings;
  }

  get #task(): Task {
    return this.#currentTask.value;
  }

  get #remembering(): Remembering | undefined {
    const { figure, item } = this;
    return this.remember && figure ? { element: this, item, figure, own: this.#work } : undefined;
  }

  #renderFields(task: NumberTask): unknown {
    const { translator, precision, ask } = this;
    const item = this.figure!;
    const format = (x: number, decimals: number) =>
      ask === 'basis' ? rounded(x, decimals) : coordinateFormat(item, decimals)(x);
    return renderAnswerFields({
      task,
      attempt: this.#attempt,
      translator,
      title: translator.translate(titleOfTask(task, item)),
      disabled: this.#isDisabled,
      read: this.#read.value,
      format: (x) => shownAsRight(x, task.isClose, format, precision),
      write: (changed) => this.#write(changed),
      check: this.#onCheck,
    });
  }

  #write(answer: Answer): void {
    this.#attempt.answer = answer;
    this.#changed();
  }

  /** Brings the element, the figure and the form up to date with the attempt. */
  #changed(): void {
    this.editor?.emphasize(
      this.#emphasis,
      this.#attempt.checks > 0 || this.remember || this.ask === 'match-points',
    );
    this.#submit();
    this.requestUpdate();
  }

  #submit(): void {
    if (this.name && this.#submitted !== this.#submission.value)
      submit(this.internals, (this.#submitted = this.#submission.value));
  }

  readonly #onCheck = () => fire(this, 'exercise-check', this.check());

  readonly #toggleSolution = () => {
    this.#attempt.toggleSolution(this.#task, this.precision);
    this.#changed();
  };

  readonly #startAgain = () => {
    if (this.#task.type !== 'numbers') this.editor?.revert();
    this.formResetCallback();
    // The button goes, and the focus must not go with it.
    this.renderRoot.querySelector<HTMLElement>('[part=controls] button')?.focus();
  };

  readonly #work: OwnWork = {
    save: () => this.#attempt.save(this.#task),
    restore: (saved) => {
      this.#attempt.restore(saved, this.#task, this.translator);
      this.#changed();
    },
  };

  readonly #emphasis: Emphasis = {
    remembers: () => this.remember,
    goals: () => (this.#task.type === 'points' ? this.#task.target.points : []),
    needed: () => (this.#task.type === 'points' ? toleranceOf(this.#task) : undefined),
    paint: (sketch) => this.#attempt.paint(sketch, this.#task),
    targets: () => {
      const task = this.#task;
      return (task.type === 'match' || task.type === 'points') && this.#attempt.solution(task)
        ? [{ child: task.target }]
        : [];
    },
  };
}
