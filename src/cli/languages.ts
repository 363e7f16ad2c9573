import { LANGUAGES } from '../tags.js';

/** A page may have parts in several. */
export const loadAllLanguages = (): Promise<unknown> =>
  Promise.all(LANGUAGES.map((code) => import(`../lang/${code}.js`)));
