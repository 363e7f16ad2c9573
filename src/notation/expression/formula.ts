// Turns an expression into a function, by recursive descent. No text is ever run as code.
//
//   sum     = product { ("+" | "-") product }
//   product = signed { ("*" | "/") signed | power }      a power that follows at once is a factor: 7x, 2(1 - t)
//   signed  = ["+" | "-"] power
//   power   = atom ["^" signed | superscript]
//   atom    = number | name | function "(" sum { "," sum } ")" | "(" sum ")" | "√" atom | \frac{sum}{sum}
import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH } from '../../limits.js';
import * as errors from '../../messages/input-errors.js';
import { InputError } from '../input-error.js';
import { normalize } from '../source.js';
import { toSymbols } from './symbols.js';
import type { ExpressionSymbol } from './symbols.js';
import { CONSTANTS, FUNCTIONS } from './vocabulary.js';

/** Takes the values of the variables, in the order of their names. It gives NaN or an infinity where it has no value. */
export type Formula = (values: readonly number[]) => number;

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const FRACTION_COMMANDS = ['frac', 'dfrac', 'tfrac'];
/** It betrays the tail of `1,000` or `1,05`, or a date. */
const LEADING_ZERO = /^0\d/;

const OPERATIONS: Record<string, (a: Formula, b: Formula) => Formula> = {
  '+': (a, b) => (values) => a(values) + b(values),
  '-': (a, b) => (values) => a(values) - b(values),
  '*': (a, b) => (values) => a(values) * b(values),
  '/': (a, b) => (values) => a(values) / b(values),
  '^': (a, b) => (values) => a(values) ** b(values),
};

function constant(value: number): Formula {
  return () => value;
}

class Parser {
  private readonly symbols: ExpressionSymbol[];
  private index = 0;
  private depth = 0;

  constructor(
    private readonly written: string,
    private readonly variables: readonly string[],
  ) {
    this.symbols = toSymbols(normalize(written));
  }

  whole(): Formula {
    const formula = this.sum();
    return this.peek() ? this.unexpected() : formula;
  }

  private peek(ahead = 0): ExpressionSymbol | undefined {
    return this.symbols[this.index + ahead];
  }

  /** Moves past the next symbol if it is one of the signs, and gives it. */
  private take(...signs: string[]): string | undefined {
    const next = this.peek();
    if (next?.kind !== 'sign' || !signs.includes(next.text)) return;
    this.index++;
    return next.text;
  }

  private refuse(message: (written: string) => string): never {
    throw new InputError(message(this.written));
  }

  private unexpected(): never {
    const next = this.peek();
    if (!this.variables.length) this.refuse(errors.notANumber);
    this.refuse((written) => (next ? errors.outOfPlace(written, next.written) : errors.unfinished(written)));
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > MAX_EXPRESSION_DEPTH) throw new InputError(errors.expressionTooDeep);
    const result = read();
    this.depth--;
    return result;
  }

  private sum(): Formula {
    let formula = this.product();
    for (let sign; (sign = this.take('+', '-'));) formula = OPERATIONS[sign](formula, this.product());
    return formula;
  }

  private product(): Formula {
    let formula = this.signed();
    let lastSign = '*';
    for (;;) {
      const sign = this.take('*', '/');
      if (!sign && !this.factorFollows()) return formula;
      if (!sign && lastSign === '/') this.refuse(errors.ambiguousDivision);
      lastSign = sign ?? '*';
      formula = OPERATIONS[lastSign](formula, sign ? this.signed() : this.power());
    }
  }

  /** Whether a product goes on without a sign. After a number, some things that look like a factor are none. */
  private factorFollows(): boolean {
    const next = this.peek();
    if (!next || (next.kind !== 'name' && next.text !== '(' && next.text !== '√')) return false;
    const [before, second, third] = [-1, 1, 2].map((ahead) => this.peek(ahead));
    if (before?.kind !== 'number') return true;
    const isMixedNumber = FRACTION_COMMANDS.includes(next.text); // 2\frac{1}{2}
    const isUncertainty = next.text === '(' && second?.kind === 'number' && third?.text === ')'; // 1.234(5)
    const isBrokenExponent = next.text === 'e' && second?.text !== '^'; // 1e, 1e-
    return !isMixedNumber && !isUncertainty && !isBrokenExponent;
  }

  private signed(): Formula {
    const sign = this.take('+', '-');
    const formula = this.power();
    return sign === '-' ? (values) => -formula(values) : formula;
  }

  private power(): Formula {
    const base = this.atom();
    const next = this.peek();
    if (next?.kind === 'superscript') {
      this.index++;
      return OPERATIONS['^'](base, constant(Number(next.text)));
    }
    if (!this.take('^')) return base;
    const exponent = this.nested(() => this.signed());
    return OPERATIONS['^'](base, exponent);
  }

  private atom(): Formula {
    const next = this.peek();
    if (next?.kind === 'name') return this.named(next);
    if (next?.kind === 'fraction' || (next?.kind === 'number' && !LEADING_ZERO.test(next.text))) {
      this.index++;
      if (next.kind === 'number') return constant(Number(next.text));
      const [numerator, denominator] = next.text.split('/').map(Number);
      return constant(numerator / denominator);
    }
    if (!this.take('√')) return this.bracketed(1, '(', '{')[0];
    const radicand = this.nested(() => this.atom());
    return (values) => Math.sqrt(radicand(values));
  }

  private named({ text: name, written }: ExpressionSymbol): Formula {
    this.index++;
    const variable = this.variables.indexOf(written);
    if (variable >= 0) return (values) => values[variable];
    // A capital E alone is more often a name, or what is left of an exponent.
    if (CONSTANTS.has(name) && written !== 'E') return constant(CONSTANTS.get(name)!);
    if (FRACTION_COMMANDS.includes(name)) {
      return OPERATIONS['/'](this.bracketed(1, '{')[0], this.bracketed(1, '{')[0]);
    }
    const apply = FUNCTIONS.get(name);
    if (!apply) {
      const meansExpression = this.variables.length || this.peek()?.text === '(';
      if (!meansExpression) this.refuse(errors.notANumber);
      this.refuse((whole) => errors.unknownName(whole, written, this.variables));
    }
    // Square brackets are Mathematica's, but after LaTeX's `\sqrt` they hold the root's degree.
    const openers = written.startsWith('\\') ? ['(', '{'] : ['(', '['];
    if (!openers.includes(this.peek()?.text ?? ''))
      this.refuse((whole) => errors.needsBrackets(whole, written));
    const [first, second] = this.bracketed(apply.length, ...openers);
    return second ? (values) => apply(first(values), second(values)) : (values) => apply(first(values));
  }

  /** Exactly `count` sums between brackets, with commas between them. */
  private bracketed(count: number, ...openers: string[]): Formula[] {
    const opener = this.take(...openers) ?? this.unexpected();
    return this.nested(() => {
      const formulas = [this.sum()];
      while (formulas.length < count) formulas.push(this.take(',') ? this.sum() : this.unexpected());
      return this.take(CLOSERS[opener]) ? formulas : this.unexpected();
    });
  }
}

/**
 * The function that an expression in the named variables stands for.
 * @throws {InputError}
 */
export function readFormula(text: string, variables: readonly string[] = []): Formula {
  if (text.length > MAX_EXPRESSION_LENGTH) throw new InputError(errors.expressionTooLong(text));
  return new Parser(text, variables).whole();
}
