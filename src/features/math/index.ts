// None of it needs a page.
import './headless.js';
