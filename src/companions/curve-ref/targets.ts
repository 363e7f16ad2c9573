// What the words of a `curve-ref` name.
import { anchorList } from '../../attributes/anchor-list.js';
import { attribute } from '../../attributes/attribute.js';
import { elementAttributes } from '../../attributes/element-attributes.js';
import { LAYER_NAMES } from '../../attributes/layer-names.js';
import { MOST_LISTED, splitOwner } from '../../model/anchors.js';
import { readAnchor } from '../../model/expressions/places.js';
import { isFigure } from '../../model/figure.js';
import type { Figure } from '../../model/figure.js';
import { ownInkOf, subtreeOf } from '../../model/tree.js';
import { cameraOf } from '../../plot/camera.js';
import { extentOf } from '../../plot/extent.js';
import { loadedLayers, missingLayer } from '../../plot/layers/index.js';
import { momentAt, paintLayer } from '../../plot/painter.js';
import type { Target } from '../../plot/targets.js';
import { NATURAL_SIZE } from '../../scene/scene.js';
import type { Ink } from '../../scene/scene.js';
import { fitView } from '../../scene/view.js';
import { featureOfLayer } from '../../tags.js';

/**
 * A layer, the id of a child, or an anchor.
 * @throws {InputError}
 */
export function readTarget(within: Figure, word: string): Target {
  const children = subtreeOf(within.top).filter(({ elementId }) => elementId);
  const child = children.find(({ elementId }) => elementId === word.replace(/^#/, ''));
  if (child) return { child };
  const [item, name] = splitOwner(within, word);
  const layers = LAYER_NAMES.filter((layer) => featureOfLayer(layer) === 'layers');
  const layer = layers.find((other) => other === name);
  if (layer && !loadedLayers.get(layer)) throw missingLayer(layer);
  if (layer) return { item, layer };
  const ids = children.slice(0, MOST_LISTED).map(({ elementId }) => elementId);
  return { anchor: readAnchor(within, word, [...ids, ...layers]) };
}

/** The colour in which a target is drawn; of a layer, that of its strongest line or dot. */
export function inkOfTarget(target: Target): Ink | undefined {
  if ('anchor' in target) return target.anchor.ink;
  if ('child' in target) return ownInkOf(target.child) ?? (isFigure(target.child) ? 'curve' : 'text');
  const { item, layer } = target;
  const view = fitView(extentOf(item), cameraOf(item), NATURAL_SIZE);
  const { paths } = paintLayer(view, item, layer, ownInkOf(item), momentAt(item, 0.5));
  return (paths.find(({ ink }) => ink !== 'polygon') ?? paths.at(0))?.ink;
}

export const refAttributes = {
  to: attribute(anchorList, 'text'),
  for: elementAttributes(undefined).for,
};
