// What the controls are to a figure that no page shows: a layer, and sliders that have to fit it.

import { checks } from '../../model/problems.js';
import { loadedLayers } from '../../plot/layers/index.js';
import { markLoaded } from '../../registry.js';
import { controls } from './layer.js';
import { slidersOf } from './slider-ranges.js';

loadedLayers.add(controls);
checks.add({ name: 'sliders', problemOf: (figure) => slidersOf(figure).problem });
markLoaded('controls');
