// The list of a plot's curves and marks that have a `legend`.
import { legends } from '../../plot/layout.js';
import { LegendPlacement } from './placement.js';

legends.fill((room) => new LegendPlacement(room));
