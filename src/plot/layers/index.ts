// The layers that are loaded. Every figure has those below; a tag adds its other default ones, and a feature the rest.
import type { FigureSettings } from '../../attributes/figure-attributes.js';
import type { Layer } from '../../attributes/layer-names.js';
import { toProblem } from '../../attributes/problem.js';
import { checks } from '../../model/problems.js';
import { missingFeature } from '../../notation/input-error.js';
import type { InputError } from '../../notation/input-error.js';
import { Collection } from '../../registry.js';
import { featureOfLayer } from '../../tags.js';
import type { LayerDefinition } from '../layer.js';
import { axes } from './axes.js';
import { curve } from './curve.js';
import { labels } from './labels.js';
import { nodes } from './nodes.js';
import { point } from './point.js';
import { points } from './points.js';
import { polygon } from './polygon.js';

/** A layer may also read the settings that only some tags have. */
export type LayerSettings = FigureSettings & { step?: number; resolution?: number };
export type LoadedLayer = LayerDefinition<string, LayerSettings>;

export const loadedLayers = new Collection<LoadedLayer>('layers');

loadedLayers.add(curve, polygon, points, labels, point, axes, nodes);

export const missingLayer = (layer: string): InputError =>
  missingFeature(featureOfLayer(layer), `the layer ${layer}`);

/** The attribute that has turned a layer on. */
function askerOf({ show, repeat, autoplay }: FigureSettings, layer: Layer): string {
  if (show.includes(layer)) return 'show';
  if ((repeat as Layer[]).includes(layer)) return 'repeat';
  return layer === 'offset' ? 'offset' : autoplay ? 'autoplay' : 'show';
}

checks.add({
  name: 'layers',
  problemOf({ layers, settings }) {
    const missing = [...layers, ...settings.repeat].find((layer) => !loadedLayers.get(layer));
    return missing && toProblem(missingLayer(missing), askerOf(settings, missing));
  },
});
