// The view holds still from stage to stage, because it is fitted to all of them.
import { joined } from '../../geometry/vector.js';
import type { Figure } from '../../model/figure.js';
import { plansOf } from '../../model/stages/plan.js';
import { progressOf } from '../../model/stages/progress.js';
import { originalOf } from '../../model/stages/variant.js';
import { dimensionOf, stagesOf } from '../../model/tree.js';
import { extentOf } from '../../plot/extent.js';
import { hasLegend, Layout, rulerOwnerOf } from '../../plot/layout.js';
import type { LegendRoom, SteadyView } from '../../plot/layout.js';
import type { Extent } from '../../scene/view.js';
import { computedFor } from '../../signals.js';

const hasSteps = (figure: Figure): boolean =>
  stagesOf(figure).length > 0 || progressOf(figure).hasFragments.value;

/** A plot at every stage of its own and of the linked figures; none if there are no stages. */
export const twinsAtStages = computedFor((figure: Figure): Figure[] =>
  (figure.shared.trees as Figure[])
    .filter((one) => one.children.length && hasSteps(one))
    .flatMap(plansOf)
    .map(({ variant }) => variant.twinOf(figure)),
);

const twinsOf = (figure: Figure): Figure[] => twinsAtStages(originalOf(figure));

const extentAtStages = computedFor((figure: Figure): Extent => {
  const fitted = twinsOf(figure).filter(
    (twin) => !twin.settings.view && dimensionOf(twin) === dimensionOf(figure),
  );
  if (!fitted.length || figure.settings.view) return extentOf(figure);
  const extents = [figure, ...fitted].map(extentOf);
  const padded = joined(extents.map((extent) => extent.padded ?? []));
  return { points: joined(extents.map(({ points }) => points)), padded: padded.length ? padded : undefined };
});

const legendsAtStages = computedFor(({ figure, size }: LegendRoom) =>
  twinsOf(figure)
    .filter(hasLegend)
    .map((twin) => new Layout(twin, size, {}).legend),
);

export const steadyView: SteadyView = {
  extentOf: extentAtStages,
  hasRuler: computedFor((figure: Figure) => twinsOf(figure).some(rulerOwnerOf)),
  bandOf: computedFor((room: LegendRoom) =>
    Math.max(0, ...legendsAtStages(room).map((legend) => legend?.top ?? 0)),
  ),
};
