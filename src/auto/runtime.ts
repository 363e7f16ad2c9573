// What the script `auto` needs of the core. It fetches this together with the first tag.
export { adoptEarlyProperties } from '../dom/host/early-properties.js';
export { loader } from '../dom/loader.js';
export { define } from '../dom/register.js';
export { registryListeners } from '../registry.js';
