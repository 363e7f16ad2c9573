// A figure that no page shows is never zoomed.
import { markLoaded } from '../../registry.js';

markLoaded('zoom');
