import type { Layer } from '../../attributes/layer-names.js';

/** A figure of many points has no labels by default, unless its author has named them. */
export const labelsIfNamed = ({ pointLabels }: { pointLabels?: readonly string[] }): Layer[] =>
  pointLabels?.length ? ['labels'] : [];
