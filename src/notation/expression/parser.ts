// Makes a tree of an expression, by recursive descent. No text is ever run as code.
//
//   sum     = product { ("+" | "-") product }
//   product = signed { ("*" | "/") signed | power }      a power that follows at once is a factor: 7x, 2(1 - t)
//   signed  = ["+" | "-"] power
//   power   = atom { ".x" } ["^" signed | superscript]
//   atom    = number | name | call | "(" sum { "," sum } ")" | "|" sum "|" | "√" atom | \frac{sum}{sum}
//   call    = function [exponent] ("(" sum { "," sum } ")" | factors)       the first sum of `if` is a comparison
import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH } from '../../limits.js';
import * as errors from '../../messages/expression-errors.js';
import { notANumber } from '../../messages/input-errors.js';
import { InputError } from '../input-error.js';
import { nearestOf } from '../keywords.js';
import { normalize } from '../source.js';
import type { Span } from '../source.js';
import { toSymbols } from './symbols.js';
import type { Arity, CallNode, ExpressionSymbol, Language, Node } from './syntax.js';
import { arityOf, CONSTANTS, FRACTION_COMMANDS, FUNCTIONS } from './vocabulary.js';
import { isConstant } from './words.js';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const COMPARISONS = ['<', '<=', '>', '>=', '=', '!='];
/** It betrays the tail of `1,000` or `1,05`, or a date. */
const LEADING_ZERO = /^0\d/;

export const isWhole = (node: Node): boolean => node.kind === 'number' && Number.isInteger(node.value);

class Parser {
  private readonly symbols: ExpressionSymbol[];
  private index = 0;
  private depth = 0;
  /** Whether the next `|` closes an absolute value. */
  private isBetweenBars = false;

  constructor(
    private readonly written: string,
    private readonly language?: Language,
  ) {
    this.symbols = toSymbols(normalize(written), language);
  }

  whole(): Node {
    const node = this.sum();
    return this.peek() ? this.unexpected() : node;
  }

  private peek(ahead = 0): ExpressionSymbol | undefined {
    return this.symbols[this.index + ahead];
  }

  private sees(...signs: string[]): boolean {
    const next = this.peek();
    return next?.kind === 'sign' && signs.includes(next.text);
  }

  /** Moves past the next symbol if it is one of the signs, and gives it. */
  private take(...signs: string[]): string | undefined {
    return this.sees(...signs) ? this.symbols[this.index++].text : undefined;
  }

  private textOf({ at, end }: Span): string {
    return this.written.slice(at, end);
  }

  /** From `start` up to what has just been read. */
  private call(name: string, start: Span, ...args: Node[]): CallNode {
    return { kind: 'call', name, args, at: start.at, end: this.peek(-1)!.end };
  }

  private refuse(span: Span, problem: (part: string) => string): never {
    throw new InputError(errors.inExpression(this.written, span.at, problem(this.textOf(span))));
  }

  private unexpected(): never {
    const next = this.peek();
    if (!this.language) throw new InputError(notANumber(this.written));
    if (!next) throw new InputError(errors.unfinished(this.written));
    this.refuse(next, errors.outOfPlace);
  }

  private nested<T>(read: () => T, isBetweenBars = this.isBetweenBars): T {
    if (++this.depth > MAX_EXPRESSION_DEPTH) throw new InputError(errors.expressionTooDeep);
    const outside = this.isBetweenBars;
    this.isBetweenBars = isBetweenBars;
    const result = read();
    this.isBetweenBars = outside;
    this.depth--;
    return result;
  }

  /** `a < b`, or a chain such as `0 <= x < 1`, which holds if each link does. */
  private comparison(): Node {
    let [left, chain] = [this.sum(), undefined as Node | undefined];
    for (let sign; (sign = this.take(...COMPARISONS));) {
      const link = this.call(sign, left, left, (left = this.sum()));
      chain = chain ? this.call('*', chain, chain, link) : link;
    }
    return chain ?? this.refuse(left, errors.needsComparison);
  }

  private sum(): Node {
    let node = this.product();
    for (let sign; (sign = this.take('+', '-'));) node = this.call(sign, node, node, this.product());
    return node;
  }

