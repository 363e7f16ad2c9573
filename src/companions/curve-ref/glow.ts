// How a plot picks out what the prose points at.
import type { Layer } from '../../attributes/layer-names.js';
import type { Anchor } from '../../model/anchor.js';
import { isFigure } from '../../model/figure.js';
import { shownWith } from '../../model/tree.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { paintLayer } from '../../plot/painter.js';
import type { Painter, Painting } from '../../plot/painter.js';
import type { Target } from '../../plot/targets.js';
import { inkInTurn, isShaded } from '../../scene/scene.js';
import type { Path } from '../../scene/scene.js';
import type { Sketch } from '../../scene/sketch.js';
import type { View } from '../../scene/view.js';
import { computed } from '../../signals.js';

const GLOW = { extraWidth: 9, opacity: 0.28 };

/** The same paths, wide and faint, to lie under them. They belong to no layer, and so to no export. */
function glowOf({ paths, labels, requests }: Sketch): Path[] {
  const { extraWidth, opacity } = GLOW;
  const lines = paths
    .filter((path) => !isShaded(path))
    .map(({ form, runs, ink, width }): Path =>
      form === 'dots'
        ? { form, runs, ink, width: width + 1.5 * extraWidth, fill: opacity }
        : { form, runs, ink, width: width + extraWidth, opacity, ...(form === 'areas' && { fill: 0.1 }) },
    );
  if (lines.length || labels.length) return lines;
  // Text alone is picked out at its anchor.
  return requests.map(({ anchor, ink }) => ({
    form: 'dots',
    runs: [[anchor]],
    ink,
    width: 26,
    fill: 0.6 * opacity,
  }));
}

/** A dot where an anchor is, since none may be drawn there, in a glow. */
function glowAt(view: View, anchor: Anchor): Path[] {
  const place = anchor.placeAt();
  if (!place) return [];
  const runs = [[view.toPixel(place)]];
  const ink = anchor.index === undefined ? anchor.ink : inkInTurn(anchor.index);
  return [
    { form: 'dots', runs, ink, width: 30, fill: 0.35 },
    { form: 'dots', runs, ink: anchor.ink, width: 9 },
  ];
}

/** Whether a target stands for what an item draws in a layer. An overlay's id stands for its curve. */
function isTarget(target: Target, { item, layer }: Painting): boolean {
  if ('layer' in target) return target.item === item && target.layer === layer;
  return 'child' in target && target.child === item && (!isFigure(item) || layer === 'curve');
}

function glowOfTarget(target: Target, paintings: Painting[], view: View): Path[] {
  if ('anchor' in target) return glowAt(view, target.anchor);
  return paintings.filter((one) => isTarget(target, one)).flatMap(({ sketch }) => glowOf(sketch.value));
}

/** All that a painter shows, with the hidden children and the layers that are off among the targets. */
function paintingsWith(painter: Painter, targets: readonly Target[]): Painting[] {
  const revealed = targets.flatMap((target) => ('child' in target ? target.child : []));
  const items = shownWith(painter.root, revealed);
  const layersThatAreOff = items.filter(isFigure).flatMap((item) =>
    loadedLayers.all.flatMap(({ name: layer, order }) => {
      const sketch = computed(() => paintLayer(painter.view.value, item, layer, painter.inkOf(item)));
      const painting = { item, layer, order, sketch };
      return !item.layers.has(layer as Layer) && targets.some((target) => isTarget(target, painting))
        ? painting
        : [];
    }),
  );
  return painter.paintings(items, layersThatAreOff);
}

export function withGlow(
  painter: Painter,
  targets: readonly Target[],
): { paintings: Painting[]; glow: Path[] } {
  const paintings = paintingsWith(painter, targets);
  return {
    paintings,
    glow: targets.flatMap((target) => glowOfTarget(target, paintings, painter.view.value)),
  };
}
