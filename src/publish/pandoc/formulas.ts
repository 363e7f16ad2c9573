// A formula as TeX that LaTeX and Pandoc both read.
import type { Formula } from '../../companions/curve-equations/formula.js';
import type { Translator } from '../../messages/message.js';
import { escapeMath } from '../../scene/tex.js';

const SIGNS: Partial<Record<string, string>> = { '−': '-', '·': '\\cdot ', '…': '\\ldots ', '⋮': '\\vdots ', '⋱': '\\ddots ', '⋯': '\\cdots ' }; // prettier-ignore
/** Pandoc lacks the command by which `escapeMath` prints these. */
const ASCII: Partial<Record<string, string>> = { '\\': '\\backslash ', '^': '\\wedge ', '~': '\\sim ' };

const escaped = (text: string): string =>
  escapeMath(text).replace(/\\texttt\{\\symbol\{(\d+)\}\}/g, (_, code: string) => {
    const sign = String.fromCharCode(+code);
    return ASCII[sign] ?? `{${sign}}`;
  });

export function texOf(formula: Formula, translator: Translator): string {
  if (!('parts' in formula)) {
    const { tag, text } = formula;
    if (tag === 'mi') return escaped(text);
    if (tag === 'mtext') return `\\mathrm{${escaped(text)}}`;
    const shown = tag === 'mn' || text === ',' ? translator.numerals(text) : text;
    if (tag === 'mn') return shown.replace(',', '{,}').replace('−', '-');
    return SIGNS[shown] ?? (/^[=+(),;]$/.test(shown) ? shown : escaped(shown));
  }
  const parts = formula.parts.map((part) => texOf(part, translator));
  const [first, second, third] = parts.map((part) => `{${part}}`);
  switch (formula.tag) {
    case 'msup':
      return `${first}^${second}`;
    case 'msub':
      return `${first}_${second}`;
    case 'msubsup':
      return `${first}_${second}^${third}`;
    case 'mfrac':
      return `\\frac${first}${second}`;
    case 'mtable': {
      // `pmatrix` ends at ten columns.
      const [row] = formula.parts;
      const columns = 'c'.repeat('parts' in row ? row.parts.length : 1);
      return `\\left(\\begin{array}{${columns}}${parts.join(' \\\\ ')}\\end{array}\\right)`;
    }
    default:
      return parts.join(formula.tag === 'mtr' ? ' & ' : '');
  }
}
