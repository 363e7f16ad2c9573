// Where a change comes from decides all that follows from it.
import type { ValueForm } from '../attributes/settings.js';

export type Origin =
  /** An attribute, or a property that a framework sets in place of one. */
  | 'author'
  | 'script'
  /** A write by the author or a script that only touches up the reader's edit. The store tells it from the others. */
  | 'correction'
  /** The reader changes the shape. */
  | 'reader'
  /** The reader changes `t`, the level, the depth or the camera. */
  | 'viewer'
  | 'playback'
  /** A change of stage. It sees to the history itself. */
  | 'stage'
  | 'undo'
  | 'redo'
  /** `reset()`. */
  | 'reset'
  /** The menu's Reset. */
  | 'revert'
  | 'form-reset'
  /** The browser hands back what the reader had made before they left the page. */
  | 'form-restore';

export interface Rule {
  values: ValueForm;
  /**
   * - `record`: a step to undo, which ends redo.
   * - `travel`: a step for the other direction.
   * - `amend`: part of the newest step.
   * - `outdate`: cleared if it holds one of the settings.
   */
  history: 'record' | 'travel' | 'amend' | 'outdate' | 'clear' | 'keep';
  /** What the menu's Reset returns to: the earlier values (`keep`), or the new ones, for these settings or for all. */
  baseline: 'keep' | 'take-these' | 'take-all';
  events: 'all' | 't-change' | 'none';
  /** `refit` is for the plots whose picture changes, and waits until no drag is open. */
  view: 'freeze' | 'keep' | 'refit' | 'refit-all';
}

// prettier-ignore
export const RULES: Record<Origin, Rule> = {
  author:         { values: 'assigned', history: 'outdate', baseline: 'take-these', events: 'none',     view: 'refit' },
  script:         { values: 'assigned', history: 'outdate', baseline: 'take-these', events: 'none',     view: 'refit' },
  correction:     { values: 'assigned', history: 'amend',   baseline: 'keep',       events: 'none',     view: 'keep' },
  reader:         { values: 'held',     history: 'record',  baseline: 'keep',       events: 'all',      view: 'freeze' },
  viewer:         { values: 'held',     history: 'keep',    baseline: 'keep',       events: 'all',      view: 'keep' },
  playback:       { values: 'held',     history: 'keep',    baseline: 'keep',       events: 't-change', view: 'keep' },
  stage:          { values: 'written',  history: 'keep',    baseline: 'take-these', events: 'none',     view: 'keep' },
  undo:           { values: 'held',     history: 'travel',  baseline: 'keep',       events: 'all',      view: 'freeze' },
  redo:           { values: 'held',     history: 'travel',  baseline: 'keep',       events: 'all',      view: 'freeze' },
  reset:          { values: 'written',  history: 'record',  baseline: 'take-all',   events: 'all',      view: 'refit-all' },
  revert:         { values: 'held',     history: 'record',  baseline: 'take-all',   events: 'all',      view: 'refit-all' },
  'form-reset':   { values: 'written',  history: 'clear',   baseline: 'take-all',   events: 'none',     view: 'refit-all' },
  'form-restore': { values: 'held',     history: 'clear',   baseline: 'keep',       events: 'none',     view: 'refit' },
};
