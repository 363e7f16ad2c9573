import type { ReactiveController, ReactiveElement } from 'lit';
import type { Editor } from './editor.js';

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** The longest frame that counts in full, in milliseconds: after a stall, playback goes on from where it was. */
const LONGEST_FRAME = 250;

/** The frame in which each figure last moved, so that linked figures that both play move once. */
const lastMoved = new WeakMap<Editor, number>();

/** Sweeps `t` in a loop while the figure plays and is on screen. Otherwise nothing is scheduled. */
export class Playback implements ReactiveController {
  paused = true;
  #autoplay = false;
  #frame = 0;
  #observer?: IntersectionObserver;
  readonly #host: ReactiveElement;
  readonly #editor: Editor;

  constructor(host: ReactiveElement, editor: Editor) {
    (this.#host = host).addController(this);
    this.#editor = editor;
    editor.playback = this;
  }

  set playing(playing: boolean) {
    if (playing !== this.paused) return;
    this.paused = !playing;
    if (playing) this.#editor.state.swept = true;
    if (playing && this.#host.isConnected) this.hostConnected();
    else this.hostDisconnected();
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    if (this.paused) return;
    this.#observer ??= new IntersectionObserver((entries) => {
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

  /** Starts or stops when `autoplay` has changed. */
  followAutoplay(): void {
    const { autoplay } = this.#editor.state.settings;
    if (autoplay !== this.#autoplay) this.playing = (this.#autoplay = autoplay) && !prefersReducedMotion();
  }

  /** Companions that let frames pass now catch up. */
  #rest(): void {
    if (!this.#frame) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#editor.group.notify();
  }

  #schedule(previous?: number): void {
    this.#frame = requestAnimationFrame((now) => {
      // First, so that a listener which pauses can cancel it.
      this.#schedule(now);
      const editor = this.#editor;
      if (previous === undefined || lastMoved.get(editor) === now) return;
      for (const member of editor.group.members) lastMoved.set(member, now);
      const {
        domain: [start, end],
        swing: [, t],
        settings,
      } = editor.state;
      const advance = Math.min(now - previous, LONGEST_FRAME) / 1000 / settings.duration;
      editor.sweep(start + ((t - start + advance * (end - start)) % (end - start)), false);
    });
  }
}
