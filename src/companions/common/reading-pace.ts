import { noChange } from 'lit';
import type { ReactiveController, ReactiveElement } from 'lit';
import type { Update } from '../../model/item.js';
import { signal } from '../../signals.js';

/** In milliseconds. Numbers that changed in every frame could not be read, and cost more to lay out than a drawing. */
const READING_INTERVAL = 125;

type Host = ReactiveElement & { frame: { printing: boolean } };

/** Has a companion follow its figure. During playback its numbers change only as fast as they can be read. */
export class ReadingPace implements ReactiveController {
  /** Set for a companion that has nothing but numbers, and so skips the updates in between. */
  hasOnlyNumbers = false;
  readonly #playing = signal(false);
  #shownAt = 0;
  #areNumbersDue = true;
  readonly #host: Host;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  /** Whether the figure is playing, or gliding to a stage. */
  get playing(): boolean {
    return this.#playing.value;
  }

  follow({ origin, movedT, isGliding }: Update): void {
    const playing = !!isGliding || (origin === 'playback' && !!movedT);
    if (playing && this.hasOnlyNumbers && this.#isTooSoon) return;
    this.#playing.value = playing;
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    this.#areNumbersDue = !this.playing || this.#host.frame.printing || !this.#isTooSoon;
    if (this.#areNumbersDue) this.#shownAt = performance.now();
  }

  /** For numbers beside a drawing. */
  numbers(render: () => unknown): unknown {
    return this.#areNumbersDue ? render() : noChange;
  }

  get #isTooSoon(): boolean {
    return performance.now() - this.#shownAt < READING_INTERVAL;
  }
}
