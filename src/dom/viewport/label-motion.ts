import type { ReactiveController, ReactiveElement } from 'lit';
import { LabelMemory } from '../../scene/label-memory.js';
import type { LabelPlacer } from '../../scene/labels.js';
import { NextFrame, prefersReducedMotion } from '../host/window.js';

type Host = ReactiveElement & { frame: { printing: boolean } };

/** Of a gliding label, in pixels to a millisecond, and in pixels to a drawing however long that took. */
const SPEED = 0.2;
const LONGEST_STRIDE = 4;
/** After so many milliseconds without a drawing, a plot is at rest. */
const REST = 250;

/** Lets a viewport's labels follow those of its last drawing, and asks for the drawings that labels need after a change: to glide, and to find clear places once all is still. */
export class LabelMotion implements ReactiveController {
  readonly memory = new LabelMemory();
  #resting = false;
  #drawnAt = 0;
  /** Whether this update has drawn. */
  #hasPlaced = false;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #frame: NextFrame;
  readonly #host: Host;

  constructor(host: Host) {
    (this.#host = host).addController(this);
    this.#frame = new NextFrame(host);
  }

  /**
   * For the drawing that is being made. On paper, nothing may be on its way.
   * @param continuous Whether it is a frame of a drag or of playback.
   * @param moment A change of it, such as of `t`, is motion even if it moves no label's point.
   */
  placer(continuous: boolean, moment: unknown[]): LabelPlacer {
    const { printing } = this.#host.frame;
    const now = performance.now();
    const stride = Math.min((now - this.#drawnAt) * SPEED, LONGEST_STRIDE);
    const pace = {
      continuous,
      resting: this.#resting || printing,
      stride: printing || prefersReducedMotion(this.#host) ? Infinity : stride,
    };
    [this.#drawnAt, this.#resting] = [now, false];
    this.#hasPlaced = true;
    return this.memory.placer(pace, moment);
  }

  hostUpdated(): void {
    this.hostDisconnected();
    const hasPlaced = this.#hasPlaced;
    this.#hasPlaced = false;
    if (!hasPlaced) return;
    if (this.memory.gliding) this.#frame.request(() => this.#host.requestUpdate());
    else if (this.memory.unsettled) this.#timer = setTimeout(() => this.#rest(), REST);
  }

  hostDisconnected(): void {
    this.#frame.cancel();
    clearTimeout(this.#timer);
  }

  #rest(): void {
    this.#resting = true;
    this.#host.requestUpdate();
  }
}
