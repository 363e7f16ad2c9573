/** Not for reading: programs, and the TeX source that KaTeX and MathJax keep beside a formula. */
const UNSEEN = 'script, style, template, annotation, annotation-xml, [hidden], .MathJax_Preview';

/** KaTeX and MathJax set a formula twice: as MathML, and beside it as a picture that screen readers pass over. */
const isSecondCopy = (element: Element): boolean =>
  element.getAttribute('aria-hidden') === 'true' &&
  !!element.parentElement?.querySelector(':scope > :not([aria-hidden=true]) math');

const asOne = (text: string): string => (/^(\p{L}|[\d.]+)$/u.test(text) ? text : `(${text})`);

/** In one line, where the parts alone would run together. */
const FORMULAS: Partial<Record<string, (...parts: string[]) => string>> = {
  mfrac: (above, below) => `${asOne(above)}/${asOne(below)}`,
  msub: (base, sub) => `${base}_${asOne(sub)}`,
  msup: (base, sup) => (/^\u2032+$/.test(sup) ? base + sup : `${base}^${asOne(sup)}`),
  msubsup: (base, sub, sup) => `${base}_${asOne(sub)}^${asOne(sup)}`,
  munderover: (base, under, over) => `${base}_${asOne(under)}^${asOne(over)} `,
  msqrt: (...parts) => `√${asOne(parts.join(''))}`,
  mroot: (base, degree) => `${asOne(base)}^(1/${asOne(degree)})`,
  mtable: (...rows) => rows.join('; '),
  mtr: (...cells) => cells.join(', '),
};

/** That which KaTeX, Pandoc or MathJax 4 has set. */
function texOf(element: Element): string | null | undefined {
  if (element.matches('mjx-container'))
    return element.querySelector('[data-latex]')?.getAttribute('data-latex');
  return element.matches('math')
    ? element.querySelector('annotation[encoding="application/x-tex"]')?.textContent
    : undefined;
}

/** What a node says, with each formula once: in one line, or if it `keepsTeX` as its source, where that is known. */
export function plainText(node: Node, keepsTeX = false): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent ?? '';
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as Element;
  // A `curve-value` has its number in its shadow root.
  const value = element.shadowRoot?.querySelector('[part=value]');
  if (value) return value.textContent ?? '';
  if (element.matches(UNSEEN) || isSecondCopy(element)) return '';
  const tex = keepsTeX && texOf(element);
  if (tex) return `$${tex.trim()}$`;
  const formula = FORMULAS[element.localName];
  const parts = [...(formula ? element.children : element.childNodes)].map((child) =>
    plainText(child, keepsTeX),
  );
  return formula && parts.length >= formula.length ? formula(...parts) : parts.join('');
}
