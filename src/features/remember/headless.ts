// Without a page there is nothing to store.
import { markLoaded } from '../../registry.js';

markLoaded('remember');
