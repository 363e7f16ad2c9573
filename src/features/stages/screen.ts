import type { Picture } from '../../dom/viewport/viewport.js';
import type { AddonHost } from '../../figures/addons.js';
import type { Transition } from '../../model/stages/progress.js';
import { storeOf } from '../../model/store/store.js';
import { figuresIn } from '../../model/tree.js';
import { handlesOfPlot } from '../../plot/plot.js';
import type { Glide } from './glide/glide.js';
import { seatsOf } from './glide/labels.js';
import { GlidingPlot } from './glide/plot.js';
import type { Shown } from './glide/plot.js';
import { isOnScreen, motionOf } from './motion.js';
import type { Screen } from './motion.js';

/** Draws one figure while it glides. */
export class FigureScreen implements Screen {
  /** Set while a change comes with a new slide or a new page, so that there is nothing to glide from. */
  isArriving = false;
  #gliding?: GlidingPlot;
  /** Whether the stage has changed since the last still picture. */
  #isNew = false;

  constructor(readonly host: AddonHost) {}

  get isInSight(): boolean {
    const { element, viewport } = this.host;
    return (
      !!viewport.picture &&
      viewport.isShown &&
      !this.isArriving &&
      !element.frame.printing &&
      isOnScreen(element)
    );
  }

  prepare({ movesParameter }: Transition): (glide: Glide | undefined) => void {
    const { plot, playback } = this.host;
    const shown = this.isInSight ? (this.#running?.shown ?? this.#still()) : undefined;
    return (glide) => {
      if (movesParameter && !figuresIn(plot.figure).some(({ settings }) => settings.autoplay))
        playback.pause();
      this.#gliding = glide && shown && new GlidingPlot(glide, plot, shown);
      this.#isNew = true;
    };
  }

  /** Nothing at rest. The handles are the figure's own, at the places of the moment. */
  picture(): Picture | undefined {
    const { plot, editor, viewport, tell, element } = this.host;
    const gliding = this.#running;
    const view = gliding?.view.value;
    const fits = view && view.width === viewport.size.width && view.height === viewport.size.height;
    if (!gliding || !fits || gliding.glide.isOutdated || element.frame.printing) {
      if (this.#isNew) viewport.labels.memory.forget();
      [this.#gliding, this.#isNew] = [undefined, false];
      return undefined;
    }
    const [handles, { places }] = [plot.handles(tell), handlesOfPlot(gliding.twin, view, tell)];
    const moved = places.length === handles.places.length ? { ...handles, places } : handles;
    return { scene: gliding.scene(), handles: moved, editor };
  }

  get #running(): GlidingPlot | undefined {
    const { glide } = motionOf(storeOf(this.host.plot.figure));
    return this.#gliding?.glide === glide ? this.#gliding : undefined;
  }

  #still(): Shown {
    const { plot, viewport } = this.host;
    const { labels } = viewport.labels.memory;
    const { view, figure } = plot;
    const legend = plot.layout.legend?.sketchIn(view);
    const seats = seatsOf(
      labels.map(({ label }) => label),
      labels.map(({ shown }) => shown),
    );
    return { view, yAxis: figure.settings.yAxis, seats, legendOf: () => legend };
  }
}
