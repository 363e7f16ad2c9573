// All that a plot can show: every layer, of which the controls are one, and the legend.
import './headless.js';
import '../controls/index.js';
import '../legend/index.js';
