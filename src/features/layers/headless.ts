// Every layer that is drawn.
import { loadedLayers } from '../../plot/layers/index.js';
import { handleSources } from '../../plot/plot.js';
import { handlesOfRuler } from './ruler.js';
import { markLoaded } from '../../registry.js';
import * as list from './list.js';

loadedLayers.add(...Object.values(list));
markLoaded('layers');
handleSources.add({ name: 'ruler', handlesOf: handlesOfRuler });
