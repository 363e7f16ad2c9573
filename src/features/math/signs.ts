// The signs that TeX's commands stand for, and how each is spaced.
import { GREEK } from '../../notation/greek.js';

export type Role = 'ordinary' | 'operator' | 'relation' | 'open' | 'close' | 'punctuation' | 'function';

// prettier-ignore
const COMMANDS: Partial<Record<Role, Record<string, string>>> = {
  ordinary: {
    infty: '∞', partial: '∂', nabla: '∇', ell: 'ℓ', prime: '′', dots: '…', ldots: '…', cdots: '⋯', angle: '∠', triangle: '△',
    forall: '∀', exists: '∃', emptyset: '∅', '|': '‖', Vert: '‖', vert: '|', '%': '%', '#': '#', '&': '&', $: '$', _: '_',
  },
  operator: {
    cdot: '·', times: '×', div: '÷', pm: '±', mp: '∓', circ: '∘', ast: '∗', star: '⋆', cup: '∪', cap: '∩', oplus: '⊕', otimes: '⊗',
    wedge: '∧', vee: '∨', setminus: '∖',
  },
  relation: {
    le: '≤', leq: '≤', ge: '≥', geq: '≥', ne: '≠', neq: '≠', approx: '≈', equiv: '≡', sim: '∼', propto: '∝', in: '∈', notin: '∉',
    subset: '⊂', subseteq: '⊆', perp: '⊥', parallel: '∥', mid: '|', to: '→', rightarrow: '→', gets: '←', leftarrow: '←',
    leftrightarrow: '↔', mapsto: '↦', Rightarrow: '⇒', Leftrightarrow: '⇔',
  },
  open: { '{': '{', lbrace: '{', langle: '⟨', lfloor: '⌊', lceil: '⌈' },
  close: { '}': '}', rbrace: '}', rangle: '⟩', rfloor: '⌋', rceil: '⌉' },
  function: {
    sum: '∑', prod: '∏', int: '∫',
    ...Object.fromEntries('sin cos tan cot arcsin arccos arctan sinh cosh tanh exp ln log min max lim det deg dim'.split(' ').map((name) => [name, name])),
  },
};

export interface Sign {
  text: string;
  role: Role;
  /** As TeX writes it, where that is by a command. */
  command?: string;
}

/** By the command, with its backslash. */
export const SIGNS = new Map<string, Sign>(
  [
    ...Object.entries(GREEK).map(([text, name]) => ({
      text,
      role: 'ordinary' as const,
      command: `\\${name}`,
    })),
    ...Object.entries(COMMANDS).flatMap(([role, texts]) =>
      Object.entries(texts).map(([name, text]) => ({ text, role: role as Role, command: `\\${name}` })),
    ),
  ].map((sign) => [sign.command, sign]),
);

const TYPED: Record<string, Role> = { '+': 'operator', '−': 'operator', '*': 'operator', '=': 'relation', '<': 'relation', '>': 'relation', ':': 'relation', '(': 'open', '[': 'open', ')': 'close', ']': 'close', ',': 'punctuation', ';': 'punctuation' }; // prettier-ignore

/** A character that stands for itself. */
export function signOf(character: string): Sign {
  const text = character === '-' ? '−' : character;
  return Object.hasOwn(TYPED, text)
    ? { text, role: TYPED[text] }
    : ([...SIGNS.values()].find((sign) => sign.text === text) ?? { text, role: 'ordinary' });
}

/** Their widths in ems. */
export const SPACES = new Map(
  Object.entries({
    '\\,': 1 / 6,
    '\\:': 2 / 9,
    '\\;': 5 / 18,
    '\\!': -1 / 6,
    '\\ ': 1 / 4,
    '~': 1 / 4,
    '\\quad': 1,
    '\\qquad': 2,
  }),
);

export const ACCENTS = ['\\bar', '\\overline', '\\hat', '\\tilde', '\\vec', '\\dot', '\\ddot'] as const;
export type Accent = (typeof ACCENTS)[number];

export const FACES = ['\\mathbf', '\\mathrm', '\\mathit'] as const;
export type Face = (typeof FACES)[number];
