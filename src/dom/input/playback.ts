import type { ReactiveController, ReactiveElement } from 'lit';
import type { Figure } from '../../model/figure.js';
import type { Update } from '../../model/item.js';
import { measures } from '../../model/measures.js';
import { storeOf } from '../../model/store/store.js';
import { moveT, write } from '../../model/store/write.js';
import { figuresIn } from '../../model/tree.js';
import { computedFor } from '../../signals.js';
import { NextFrame, prefersReducedMotion, windowOf } from '../host/window.js';

/** The longest frame that counts in full, in milliseconds: after a stall, playback goes on from where it was. */
const LONGEST_FRAME = 250;

/** Where playback is after a share of one sweep. */
function furtherInParameter(figure: Figure, share: number): number {
  const [parameter] = figure.parameters;
  const [start, end] = figure.rangeOf(parameter);
  return start + ((figure.parameter(parameter) - start + share * (end - start)) % (end - start) || 0);
}

/** The same with `pace="length"`, on a curve that has a length. */
function furtherInLength({ shape, settings, t }: Figure, share: number): number | undefined {
  if (shape.type !== 'curve' || settings.pace !== 'length' || !measures.value) return undefined;
  const { lengthOf, lengthAt, tAtLength } = measures.value;
  const length = lengthOf(shape.curve);
  return length ? tAtLength(shape.curve, (lengthAt(shape.curve, t) + share * length) % length) : undefined;
}

const hasAutoplay = computedFor((figure: Figure) => figuresIn(figure).some(({ own }) => own.values.autoplay));

/** Sweeps `t` in a loop while the figure plays and is on screen. Otherwise nothing is scheduled. */
export class Playback implements ReactiveController {
  paused = true;
  #autoplay = false;
  readonly #frame: NextFrame;
  /** Whether `t` has moved since this figure's last frame: of linked figures that all play, only one moves it. */
  #movedByOther = false;
  #observer?: IntersectionObserver;
  readonly #host: ReactiveElement;
  readonly #figure: Figure;

  constructor(host: ReactiveElement, figure: Figure) {
    (this.#host = host).addController(this);
    this.#figure = figure;
    this.#frame = new NextFrame(host);
    figure.subscribers.add((update) => this.#follow(update));
  }

  play(): void {
    if (!this.paused || !this.#figure.parameters.length) return;
    this.paused = false;
    if (this.#host.isConnected) this.hostConnected();
    // It brings the point at `t` into view before the first frame.
    write(this.#figure, 'playback', {});
  }

  pause(): void {
    if (this.paused) return;
    this.paused = true;
    this.hostDisconnected();
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    if (this.paused) return;
    this.#observer ??= new (windowOf(this.#host).IntersectionObserver)((entries) => {
      this.#rest();
      if (this.#observer && entries.at(-1)!.isIntersecting) this.#schedule();
    });
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#rest();
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #follow({ origin, movedT }: Update): void {
    if (movedT && origin === 'playback') this.#movedByOther = true;
    if (movedT && origin === 'viewer') this.pause();
    // A plot has one playback, which is its first figure's.
    const { parent } = this.#figure;
    if (parent) this.pause();
    const autoplay = !parent && hasAutoplay(this.#figure);
    if (autoplay === this.#autoplay) return;
    this.#autoplay = autoplay;
    if (autoplay && !prefersReducedMotion(this.#host)) this.play();
    else this.pause();
  }

  /** Companions that let frames pass now catch up. */
  #rest(): void {
    if (!this.#frame.pending) return;
    this.#frame.cancel();
    storeOf(this.#figure).notify();
  }

  #schedule(previous?: number): void {
    this.#frame.request((now) => {
      // First, so that a listener which pauses can cancel it.
      this.#schedule(now);
      if (previous !== undefined && !this.#movedByOther)
        this.#advance(Math.min(now - previous, LONGEST_FRAME));
      this.#movedByOther = false;
    });
  }

  #advance(milliseconds: number): void {
    const figure = this.#figure;
    const share = milliseconds / 1000 / figure.settings.duration;
    moveT(figure, 'playback', furtherInLength(figure, share) ?? furtherInParameter(figure, share));
  }
}