  private product(): Node {
    let node = this.signed();
    let [lastSign, last] = ['*', node];
    for (;;) {
      const sign = this.take('*', '/');
      if (!sign && !this.factorFollows(last)) return node;
      if (!sign && lastSign === '/') throw new InputError(errors.ambiguousDivision(this.written));
      const factor = sign ? this.signed() : this.power();
      if (!sign) this.checkNotMixed(last, factor);
      [lastSign, last] = [sign ?? '*', factor];
      node = this.call(lastSign, node, node, factor);
    }
  }

  /** `4\frac{1}{2}` is 4½ in a school book, and 2 anywhere else. */
  private checkNotMixed(before: Node, factor: Node): void {
    const whole = before.kind === 'call' && before.name === 'negative' ? before.args[0] : before;
    const isFraction =
      factor.kind === 'call' && /^\\.?frac/.test(this.textOf(factor)) && factor.args.every(isWhole);
    if (isWhole(whole) && /^\d+$/.test(this.textOf(whole)) && isFraction)
      this.refuse({ at: whole.at, end: factor.end }, errors.mixedOrProduct);
  }

  /** Whether a product goes on without a sign. After a number, some things that look like a factor are none. */
  private factorFollows(last: Node): boolean {
    const [before, next, second, third] = [-1, 0, 1, 2].map((ahead) => this.peek(ahead));
    if (this.sees('|')) return !!this.language && !this.isBetweenBars;
    if (next?.kind !== 'name' && next?.kind !== 'word' && !this.sees('(', '√')) return false;
    if (before?.kind !== 'number' || (last.kind === 'call' && last.name === '^')) return true;
    const isUncertainty = next!.text === '(' && second?.kind === 'number' && third?.text === ')'; // 1.234(5)
    const isBrokenExponent = next!.kind === 'word' && next!.text === 'e' && second?.text !== '^'; // 1e, 1e-
    return !isUncertainty && !isBrokenExponent;
  }

  private signed(): Node {
    const start = this.peek();
    const sign = this.take('+', '-');
    const node = this.power();
    return sign === '-' ? this.call('negative', start!, node) : node;
  }

  private exponent(): Node | undefined {
    const next = this.peek();
    if (next?.kind !== 'superscript') return this.take('^') ? this.nested(() => this.signed()) : undefined;
    this.index++;
    return { ...next, kind: 'number', value: Number(next.text) };
  }

  private power(): Node {
    let base = this.atom();
    for (let axis; this.language?.functions && (axis = this.take('.x', '.y', '.z'));)
      base = this.call(axis, base, base);
    const exponent = this.exponent();
    return exponent ? this.call('^', base, base, exponent) : base;
  }

  private atom(): Node {
    const next = this.peek() ?? this.unexpected();
    if (next.kind === 'word') return this.word(next);
    if (next.kind === 'fraction' || (next.kind === 'number' && !LEADING_ZERO.test(next.text)))
      return this.number(next);
    if (next.kind === 'name') {
      this.index++;
      return { kind: 'name', name: next.text, at: next.at, end: next.end };
    }
    if (this.take('√'))
      return this.call(
        'sqrt',
        next,
        this.nested(() => this.atom()),
      );
    if (this.language && this.take('|')) {
      const inside = this.nested(() => this.sum(), true);
      return this.take('|') ? this.call('abs', next, inside) : this.unexpected();
    }
    const mayBePoint = this.language?.functions && this.sees('(');
    const parts = this.bracketed([1, mayBePoint ? 3 : 1], ['(', '{']);
    return parts.length > 1
      ? this.call('tuple', next, ...parts)
      : { ...parts[0], at: next.at, end: this.peek(-1)!.end };
  }

  /** Also `½` and `3½`. */
  private number({ kind, text, at, end }: ExpressionSymbol): Node {
    this.index++;
    const literal = (digits: string): Node => ({ kind: 'number', value: Number(digits), at, end });
    if (kind === 'fraction') return this.call('/', { at, end }, ...text.split('/').map(literal));
    const next = this.peek();
    const isMixed = next?.kind === 'fraction' && /^\d+$/.test(text) && this.peek(-2)?.text !== '^';
    return isMixed ? this.call('+', { at, end }, literal(text), this.number(next)) : literal(text);
  }

