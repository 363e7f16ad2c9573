import { loadedLayers } from '../../plot/layers/index.js';
import { markLoaded } from '../../registry.js';
import { reset } from './layer.js';

loadedLayers.add(reset);
markLoaded('reset');
