// Every tag, feature and language. `npm run manifest` writes the entry points and the package's exports from these lists.

/** Each is the folder `figures/<tag>/`. */
export const FIGURE_TAGS = [
  'bezier-curve',
  'decasteljau-steps',
  'deboor-spline',
  'bezier-subdivision',
  'interpolating-spline',
  'piecewise-bezier',
  'bezier-surface',
  'subdivision-curve',
  'fitted-spline',
  'deboor-surface',
  'revolved-surface',
  'bezier-triangle',
  'subdivision-surface',
];

/** Each is the folder `companions/<tag>/`. */
export const COMPANION_TAGS = [
  'basis-functions',
  'curve-equations',
  'curve-table',
  'curve-hodograph',
  'curve-plot',
  'curve-exercise',
];

/** The children of a figure, besides overlays. Each is the folder `children/<tag>/`. */
export const CHILD_TAGS = ['curve-mark', 'curve-formula', 'curve-point', 'curve-variable', 'curve-stage'];

/** Companions that stand in a line of text. Each is the folder `companions/<tag>/`. */
export const PROSE_TAGS = ['curve-ref', 'curve-value'];

export const TAGS = [...FIGURE_TAGS, ...COMPANION_TAGS, ...CHILD_TAGS, ...PROSE_TAGS];

/** What a figure can do without. Each is the folder `features/<name>/`. */
export const FEATURES = [
  'spellings',
  'layers',
  'controls',
  'legend',
  'measures',
  'export',
  'reset',
  'remember',
  'constructions',
  'math',
  'zoom',
  'enlarge',
  'stages',
];

/** A feature with a layer's name brings that layer, and the feature `layers` all the others. */
export const featureOfLayer = (layer: string): string => (FEATURES.includes(layer) ? layer : 'layers');

/** Besides English. Each has its words in `lang/<code>.ts`. */
export const LANGUAGES = ['de', 'es', 'fr', 'zh'];

/** `de` for `de-AT`. */
export const primaryLanguage = (tag: string): string => tag.trim().toLowerCase().split(/[-_]/)[0];