  private word(symbol: ExpressionSymbol): Node {
    const { text: name, at, end } = symbol;
    this.index++;
    if (CONSTANTS.has(name) && isConstant(this.textOf(symbol)))
      return { kind: 'number', value: CONSTANTS.get(name)!, at, end };
    if (FRACTION_COMMANDS.includes(name)) return this.call('/', symbol, ...this.fractionParts());
    const arity = arityOf(name, this.language) ?? this.unknown(symbol);
    const isCommand = this.written[at] === '\\' || this.written[end - 1] === '}';
    if (isCommand && name === 'sqrt' && this.sees('[')) {
      const [degree] = this.bracketed([1, 1], ['[']);
      return this.call('root', symbol, ...this.bracketed([1, 1], ['{', '(']), degree);
    }
    const exponent = this.language && this.exponent();
    if (exponent && /^[({]?[-\u2212\u207b]/.test(this.textOf(exponent)))
      this.refuse({ at, end: exponent.end }, errors.inverseOrReciprocal);
    // Square brackets are Mathematica's.
    const openers = ['(', isCommand ? '{' : '['];
    const args = this.sees(...openers)
      ? this.bracketed(arity, openers, name === 'if')
      : [this.bareArgument(symbol, arity)];
    const call = { ...this.call(name, symbol, ...args), owner: symbol.owner };
    return exponent ? this.call('^', symbol, call, exponent) : call;
  }

  /** `\frac{a}{b}`, or `\frac12`. */
  private fractionParts(): Node[] {
    const next = this.peek();
    if (next?.kind !== 'number' || !/^\d\d$/.test(next.text))
      return [0, 1].flatMap(() => this.bracketed([1, 1], ['{']));
    this.index++;
    return [...next.text].map((digit) => ({ ...next, kind: 'number', value: Number(digit) }));
  }

  /** The `2x` of `sin 2x`. It ends at the next function or sign, and is refused where it might go on. */
  private bareArgument(symbol: ExpressionSymbol, [, most]: Arity): Node {
    const refuse = () => this.refuse(symbol, errors.needsBrackets);
    const goesOn = () =>
      this.peek()?.kind === 'name' || (this.peek()?.kind === 'word' && CONSTANTS.has(this.peek()!.text));
    const starts =
      goesOn() ||
      this.peek()?.kind === 'number' ||
      this.sees('|') ||
      FRACTION_COMMANDS.includes(this.peek()?.text ?? '');
    if (!this.language || most > 1 || !starts || !FUNCTIONS.has(symbol.text)) refuse();
    let node = this.nested(() => this.power());
    // The bar of a root covers only what its writer had in mind.
    while (goesOn())
      node = /rt$/.test(symbol.text)
        ? refuse()
        : this.call(
            '*',
            node,
            node,
            this.nested(() => this.power()),
          );
    return this.sees('/', '(') ? refuse() : node;
  }

  private unknown(symbol: ExpressionSymbol): never {
    const { language } = this;
    const { readings = [] } = symbol;
    if (!language && !this.sees('(')) throw new InputError(notANumber(this.written));
    if (readings.length) this.refuse(symbol, (word) => errors.ambiguousLetters(word, readings));
    const names = language?.names() ?? [];
    const functions = [...FUNCTIONS.keys(), ...(language?.functions?.keys() ?? [])];
    const candidates = this.sees('(') ? [...functions, ...names] : [...names, 'pi'];
    this.refuse(symbol, (word) => errors.unknownName(word, nearestOf(word, candidates), names));
  }

  /** So many sums between brackets, with commas between them. */
  private bracketed([least, most]: Arity, openers: string[], startsWithComparison = false): Node[] {
    const opener = this.take(...openers) ?? this.unexpected();
    return this.nested(() => {
      const nodes = [startsWithComparison ? this.comparison() : this.sum()];
      while (nodes.length < most && this.take(',')) nodes.push(this.sum());
      return nodes.length >= least && this.take(CLOSERS[opener]) ? nodes : this.unexpected();
    }, false);
  }
}

/**
 * The tree of an expression. Without a `language` it is a lone number, which takes fewer liberties.
 * @throws {InputError}
 */
export function parse(text: string, language?: Language): Node {
  if (text.length > MAX_EXPRESSION_LENGTH) throw new InputError(errors.expressionTooLong(text));
  return new Parser(text, language).whole();
}
