// Runs a glide, frame by frame, for all the figures that are linked.
import { NextFrame, prefersReducedMotion, windowOf } from '../../dom/host/window.js';
import { elementOf } from '../../dom/items.js';
import { memoize } from '../../memoize.js';
import type { Figure } from '../../model/figure.js';
import { glidingVariantOf } from '../../model/stages/pictured.js';
import type { Transition } from '../../model/stages/progress.js';
import { storeOf } from '../../model/store/store.js';
import type { Store } from '../../model/store/store.js';
import { pageWide } from '../../page-wide.js';
import { Glide, stillOf } from './glide/glide.js';
import type { Start } from './glide/glide.js';

/** What draws one of the figures. */
export interface Screen {
  /** Whether the reader has a picture before them, from which a glide could start. */
  readonly isInSight: boolean;
  /** Called before the settings change. What it returns is called afterwards, with the glide if there is one. */
  prepare(transition: Transition): (glide: Glide | undefined) => void;
}

export const screens = pageWide('screens', () => new WeakMap<Figure, Screen>());

export function isOnScreen(element: Element): boolean {
  const { top, bottom, width } = element.getBoundingClientRect();
  return width > 0 && bottom > 0 && top < windowOf(element).innerHeight;
}

class Motion {
  glide?: Glide;
  #frame?: NextFrame;

  constructor(readonly store: Store) {}

  /** What is on the screen now. */
  get start(): Start {
    if (this.glide) return this.glide.present();
    const still = stillOf(this.store);
    return { numbers: still.numbers, stills: [{ still, weight: 1 }] };
  }

  run(glide: Glide, element: Element, seconds: number): void {
    this.#show(glide);
    const [frame, started] = [(this.#frame = new NextFrame(element)), performance.now()];
    const advance = () => {
      const time = (performance.now() - started) / 1000 / seconds;
      if (time >= 1 || glide.isOutdated || !element.isConnected) return this.finish();
      glide.time.value = time;
      frame.request(advance);
      for (const figure of this.store.figures) figure.notify({ isGliding: true });
    };
    frame.request(advance);
  }

  finish(): void {
    if (!this.glide) return;
    this.#show(undefined);
    this.store.notify();
  }

  #show(glide: Glide | undefined): void {
    this.#frame?.cancel();
    this.glide = glide;
    glidingVariantOf(this.store).value = glide?.last.variant;
  }
}

export const motionOf = pageWide('motions', () => memoize((store: Store) => new Motion(store)));

export function makeTransition(figure: Figure, transition: Transition): void {
  const [store, element] = [storeOf(figure), elementOf(figure)];
  const motion = motionOf(store);
  const shown = store.trees.flatMap((top) => screens.get(top as Figure) ?? []);
  const glides =
    transition.seconds > 0 && shown.some(({ isInSight }) => isInSight) && !prefersReducedMotion(element);
  const start = glides ? motion.start : undefined;
  const follow = shown.map((screen) => screen.prepare(transition));
  transition.make();
  const glide = start && new Glide(store, start);
  if (glide) motion.run(glide, element, transition.seconds);
  else motion.finish();
  for (const one of follow) one(glide);
}
