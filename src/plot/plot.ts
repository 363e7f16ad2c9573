import type { Message } from '../messages/message.js';
import { isFigure } from '../model/figure.js';
import type { Figure } from '../model/figure.js';
import { shownIn } from '../model/tree.js';
import { Collection } from '../registry.js';
import type { LabelPlacer } from '../scene/labels.js';
import { NATURAL_SIZE } from '../scene/scene.js';
import type { Path, Scene, Size } from '../scene/scene.js';
import { Sketch, toScene } from '../scene/sketch.js';
import type { View } from '../scene/view.js';
import { signal } from '../signals.js';
import type { Computed } from '../signals.js';
import { editorOf } from './editor.js';
import type { Annotation } from './editor.js';
import { figureHandles } from './figure-handles.js';
import { joinHandles } from './handles.js';
import type { HandleList } from './handles.js';
import { Layout } from './layout.js';
import { Painter } from './painter.js';
import { pickOut } from './targets.js';
import type { Target } from './targets.js';

interface Extras {
  /** What the prose is pointing at. It is picked out, and shown if it is hidden. */
  targets?: readonly Target[];
  /** They paint over the drawing, and move neither its view nor its labels. */
  annotations?: readonly Annotation[];
}

interface Drawing {
  scene: Scene;
  /** Maps the scene to the items' coordinates. */
  view: View;
  /** What picks the targets out. It goes under the scene. */
  glow: Path[];
}

/** A tag whose items the reader can move adds their handles here. */
export const handleSources = new Collection<{ name: string; handlesOf(top: Figure, view: View): HandleList }>(
  'handleSources',
);

/** `onRefusal` gets the reason when an edit is refused. */
export function handlesOfPlot(top: Figure, view: View, onRefusal: (reason: Message) => void): HandleList {
  const ofChildren = handleSources.all
    .map(({ handlesOf }) => handlesOf(top, view))
    .filter(({ places }) => places.length);
  const [own, ...ofOverlays] = shownIn(top)
    .filter(isFigure)
    .map((figure) => figureHandles(editorOf(figure), view, onRefusal));
  // An overlay may get a handle for `t` under a drag, which must not renumber the one that is held.
  return joinHandles([own, ...ofChildren, ...ofOverlays]);
}

/** A figure and all that is in it, in one view. Drawing it changes nothing. */
export class Plot {
  /** How far the newest construction level has slid along its legs, from 0 to 1. */
  readonly levelProgress = signal(1);
  readonly layout: Layout;

  constructor(
    readonly figure: Figure,
    size: Computed<Size> = { value: NATURAL_SIZE },
  ) {
    const { levelProgress } = this;
    this.layout = figure.fitting = new Layout(figure, size, {
      get levelProgress() {
        return levelProgress.value;
      },
    });
  }

  get view(): View {
    return this.layout.painter.view.value;
  }

  /** The figures that it shows. */
  get figures(): Figure[] {
    return shownIn(this.figure).filter(isFigure);
  }

  /** @param place For a live drawing, whose labels follow those of the one before. */
  draw(extras: Extras = {}, place?: LabelPlacer): Drawing {
    return this.#drawWith(this.layout.painter, extras, place);
  }

  /** As an export has it: with no level on its way, and the labels placed afresh. */
  stillScene(annotations?: readonly Annotation[]): Scene {
    const { painter } = this.layout;
    const still = this.levelProgress.value < 1 ? new Painter(this.figure, painter.view) : painter;
    return this.#drawWith(still, { annotations }).scene;
  }

  handles(onRefusal: (reason: Message) => void): HandleList {
    return handlesOfPlot(this.figure, this.view, onRefusal);
  }

  #drawWith(painter: Painter, { targets = [], annotations = [] }: Extras, place?: LabelPlacer): Drawing {
    const view = painter.view.value;
    const picked = targets.length ? pickOut.value?.(painter, targets) : undefined;
    const sketches = (picked?.paintings ?? painter.shown).map(({ sketch }) => sketch.value);
    const legendSketch = this.layout.legend?.sketchIn(view);
    const scene = toScene(legendSketch ? [...sketches, legendSketch] : sketches, view, place);
    const answers = new Sketch(view, 'answer');
    for (const paint of annotations) paint(answers);
    scene.paths.push(...answers.paths);
    return { scene, view, glow: picked?.glow ?? [] };
  }
}
