import { surfaceWords } from '../../messages/en/surfaces.js';
import { addEnglish } from '../../messages/message.js';
import { defineLayer } from '../layer.js';
import { sketchInDepth } from '../surface/depth-sketch.js';
import { paintOfSurface } from '../surface/layers.js';
import { occlusionOf, patchUnder } from '../surface/screen.js';
import { paintMeshes } from '../surface/shading.js';
import { surfaces } from '../surfaces.js';

addEnglish(surfaceWords);
surfaces.fill({ occlusionOf, sketchInDepth, paint: paintOfSurface, patchUnder });

/** The lit faces of a surface. Those of all surfaces in a plot hide each other, and all else, by depth. */
export const mesh = defineLayer({
  name: 'mesh',
  // What is in front of it, or shines through, is drawn over it.
  order: 15,
  paint: (sketch, { figure }) => paintMeshes(sketch, figure),
});
