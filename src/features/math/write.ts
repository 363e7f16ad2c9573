// Mathematics as TeX again, and as plain text.
import { escapeMath, escapeText } from '../../scene/tex.js';
import type { Atom } from './parse.js';

/** What TeX's math mode sets as it is. */
const PLAIN = /^[a-zA-Z\d+*=<>:()[\],;.!?/|]$/;

const braced = (atom: Atom): string => `{${toTeX(atom)}}`;

/** It is written from the tree, so nothing of the author's text is run. */
export function toTeX(atom: Atom): string {
  switch (atom.kind) {
    case 'sign':
      if (atom.command) return `${atom.command} `;
      return atom.text === '−' ? '-' : PLAIN.test(atom.text) ? atom.text : `{${escapeMath(atom.text)}}`;
    case 'space':
      return `${atom.command} `;
    case 'words':
      return `\\textrm{${escapeText(atom.text)}}`;
    case 'group':
      return `${atom.face ?? ''}{${atom.atoms.map(toTeX).join('')}}`;
    case 'scripts':
      return (
        toTeX(atom.base) + (atom.sub ? `_${braced(atom.sub)}` : '') + (atom.sup ? `^${braced(atom.sup)}` : '')
      );
    case 'fraction':
      return `\\frac${braced(atom.above)}${braced(atom.below)}`;
    case 'root':
      return `\\sqrt${atom.degree ? `[${braced(atom.degree)}]` : ''}${braced(atom.base)}`;
    case 'accent':
      return `{${atom.accent}${braced(atom.base)}}`;
  }
}

const COMBINING_MARKS = { '\\bar': '\u0304', '\\overline': '\u0304', '\\hat': '\u0302', '\\tilde': '\u0303', '\\vec': '\u20d7', '\\dot': '\u0307', '\\ddot': '\u0308' }; // prettier-ignore

/** In brackets, unless it is one letter or one number. */
function asOne(atom: Atom): string {
  const text = toText(atom);
  return /^(?:\P{M}\p{M}*|[\d.]+)$/u.test(text) ? text : `(${text})`;
}

/** For a screen reader. Scripts are written as in the names of points: `b0^1`. */
export function toText(atom: Atom): string {
  switch (atom.kind) {
    case 'sign':
      return atom.role === 'relation'
        ? ` ${atom.text} `
        : atom.role === 'function'
          ? `${atom.text} `
          : atom.text;
    case 'space':
      return ' ';
    case 'words':
      return atom.text;
    case 'group':
      return atom.atoms.map(toText).join('');
    case 'scripts': {
      const sup = atom.sup && (/^\u2032+$/.test(toText(atom.sup)) ? toText(atom.sup) : `^${asOne(atom.sup)}`);
      return toText(atom.base) + (atom.sub ? asOne(atom.sub) : '') + (sup ?? '');
    }
    case 'fraction':
      return `${asOne(atom.above)}/${asOne(atom.below)}`;
    case 'root':
      return atom.degree ? `${asOne(atom.base)}^(1/${asOne(atom.degree)})` : `√${asOne(atom.base)}`;
    case 'accent':
      return asOne(atom.base) + COMBINING_MARKS[atom.accent];
  }
}
