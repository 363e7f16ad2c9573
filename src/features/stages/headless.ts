// What stages are to a figure that no page shows: a layer, and a view that holds them all.
import { loadedLayers } from '../../plot/layers/index.js';
import { steadyViews } from '../../plot/layout.js';
import { markLoaded } from '../../registry.js';
import { stages } from './layer.js';
import { steadyView } from './steady-view.js';

loadedLayers.add(stages);
steadyViews.fill(steadyView);
markLoaded('stages');
