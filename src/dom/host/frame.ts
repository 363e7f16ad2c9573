import { html, nothing } from 'lit';
import type { ReactiveController, ReactiveElement, TemplateResult } from 'lit';
import { keepControlKeys } from '../input/keys.js';
import { drawTogether, schedulerOf } from '../scheduler/scheduler.js';
import type { Scheduled, Scheduler } from '../scheduler/scheduler.js';
import { keepGestures } from './page-gestures.js';
import { PrintMode } from './print.js';
import type { SizeController } from './size.js';

export interface FrameHost extends ReactiveElement {
  readonly translator: { lang: string };
  /** Its drawing, if it has one. */
  readonly viewport?: { sizing: SizeController };
  /** Whether that has to be prepared in steps. */
  readonly isHeavy?: boolean;
}

interface FrameContent {
  /** What stands above it, in the page's own type. */
  lead?: unknown;
  /** It is not called while the element waits for its turn. */
  content(): unknown;
  error: string;
  /** In place of the slot for one. */
  caption?: unknown;
}

/** The box of a figure or a companion, with its caption and any message. Until its turn comes, it only keeps room for its content. */
export class Frame implements ReactiveController, Scheduled {
  isWaiting = true;
  /** That of the window in which it waits. */
  #scheduler?: Scheduler;
  readonly #print: PrintMode;

  constructor(readonly host: FrameHost) {
    host.addController(this);
    this.#print = new PrintMode(host, (layoutIsFinal) => {
      this.hurry();
      if (layoutIsFinal) this.measure();
      else host.viewport?.sizing.measureForPaper();
      host.requestUpdate();
      this.updateNow();
    });
  }

  get printing(): boolean {
    return this.#print.active;
  }

  /** Whether the page's light colours would end up on white paper. */
  get needsInk(): boolean {
    return this.#print.needsInk;
  }

  get isHeavy(): boolean {
    return !!this.host.isHeavy;
  }

  hostConnected(): void {
    keepGestures(this.host.renderRoot);
    if (!this.isWaiting) return;
    this.#scheduler = schedulerOf(this.host);
    this.#scheduler.enqueue(this);
  }

  hostDisconnected(): void {
    this.#scheduler?.dequeue(this);
  }

  release(): void {
    if (!this.isWaiting) return;
    this.isWaiting = false;
    this.#scheduler?.dequeue(this);
    this.host.requestUpdate();
  }

  /** Has it drawn at once, if it has been put off. */
  hurry(): void {
    const isUnfinished = this.isWaiting || this.host.viewport?.sizing.isEstimate;
    if (isUnfinished && this.host.hasUpdated) drawTogether([this]);
  }

  /** Settles when its size is that of the page's layout, and no estimate. */
  measured(): Promise<void> | undefined {
    const scheduler = schedulerOf(this.host);
    if (this.host.viewport?.sizing.isEstimate) scheduler.measureSoon(this);
    return scheduler.measured;
  }

  updateNow(): void {
    // Lit documents `performUpdate` for this use, though it types it as protected.
    (this.host as unknown as { performUpdate(): void }).performUpdate();
  }

  /** A heavy picture is not drawn on a guess, since it would be drawn at once. */
  estimate(): void {
    const room = this.isWaiting && !this.isHeavy && this.host.renderRoot.querySelector('.room');
    if (room) this.host.viewport?.sizing.estimateBy(room);
  }

  measure(): void {
    this.host.viewport?.sizing.measure();
  }

  render({ lead, content, error, caption }: FrameContent): TemplateResult {
    return html`<figure class=${this.needsInk ? 'ink' : nothing} @keydown=${keepControlKeys}>
      ${lead ?? nothing}
      <div class="content" lang=${this.host.translator.lang}>
        ${this.isWaiting ? html`<div class="room"></div>` : content()} ${error ? html`<p part="error" lang="en" role="status" tabindex="-1" .textContent=${error}></p>` : nothing}
      </div>
      <figcaption>${caption ?? html`<slot name="caption"></slot>`}</figcaption>
    </figure>`;
  }
}
