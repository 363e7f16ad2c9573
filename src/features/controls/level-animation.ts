import type { ReactiveController, ReactiveElement } from 'lit';
import { NextFrame, prefersReducedMotion } from '../../dom/host/window.js';
import type { Signal } from '../../signals.js';

const DURATION = 600;

/** Eases a value from 0 to 1 once, for the level that the reader has just asked for. At rest it is 1. */
export class LevelAnimation implements ReactiveController {
  readonly #frame: NextFrame;
  readonly #host: ReactiveElement;

  constructor(
    host: ReactiveElement,
    readonly progress: Signal<number>,
  ) {
    (this.#host = host).addController(this);
    this.#frame = new NextFrame(host);
  }

  start(): void {
    this.finish();
    if (prefersReducedMotion(this.#host)) return;
    const started = performance.now();
    const advance = () => {
      const elapsed = Math.min((performance.now() - started) / DURATION, 1);
      this.progress.value = elapsed ** 2 * (3 - 2 * elapsed);
      if (elapsed < 1) this.#frame.request(advance);
      this.#host.requestUpdate();
    };
    advance();
  }

  finish(): void {
    this.#frame.cancel();
    this.progress.value = 1;
  }

  hostDisconnected(): void {
    this.finish();
  }
}
