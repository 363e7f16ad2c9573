// Reads the TeX between two dollar signs.
import { InputError } from '../../notation/input-error.js';
import { nearestOf } from '../../notation/keywords.js';
import { ENDS_TOO_SOON, outOfPlace, TOO_DEEP, unknownCommand } from './errors.js';
import { ACCENTS, FACES, signOf, SIGNS, SPACES } from './signs.js';
import type { Accent, Face, Sign } from './signs.js';

export type Atom =
  | ({ kind: 'sign' } & Sign)
  | { kind: 'space'; command: string }
  | { kind: 'words'; text: string }
  | { kind: 'group'; atoms: Atom[]; face?: Face }
  | { kind: 'scripts'; base: Atom; sub?: Atom; sup?: Atom }
  | { kind: 'fraction'; above: Atom; below: Atom }
  | { kind: 'root'; base: Atom; degree?: Atom }
  | { kind: 'accent'; base: Atom; accent: Accent };

const MOST_DEPTH = 12;
/** A command, or one character with its accents. */
const TOKEN = /\\[a-zA-Z]+|\\.|\P{M}\p{M}*/gsu;
/** Brackets keep their size. */
const SIZES = ['\\left', '\\right', '\\big', '\\Big', '\\bigl', '\\bigr'];
const FRACTIONS = ['\\frac', '\\tfrac', '\\dfrac'];
const KNOWN = [...SIGNS.keys(), ...ACCENTS, ...FACES, ...FRACTIONS, '\\sqrt', '\\text'];

const EMPTY: Atom = { kind: 'group', atoms: [] };
const PRIME: Atom = { kind: 'sign', ...SIGNS.get('\\prime')! };

class Parser {
  #at = 0;
  #depth = 0;

  constructor(readonly tokens: string[]) {}

  /** Up to a closing token, or to the end. */
  group(closer?: string): Atom {
    const atoms: Atom[] = [];
    while (this.#next !== closer) atoms.push(this.#scripted());
    this.#at++;
    return { kind: 'group', atoms };
  }

  /** Spaces mean nothing. */
  get #next(): string | undefined {
    while (this.tokens[this.#at] === ' ') this.#at++;
    return this.tokens[this.#at];
  }

  #accepts(token: string): boolean {
    const isThere = this.#next === token;
    if (isThere) this.#at++;
    return isThere;
  }

  #scripted(): Atom {
    const base = this.#next === '_' || this.#next === '^' ? EMPTY : this.#atom();
    const primes: Atom[] = [];
    const scripts: { sub?: Atom; sup?: Atom } = {};
    for (;;) {
      if (this.#accepts("'") || this.#accepts('′')) primes.push(PRIME);
      else if (!scripts.sub && this.#accepts('_')) scripts.sub = this.#atom();
      else if (!scripts.sup && this.#accepts('^')) scripts.sup = this.#atom();
      else break;
    }
    if (primes.length)
      scripts.sup = { kind: 'group', atoms: [...primes, ...(scripts.sup ? [scripts.sup] : [])] };
    return scripts.sub || scripts.sup ? { kind: 'scripts', base, ...scripts } : base;
  }

  #atom(): Atom {
    const token = this.#next;
    if (token === undefined) throw new InputError(ENDS_TOO_SOON);
    if (++this.#depth > MOST_DEPTH) throw new InputError(TOO_DEEP);
    this.#at++;
    const atom = this.#after(token);
    this.#depth--;
    return atom;
  }

  #after(token: string): Atom {
    const [sign, accent, face] = [
      SIGNS.get(token),
      ACCENTS.find((one) => one === token),
      FACES.find((one) => one === token),
    ];
    if (token === '{') return this.group('}');
    if (sign) return { kind: 'sign', ...sign };
    if (accent) return { kind: 'accent', accent, base: this.#atom() };
    if (face) return { kind: 'group', face, atoms: [this.#atom()] };
    if (SPACES.has(token)) return { kind: 'space', command: token };
    if (SIZES.includes(token)) return this.#accepts('.') ? EMPTY : this.#atom();
    if (FRACTIONS.includes(token)) return { kind: 'fraction', above: this.#atom(), below: this.#atom() };
    if (token === '\\sqrt')
      return { kind: 'root', degree: this.#accepts('[') ? this.group(']') : undefined, base: this.#atom() };
    if (token === '\\text') return { kind: 'words', text: this.#words() };
    if (token.startsWith('\\')) throw new InputError(unknownCommand(token, nearestOf(token, KNOWN)));
    if ('}_^'.includes(token)) throw new InputError(outOfPlace(token));
    return { kind: 'sign', ...signOf(token) };
  }

  #words(): string {
    const end = this.#accepts('{') ? this.tokens.indexOf('}', this.#at) : -1;
    if (end < 0) throw new InputError(ENDS_TOO_SOON);
    const tokens = this.tokens.slice(this.#at, end);
    const command = tokens.find((token) => /^\\[a-zA-Z]|^\{/.test(token));
    if (command) throw new InputError(outOfPlace(command));
    this.#at = end + 1;
    return tokens.map((token) => token.replace(/^\\/, '')).join('');
  }
}

/** @throws {InputError} */
export const parseMath = (tex: string): Atom => new Parser(tex.match(TOKEN) ?? []).group();
