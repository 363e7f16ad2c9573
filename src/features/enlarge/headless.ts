import { loadedLayers } from '../../plot/layers/index.js';
import { markLoaded } from '../../registry.js';
import { enlarge } from './layer.js';

loadedLayers.add(enlarge);
markLoaded('enlarge');
